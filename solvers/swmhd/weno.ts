/**
 * The fifth-order WENO-Z reconstruction of Borges, Carmona, Costa and Don (2008), written in the
 * differences of neighbouring values. Duan and Tang name only the method. Their tables fix the rest:
 * the coefficients are those for cell means, though applied to point values, and the power is 1.
 */

import { dot, type Expr, f, sum } from "../../formula/mod.ts";

const EPSILON = 1e-40, EPSILON_SINGLE = 1e-12;

/**
 * A product of three betas underflows in single precision. The weights depend on their ratios alone,
 * so there they are taken as parts of their sum, and epsilon is a part whose cube a single can hold.
 */
function normalised(beta: Expr[]): Expr[] {
  return beta.map((value) => f`${value} * (1 / (${sum(beta)} + 1e-30))`);
}

/** From the middle one of five values to its face. `bends` is the part of each beta in w''. */
function offset([d0, d1, d2, d3]: Expr[], bends: Expr[], single: boolean): Expr {
  const candidates = [f`5 * ${d1} - 2 * ${d0}`, f`${d1} + 2 * ${d2}`, f`4 * ${d2} - ${d3}`];
  const slopes = [f`3 * ${d1} - ${d0}`, f`${d1} + ${d2}`, f`3 * ${d2} - ${d3}`];
  const plain = slopes.map((slope, k) => f`${bends[k]} + ${slope}^2 / 4`);
  const beta = single ? normalised(plain) : plain;
  const tau = f`abs(${beta[0]} - ${beta[2]})`;
  // (1, 6, 3) (1 + tau / (beta + epsilon)), over their common denominator: one division for all.
  const [b0, b1, b2] = beta.map((value) => f`${value} + ${single ? EPSILON_SINGLE : EPSILON}`);
  const weights = [
    f`(${b0} + ${tau}) * ${b1} * ${b2}`,
    f`6 * (${b1} + ${tau}) * ${b0} * ${b2}`,
    f`3 * (${b2} + ${tau}) * ${b0} * ${b1}`,
  ];
  return f`${dot(weights, candidates)} / (6 * ${sum(weights)})`;
}

function differences(values: Expr[]): Expr[] {
  return values.slice(1).map((value, j) => f`${value} - ${values[j]}`);
}

/** <<w>> = w+ - w- at the face in the middle of six values. */
export function reconstructedJump(w: Expr[], single = false): Expr {
  const d = differences(w);
  const bends = differences(d).map((second) => f`13 / 12 * ${second}^2`);
  return f`${d[2]} - (${offset(d, bends, single)} + ${
    offset(d.toReversed(), bends.toReversed(), single)
  })`;
}
