/** Lagrange interpolation and differentiation on a set of nodes. Matrices are lists of rows. */

import { listOf } from "../support/lists.ts";
import { legendre, type Rule } from "./quadrature.ts";

export type Matrix = number[][];

/** The sum of weights[i] values[first + i]. */
export function combine(weights: ArrayLike<number>, values: ArrayLike<number>, first = 0): number {
  let total = 0;
  for (let i = 0; i < weights.length; i++) total += weights[i] * values[first + i];
  return total;
}

/** The value at x of each Lagrange polynomial. At a node these are exactly 1 and 0. */
export function lagrange(nodes: ArrayLike<number>, x: number): number[] {
  return listOf(nodes.length, (i) => {
    let value = 1;
    for (let m = 0; m < nodes.length; m++) {
      if (m !== i) value *= (x - nodes[m]) / (nodes[i] - nodes[m]);
    }
    return value;
  });
}

/** D[i][m] is the slope of polynomial m at node i. The diagonal makes each row sum to zero. */
export function differentiation(nodes: Float64Array): Matrix {
  const x = [...nodes];
  const products = x.map((xi, i) => x.reduce((p, xm, m) => m === i ? p : p * (xi - xm), 1));
  return x.map((xi, i) => {
    const row = x.map((xm, m) => m === i ? 0 : products[i] / (products[m] * (xi - xm)));
    row[i] = -row.reduce((a, b) => a + b);
    return row;
  });
}

/** The largest sum of magnitudes in a row: the most by which a matrix can magnify an error. */
export function rowSumNorm(A: Matrix): number {
  return Math.max(...A.map((row) => row.reduce((total, entry) => total + Math.abs(entry), 0)));
}

/**
 * Q = M D on Lobatto nodes, for which summation by parts says Q + Q^T = diag(-1, 0, ..., 0, 1).
 * Wintermeyer thesis, Lemma 3.
 */
export function stiffness({ abscissae, weights }: Rule): Matrix {
  return differentiation(abscissae).map((row, i) => row.map((entry) => weights[i] * entry));
}

/**
 * From values at the nodes of a Gauss or Lobatto rule to the coefficients of their interpolant in
 * the orthonormal basis sqrt(j + 1/2) P_j: the exact inverse of the Vandermonde matrix, since both
 * rules keep these polynomials orthogonal, though Lobatto's changes the norm of the last.
 */
export function modalTransform({ abscissae, weights }: Rule): Matrix {
  return listOf(abscissae.length, (j) => {
    const basis = [...abscissae].map((x) => Math.sqrt(j + 0.5) * legendre(j, x)[0]);
    const norm = basis.reduce((total, value, i) => total + weights[i] * value * value, 0);
    return basis.map((value, i) => weights[i] * value / norm);
  });
}

/**
 * The derivative of nodal values along xi (axis 0) or eta (axis 1) in every element. Differences
 * from the node's own value keep the result accurate far from the origin.
 */
export function differentiate(values: Float64Array, D: Matrix, axis: number): Float64Array {
  const n = D.length, step = axis === 0 ? 1 : n;
  const result = new Float64Array(values.length);
  for (let node = 0; node < values.length; node++) {
    const i = Math.floor(node / step) % n, first = node - i * step, row = D[i];
    let total = 0;
    for (let m = 0; m < n; m++) total += row[m] * (values[first + m * step] - values[node]);
    result[node] = total;
  }
  return result;
}
