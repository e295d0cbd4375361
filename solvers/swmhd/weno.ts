/**
 * The fifth-order WENO-Z reconstruction of Borges, Carmona, Costa and Don (2008), written in the
 * differences of neighbouring values. Duan and Tang name only the method. Their tables fix the rest:
 * the coefficients are those for cell means, though applied to point values, and the power is 1.
 * The columns of limiter 2 in Table 5.4 are met with the weights of Jiang and Shu (1996) instead.
 */

import { dot, type Expr, f, sum } from "../../formula/mod.ts";

const EPSILON = 1e-40, EPSILON_SINGLE = 1e-12;

/** It is not negligible beside the betas, so these weights depend on the units. */
const EPSILON_JS = 1e-6;

export const WENOS = ["z", "js"] as const;
export type Weno = (typeof WENOS)[number];

/**
 * A product of three betas underflows in single precision. The weights depend on their ratios alone,
 * so there they are taken as parts of their sum, and epsilon is a part whose cube a single can hold.
 */
function normalised(beta: Expr[]): Expr[] {
  return beta.map((value) => f`${value} * (1 / (${sum(beta)} + 1e-30))`);
}

/** (1, 6, 3) (1 + tau / (beta + epsilon)), over their common denominator: one division for all. */
function weightsZ(plain: Expr[], single: boolean): Expr[] {
  const beta = single ? normalised(plain) : plain;
  const tau = f`abs(${beta[0]} - ${beta[2]})`;
  const [b0, b1, b2] = beta.map((value) => f`${value} + ${single ? EPSILON_SINGLE : EPSILON}`);
  return [
    f`(${b0} + ${tau}) * ${b1} * ${b2}`,
    f`6 * (${b1} + ${tau}) * ${b0} * ${b2}`,
    f`3 * (${b2} + ${tau}) * ${b0} * ${b1}`,
  ];
}

function weightsJS(beta: Expr[]): Expr[] {
  return [1, 6, 3].map((ideal, k) => f`${ideal} / (${beta[k]} + ${EPSILON_JS})^2`);
}

/** From the middle one of five values to its face. `bends` is the part of each beta in w''. */
function offset([d0, d1, d2, d3]: Expr[], bends: Expr[], single: boolean, weno: Weno): Expr {
  const candidates = [f`5 * ${d1} - 2 * ${d0}`, f`${d1} + 2 * ${d2}`, f`4 * ${d2} - ${d3}`];
  const slopes = [f`3 * ${d1} - ${d0}`, f`${d1} + ${d2}`, f`3 * ${d2} - ${d3}`];
  const beta = slopes.map((slope, k) => f`${bends[k]} + ${slope}^2 / 4`);
  const weights = weno === "z" ? weightsZ(beta, single) : weightsJS(beta);
  return f`${dot(weights, candidates)} / (6 * ${sum(weights)})`;
}

function differences(values: Expr[]): Expr[] {
  return values.slice(1).map((value, j) => f`${value} - ${values[j]}`);
}

/** <<w>> = w+ - w- at the face in the middle of six values. */
export function reconstructedJump(w: Expr[], single = false, weno: Weno = "z"): Expr {
  const d = differences(w);
  const bends = differences(d).map((second) => f`13 / 12 * ${second}^2`);
  return f`${d[2]} - (${offset(d, bends, single, weno)} + ${
    offset(d.toReversed(), bends.toReversed(), single, weno)
  })`;
}
