/**
 * Waves on the plane beach b = -x / X0, after Carrier and Greenspan (1958). In the variables z = X0 h
 * and s the equations are linear, and their solution is a mean of the signal p(s) at the shore. With
 * r = 2 sqrt(X0 z / g), and <.> the mean over theta of a derivative of p at s + r cos(theta),
 *
 *     P = <p>,   u = -2 X0 <sin^2(theta) p'>,   x = z - X0 (P - u^2 / (2 g)),   t = s + X0 u / g.
 *
 * For p = cos(w s) these are Poisson's integrals for the Bessel functions J0 and J1 of the papers.
 */

import { type Expr, f, variable } from "../../../formula/mod.ts";
import { listOf } from "../../../support/lists.ts";

/** Each is the mean of sin^i(theta) times the j-th derivative of p, for these [i, j]. */
export const MEANS = [[0, 0], [0, 1], [2, 1], [2, 2], [4, 3]];

/** Angles at which a mean is exact to round-off, for signals with w r up to `phase`. */
export function anglesFor(phase: number): number[] {
  const count = 2 * Math.ceil(phase / 4 + 2 * Math.cbrt(phase) + 3);
  return listOf(count, (i) => Math.PI * (i + 0.5) / count);
}

export function velocityOf(X0: number, means: Expr[]): Expr {
  return f`-2 * ${X0} * ${means[2]}`;
}

/** A step of Newton's method towards the z and s of x and t. Landward of the shore z stays 0. */
export function newtonStep(g: number, X0: number, z: Expr, s: Expr, means: Expr[]): Expr[] {
  const [P, Ps, , second, third] = means, u = velocityOf(X0, means);
  const us = f`-2 * ${X0} * ${second}`, Pz = f`-${us} / ${g}`;
  const uz = f`-4 * ${X0}^2 * ${third} / (3 * ${g})`;
  const dx = f`${variable("x")} - ${z} + ${X0} * (${P} - ${u}^2 / (2 * ${g}))`;
  const dt = f`${variable("t")} - ${s} - ${X0} * ${u} / ${g}`;
  const xz = f`1 - ${X0} * (${Pz} - ${u} * ${uz} / ${g})`;
  const xs = f`-${X0} * (${Ps} - ${u} * ${us} / ${g})`;
  const tz = f`${X0} * ${uz} / ${g}`, ts = f`1 + ${X0} * ${us} / ${g}`;
  const next = f`max(0, ${z} + (${dx} * ${ts} - ${dt} * ${xs}) / (${xz} * ${ts} - ${xs} * ${tz}))`;
  return [next, f`${s} + (${dt} - ${tz} * (${next} - ${z})) / ${ts}`];
}
