/**
 * The two-point terms of `dry: { scheme: balanced }`, which is not in the thesis. They are those of
 * Ersing, Goldberg and Winters (2025) for one layer. With H = h + b, pressure and bottom are the one
 * term (g/2) h [H], which differs between the two nodes and vanishes in still water.
 */

import { type Expr, f, minus, plus, times, ZERO } from "../../../formula/mod.ts";
import {
  jump,
  mean,
  normalVelocity,
  type Vector,
  type Water,
} from "../../common/physics/shallow_water.ts";
import type { Setup } from "../setup.ts";

/** What passes from L towards R, as L has it and as R has it. */
export type Sides = [atL: Expr[], atR: Expr[]];

/** Adds (g/2) h [H] n to a flux that both nodes share, each with its own depth. */
function withPressure(
  shared: Expr[],
  L: Water,
  R: Water,
  [hL, hR]: Expr[],
  n: Vector,
  g: number,
): Sides {
  const push = f`${g} / 2 * ${jump(f`${L.h} + ${L.b}`, f`${R.h} + ${R.b}`)}`;
  const pressure = (h: Expr): Expr[] => [ZERO, ...times(f`${h} * ${push}`, n)];
  return [plus(shared, pressure(hL)), minus(shared, pressure(hR))];
}

/** The term of high order between two nodes of a line, along A. It conserves the energy. */
export function fluxPair(L: Water, R: Water, A: Vector, g: number): Sides {
  const q = f`${mean(L.hu, R.hu)} * ${A[0]} + ${mean(L.hv, R.hv)} * ${A[1]}`;
  return withPressure(times(q, [1, mean(L.u, R.u), mean(L.v, R.v)]), L, R, [L.h, R.h], A, g);
}

/**
 * The flux through a face of an element or of a subcell, along a vector n of the given length. Each side
 * keeps only the depth h* that stands above the other's bottom. That is none against higher dry land,
 * so a shore stays at rest. The face takes the energy (lambda / 2) (g [H] [h*] + {h*} |[u]|^2).
 */
export function fluxFace(L: Water, R: Water, n: Vector, length: Expr, setup: Setup): Sides {
  const { gravity: g, variant } = setup;
  const [hL, hR] = [[L, R], [R, L]].map(([own, other]) =>
    variant === "no-reconstruction" ? own.h : f`max(0, ${own.h} - max(0, ${other.b} - ${own.b}))`
  );
  const [unL, unR] = [normalVelocity(L, n), normalVelocity(R, n)];
  const lambda = f`max(abs(${unL}), abs(${unR})) + ${length} * sqrt(${g} * max(${hL}, ${hR}))`;
  const q = mean(f`${hL} * ${unL}`, f`${hR} * ${unR}`);
  const jumps = minus(times(hR, [1, R.u, R.v]), times(hL, [1, L.u, L.v]));
  const shared = minus(
    times(q, [1, mean(L.u, R.u), mean(L.v, R.v)]),
    times(f`${lambda} / 2`, jumps),
  );
  return withPressure(shared, L, R, [hL, hR], n, g);
}

/** (g/2) h^2 n, by which a node's own share of these terms falls short of a conservative flux. */
export function ownPressure({ h }: Water, n: Vector, g: number): Expr[] {
  return [ZERO, ...times(f`${g} / 2 * ${h}^2`, n)];
}
