/**
 * The probability law on [-1, 1] whose density is proportional to (1 - x)^a (1 + x)^b: its orthonormal
 * (Jacobi) polynomials, Gauss rules and quantiles.
 */

import { listOf } from "../support/lists.ts";
import { Eigensystem } from "./dense.ts";
import type { Rule } from "./quadrature.ts";

export type JacobiLaw = readonly [a: number, b: number];

/** The coefficients of x p_n = above(n) p_(n+1) + centre(n) p_n + above(n - 1) p_(n-1). */
function recurrence([a, b]: JacobiLaw, n: number): { centre: number; above: number } {
  const s = 2 * n + a + b;
  // At n = 0 the general forms can be 0 / 0.
  const [skew, ratio] = n === 0 ? [1, 1] : [(a + b) / s, (n + 1 + a + b) / (s + 1)];
  return {
    centre: (b - a) / (s + 2) * skew,
    above: 2 / (s + 2) * Math.sqrt((n + 1) * (n + 1 + a) * (n + 1 + b) * ratio / (s + 3)),
  };
}

/** p_0(x) = 1, ..., p_(count - 1)(x). */
export function jacobiValues(law: JacobiLaw, count: number, x: number): number[] {
  const p = [1];
  for (let n = 0, below = 0; n + 1 < count; n++) {
    const { centre, above } = recurrence(law, n);
    p.push(((x - centre) * p[n] - below * (p[n - 1] ?? 0)) / above);
    below = above;
  }
  return p;
}

/**
 * Exact up to degree 2 points - 1, with weights that sum to 1. The nodes are the eigenvalues of the
 * recurrence's matrix, and the weights are Christoffel's numbers.
 */
export function gaussJacobi(law: JacobiLaw, points: number): Rule {
  const system = new Eigensystem(points);
  for (let n = 0; n < points; n++) {
    const { centre, above } = recurrence(law, n);
    system.A[n * points + n] = centre;
    if (n + 1 < points) system.A[n * points + n + 1] = system.A[(n + 1) * points + n] = above;
  }
  const abscissae = system.decompose().values.toSorted();
  const weights = abscissae.map((x) =>
    1 / jacobiValues(law, points, x).reduce((total, p) => total + p * p, 0)
  );
  return { abscissae, weights };
}

const QUANTILE_POINTS = 96;

/**
 * The inverse of the distribution function, well enough to draw. At a Gauss node that function lies
 * between the sums of the weights without and with the node's own, close to midway.
 */
export function jacobiQuantile(law: JacobiLaw): (probability: number) => number {
  const { abscissae, weights } = gaussJacobi(law, QUANTILE_POINTS);
  let total = 0;
  const levels = [0, ...listOf(QUANTILE_POINTS, (i) => (total += weights[i]) - weights[i] / 2), 1];
  const x = [-1, ...abscissae, 1];
  return (probability) => {
    const i = Math.max(1, levels.findIndex((level) => level >= probability));
    return x[i] - (x[i] - x[i - 1]) * (levels[i] - probability) / (levels[i] - levels[i - 1]);
  };
}
