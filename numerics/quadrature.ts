/** Legendre polynomials, and the Gauss and Gauss-Lobatto rules on [-1, 1]. */

import { doublesOf } from "../support/lists.ts";
import { Sum } from "../support/sum.ts";

export interface Rule {
  abscissae: Float64Array;
  weights: Float64Array;
}

/** P_n(x) and its derivative, by the three-term recurrence. */
export function legendre(n: number, x: number): [value: number, slope: number] {
  let [previous, value, slope] = [0, 1, 0];
  for (let k = 0; k < n; k++) {
    slope = x * slope + (k + 1) * value;
    [previous, value] = [value, ((2 * k + 1) * x * value - k * previous) / (k + 1)];
  }
  return [value, slope];
}

/** Newton's method for the lower half of the roots, which are mirrored to be exactly symmetric. */
function roots(
  count: number,
  guess: (i: number) => number,
  step: (x: number) => number,
): Float64Array {
  const x = new Float64Array(count);
  for (let i = 0; 2 * i + 1 < count; i++) {
    x[i] = guess(i);
    for (let pass = 0; pass < 10; pass++) x[i] -= step(x[i]);
    x[count - 1 - i] = -x[i];
  }
  return x;
}

/** Exact up to degree 2 points - 1. */
export function gauss(points: number): Rule {
  const abscissae = roots(points, (i) => -Math.cos(Math.PI * (i + 0.75) / (points + 0.5)), (x) => {
    const [value, slope] = legendre(points, x);
    return value / slope;
  });
  return {
    abscissae,
    weights: abscissae.map((x) => 2 / ((1 - x * x) * legendre(points, x)[1] ** 2)),
  };
}

/** Includes both ends, and is exact up to degree 2 points - 3. */
export function lobatto(points: number): Rule {
  const N = points - 1;
  // The nodes are the roots of (1 - x^2) P_N', whose derivative is -N (N + 1) P_N.
  const abscissae = roots(points, (i) => -Math.cos(Math.PI * i / N), (x) => {
    const [value, slope] = legendre(N, x);
    return (x * x - 1) * slope / (N * (N + 1) * value);
  });
  return { abscissae, weights: abscissae.map((x) => 2 / (N * (N + 1) * legendre(N, x)[0] ** 2)) };
}

/** The weights of one element's nodes, [j][i]. */
export function tensorWeights({ weights }: Rule, dimension: number): Float64Array {
  const n = weights.length;
  if (dimension === 1) return weights;
  return doublesOf(n * n, (node) => weights[node % n] * weights[Math.floor(node / n)]);
}

/** The sum of weights[i] values[i], compensated: its error does not grow with the length. */
export function integrate(weights: Float64Array, values?: Float64Array): number {
  const sum = new Sum();
  for (let i = 0; i < weights.length; i++) sum.add(values ? weights[i] * values[i] : weights[i]);
  return sum.value;
}

/** The least and the greatest value, or NaN if there is one. */
export function extent(values: ArrayLike<number>): [least: number, most: number] {
  let least = Infinity, most = -Infinity;
  for (let i = 0; i < values.length; i++) {
    least = Math.min(least, values[i]);
    most = Math.max(most, values[i]);
  }
  return [least, most];
}

export function largestMagnitude(values: ArrayLike<number>): number {
  const [least, most] = extent(values);
  return Math.max(-least, most, 0);
}
