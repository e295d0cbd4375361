/** Exact derivatives of formulas on a sphere. Vectors are [east, north]. */

import { derivative, type Expr, f, substitute, sum, variable } from "../../formula/mod.ts";
import { slopesThroughTables } from "../../numerics/points.ts";

export const LON: Expr = variable("lon"), LAT: Expr = variable("lat");

/** The same formula in lon and lat alone. */
export function inAngles(expr: Expr): Expr {
  const [X, Y] = [f`cos(${LAT}) * cos(${LON})`, f`cos(${LAT}) * sin(${LON})`];
  return substitute(expr, { X, Y, Z: f`sin(${LAT})` });
}

/** Along lon (axis 0) or lat. */
function slope(given: Expr, axis: number): Expr {
  const expr = inAngles(given);
  return sum([derivative(expr, axis === 0 ? "lon" : "lat"), ...slopesThroughTables(expr, axis)]);
}

export function gradient(phi: Expr, a: number): Expr[] {
  return [f`${slope(phi, 0)} / (${a} * cos(${LAT}))`, f`${slope(phi, 1)} / ${a}`];
}

export function divergence([u, v]: Expr[], a: number): Expr {
  return f`(${slope(u, 0)} + ${slope(f`${v} * cos(${LAT})`, 1)}) / (${a} * cos(${LAT}))`;
}

/** k x w */
export function turnLeft([u, v]: Expr[]): Expr[] {
  return [f`-${v}`, u];
}

/** k . curl w */
export function curl(w: Expr[], a: number): Expr {
  return f`-${divergence(turnLeft(w), a)}`;
}

/**
 * At a pole a divergence or a curl is 0/0 in these coordinates, so it is taken this many radians away.
 * The shift and the cancellation then each cost about that fraction of its value.
 */
const POLE_GAP = 1e-8;

export function offThePoles(expr: Expr): Expr {
  const limit = Math.PI / 2 - POLE_GAP;
  return substitute(inAngles(expr), { lat: f`max(${-limit}, min(${LAT}, ${limit}))` });
}
