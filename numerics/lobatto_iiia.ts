/** The Lobatto IIIA collocation method on [0, 1]. */

import { combine, differentiation, lagrange, type Matrix } from "./operators.ts";
import { gauss, legendre, lobatto, type Rule } from "./quadrature.ts";

export interface Collocation {
  /** On [-1, 1]. */
  rule: Rule;
  /** The weights, which sum to 1, and the derivative. */
  w: number[];
  D: Matrix;
  /** The tableau, Mantri et al. (37): I[j][k] integrates polynomial k up to node j. */
  I: Matrix;
  /** The Legendre polynomial of the highest degree at the nodes. */
  P: number[];
  /** Its coefficient in an interpolant is the product of this with the nodal values. */
  top: number[];
}

export function lobattoIIIA(degree: number): Collocation {
  const rule = lobatto(degree + 1), xi = [...rule.abscissae], exact = gauss(degree + 1);
  const w = [...rule.weights].map((weight) => weight / 2);
  const I = xi.map((end) => {
    const half = (end + 1) / 2;
    const values = [...exact.abscissae].map((s) => lagrange(xi, half * (s + 1) - 1));
    return xi.map((_, k) => half / 2 * combine(exact.weights, values.map((row) => row[k])));
  });
  const P = xi.map((s) => legendre(degree, s)[0]), norm = combine(w, P.map((value) => value ** 2));
  return {
    rule,
    w,
    D: differentiation(rule.abscissae).map((row) => row.map((entry) => 2 * entry)),
    I,
    P,
    top: P.map((value, i) => w[i] * value / norm),
  };
}
