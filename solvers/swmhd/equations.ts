/**
 * Shallow water magnetohydrodynamics with the Janhunen term, (2.4) of Duan and Tang, for the state
 * U = (h, hu, hv, hB1, hB2) over a bottom b. The paper's (v1, v2) is (u, v) here.
 *
 *     h_t + div(h u) = 0
 *     (h u)_t + div(h u (x) u - h B (x) B) + grad(g h^2 / 2) = -g h grad b
 *     (h B)_t + div(h u (x) B - h B (x) u) = -u div(h B)
 *
 * Every formula is written along x. Those along y follow by `turn`, as in Remark 3.2.
 */

import { derivative, type Expr, f, plus, type Term, times, ZERO } from "../../formula/mod.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";

/** What the water carries. B has the units of a velocity. */
export const VELOCITIES = ["u", "v", "B1", "B2"] as const;

export interface Fluid {
  h: Expr;
  u: Expr;
  v: Expr;
  B1: Expr;
  B2: Expr;
  b: Expr;
}

export function fluid([h, ...carried]: readonly Expr[], b: Expr): Fluid {
  const [u, v, B1, B2] = times(f`1 / ${h}`, carried);
  return { h, u, v, B1, B2, b };
}

export function conserved({ h, u, v, B1, B2 }: Fluid): Expr[] {
  return [h, ...times(h, [u, v, B1, B2])];
}

/** A state or a flux with the given axis in the place of x. It is its own inverse. */
export function turn(U: readonly Expr[], axis: number): Expr[] {
  return axis === 0 ? [...U] : [U[0], U[2], U[1], U[4], U[3]];
}

/** F1 of (1.3). */
export function fluxPhysical({ h, u, v, B1, B2 }: Fluid, g: Term): Expr[] {
  const [hu, hB1] = times(h, [u, B1]);
  return [
    hu,
    f`${hu} * ${u} - ${hB1} * ${B1} + ${g} / 2 * ${h}^2`,
    f`${hu} * ${v} - ${hB1} * ${B2}`,
    ZERO,
    f`${hu} * ${B2} - ${hB1} * ${v}`,
  ];
}

/** Psi hB1 + G1 b: the terms of (3.1) that are not conservative, given two slopes or face values. */
export function nonconservative({ h, u, v }: Fluid, hB1: Expr, b: Expr, g: Term): Expr[] {
  return [ZERO, f`${g} * ${h} * ${b}`, ZERO, f`${u} * ${hB1}`, f`${v} * ${hB1}`];
}

/**
 * The fastest wave, as in (3.17); after (3.11) the square of B1 is missing. The depth is taken
 * without its sign, since the last-stage limiter lets it be negative within a step.
 */
export function waveSpeed({ h, u, B1 }: Fluid, g: Term): Expr {
  return f`abs(${u}) + sqrt(${g} * abs(${h}) + ${B1}^2)`;
}

function specificEnergy({ u, v, B1, B2 }: Fluid): Expr {
  return f`(${u}^2 + ${v}^2 + ${B1}^2 + ${B2}^2) / 2`;
}

/** Total energy density, the entropy of the system: (2.2). */
export function entropy(W: Fluid, g: Term): Expr {
  return f`${W.h} * ${specificEnergy(W)} + ${g} * ${W.h} * (${W.h} / 2 + ${W.b})`;
}

/** V, after (2.3). */
export function entropyVariables(W: Fluid, g: Term): Expr[] {
  return [f`${g} * (${W.h} + ${W.b}) - ${specificEnergy(W)}`, W.u, W.v, W.B1, W.B2];
}

/** psi_1 + g h b u, which enter (3.4) and (3.5) together. Both print Psi for psi_1. */
export function entropyPotential({ h, u, b }: Fluid, g: Term): Expr {
  return f`${g} * ${h} * ${u} * (${h} / 2 + ${b})`;
}

/** The rows of R, the Cholesky factor of dU/dV in Section 3.3. */
export function cholesky({ h, u, v, B1, B2 }: Fluid, g: Term): Expr[][] {
  const first = times(f`1 / sqrt(${g})`, [1, u, v, B1, B2]), root = f`sqrt(abs(${h}))`;
  return first.map((entry, row) => [entry, ...[1, 2, 3, 4].map((l) => l === row ? root : ZERO)]);
}

/** The source that makes `problem.exact` a solution; or none. */
export function manufacturedSource(problem: PlanarProblem): Expr[] {
  const { gravity: g, bottom: b, manufactured } = problem.setup;
  if (!manufactured) return problem.names.map(() => ZERO);
  const alongAxes = [0, 1].map((axis) => {
    const U = turn(problem.exact!, axis), W = fluid(U, b);
    const slope = (expr: Expr): Expr => problem.slope(expr, axis);
    const terms = plus(fluxPhysical(W, g).map(slope), nonconservative(W, slope(U[3]), slope(b), g));
    return turn(terms, axis);
  });
  return [problem.exact!.map((U) => derivative(U, "t")), ...alongAxes].reduce(plus);
}
