/** The operators of the scheme along one line of nodes, on the reference element [0, 1]. */

import { dot, type Expr, f, minus, times } from "../../formula/mod.ts";
import type { Collocation } from "../../numerics/lobatto_iiia.ts";

/**
 * D F. (30) and (39) to (44) print M D M^-1, which does not differentiate a constant to zero. The
 * first value is subtracted from all, so that a constant gives exactly zero.
 */
export function derivativeOf({ D }: Collocation, values: Expr[]): Expr[] {
  const rises = values.slice(1).map((value) => f`${value} - ${values[0]}`);
  return D.map((row) => dot(row.slice(1), rises));
}

/**
 * D I S, the global flux quadrature (44). The primitive of S has one degree too many for the nodes, and
 * all that is lost in interpolating it is the highest Legendre mode of S. So D I just removes that mode.
 */
export function globalFluxQuadrature({ P, top }: Collocation, S: Expr[]): Expr[] {
  return minus(S, times(dot(top, S), P));
}

/** M^-1 D^T M z: the integral of z against the slope of each basis function, over its weight. */
export function weakDerivativeOf({ D, w }: Collocation, z: Expr[]): Expr[] {
  return w.map((weight, j) => dot(D.map((row, i) => row[j] * w[i] / weight), z));
}

/** Applies an operator to each of the three components of vectors at the nodes. */
export function eachComponent(
  vectors: Expr[][],
  operator: (values: Expr[], component: number) => Expr[],
): Expr[][] {
  const results = [0, 1, 2].map((c) => operator(vectors.map((vector) => vector[c]), c));
  return vectors.map((_, i) => results.map((values) => values[i]));
}
