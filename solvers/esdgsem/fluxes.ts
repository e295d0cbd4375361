/** The two-point fluxes of Wintermeyer's thesis, chapter 5. L is inside and R outside. */

import { type Expr, f, minus, plus, type Term, times, ZERO } from "../../formula/mod.ts";
import {
  fluxLaxFriedrichs,
  jump,
  mean,
  normalVelocity,
  type Vector,
  type Water,
} from "../common/physics/shallow_water.ts";
import type { Setup } from "./setup.ts";

/**
 * F# . A, the entropy conservative volume flux (5.78), (5.79), with the bottom's term of (5.82) at the
 * node L. The pressure of F# is g {h}^2 - (g/2) {h^2} = (g/2) hL hR, and the bottom adds (g/2) hL [b].
 */
export function fluxVolume(L: Water, R: Water, [Ax, Ay]: Vector, g: Term): Expr[] {
  const q = f`${mean(L.hu, R.hu)} * ${Ax} + ${mean(L.hv, R.hv)} * ${Ay}`;
  // Over 4, like the products of two means beside it, so that the kernel divides them all at once.
  const p = f`2 * ${g} * ${L.h} * (${R.h} + ${R.b} - ${L.b}) / 4`;
  return [
    q,
    f`${q} * ${mean(L.u, R.u)} + ${p} * ${Ax}`,
    f`${q} * ${mean(L.v, R.v)} + ${p} * ${Ay}`,
  ];
}

/** The bottom's term at an interface, the same on both sides: (g/2) {h} [b] n, from (5.82). */
export function sourceInterface(
  L: Water,
  R: Water,
  n: Vector,
  { gravity: g, variant }: Setup,
): Expr[] {
  const size = variant === "no-bottom-jump"
    ? 0
    : f`${g} / 2 * ${mean(L.h, R.h)} * ${jump(L.b, R.b)}`;
  return [ZERO, ...times(size, n)];
}

/** The normal and the tangential velocity. */
function rotate(W: Water, [nx, ny]: Vector): Expr[] {
  return [normalVelocity(W, [nx, ny]), normalVelocity(W, [f`-${ny}`, nx])];
}

function rotateBack([mass, normal, tangential]: Expr[], [nx, ny]: Vector): Expr[] {
  return [
    mass,
    f`${nx} * ${normal} - ${ny} * ${tangential}`,
    f`${ny} * ${normal} + ${nx} * ${tangential}`,
  ];
}

/** The entropy conservative interface flux (5.81), in the frame of the normal. */
function conservative(L: Water, R: Water, n: Vector, g: Term): Expr[] {
  const [[unL, utL], [unR, utR]] = [rotate(L, n), rotate(R, n)];
  const q = f`${mean(L.h, R.h)} * ${mean(unL, unR)}`;
  const p = f`${g} / 2 * ${mean(f`${L.h}^2`, f`${R.h}^2`)}`;
  return [q, f`${q} * ${mean(unL, unR)} + ${p}`, f`${q} * ${mean(utL, utR)}`];
}

/** {c} of (5.149). As printed it has no bounded slope at h = 0, and a dry front magnifies round-off. */
export function celerity(L: Water, R: Water, { gravity: g, dry }: Setup): Expr {
  return dry?.wave_speed === "mean-depth"
    ? f`sqrt(${g} * ${mean(L.h, R.h)})`
    : mean(f`sqrt(${g} * ${L.h})`, f`sqrt(${g} * ${R.h})`);
}

/** R |Lambda| R^T [q] / 2 of (5.101) to (5.103), in the frame of the normal: (5.144) to (5.150). */
function dissipation(L: Water, R: Water, n: Vector, setup: Setup): Expr[] {
  const g = setup.gravity;
  const [[unL, utL], [unR, utR]] = [rotate(L, n), rotate(R, n)];
  const [un, ut] = [mean(unL, unR), mean(utL, utR)];
  const c = celerity(L, R, setup);
  const level = f`${g} * ${jump(f`${L.h} + ${L.b}`, f`${R.h} + ${R.b}`)}`;
  const [fast, slow] = [f`${un} + ${c}`, f`${un} - ${c}`];
  const p = f`abs(${fast}) * (${level} + ${c} * ${jump(unL, unR)}) * (1 / (4 * ${g}))`;
  const m = f`abs(${slow}) * (${level} - ${c} * ${jump(unL, unR)}) * (1 / (4 * ${g}))`;
  const shear = f`abs(${mean(L.h, R.h)} * ${un}) * ${jump(utL, utR)} / 2`;
  return [f`${p} + ${m}`, f`${fast} * ${p} + ${slow} * ${m}`, f`${ut} * (${p} + ${m}) + ${shear}`];
}

/**
 * F* . n for the outward unit normal n. `orientation` is 1 where n points along the reference
 * coordinate, and -1 where it points against it.
 *
 * The stable flux is taken along the normal. As printed, (5.100) weights the dissipation in x and in
 * y by signed metric terms, and a negative one produces entropy: see the experiment `printed-flux`.
 */
export function fluxInterface(
  L: Water,
  R: Water,
  n: Vector,
  orientation: number,
  setup: Setup,
): Expr[] {
  const { gravity: g, flux, variant } = setup;
  if (flux === "lax-friedrichs") return fluxLaxFriedrichs(L, R, n, g);
  const ec = conservative(L, R, n, g);
  if (flux === "ec") return rotateBack(ec, n);
  if (variant !== "unrotated-dissipation") {
    return rotateBack(minus(ec, dissipation(L, R, n, setup)), n);
  }
  const [inX, inY] = [[1, 0], [0, 1]].map((axis, i) =>
    times(f`${orientation} * ${n[i]}`, rotateBack(dissipation(L, R, axis, setup), axis))
  );
  return minus(rotateBack(ec, n), plus(inX, inY));
}
