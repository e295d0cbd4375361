/** Polynomial chaos, Section 2.1: products of Jacobi polynomials in independent random variables. */

import { gaussJacobi, type JacobiLaw, jacobiValues } from "../../numerics/jacobi.ts";
import type { Matrix } from "../../numerics/operators.ts";
import { integrate } from "../../numerics/quadrature.ts";
import { listOf } from "../../support/lists.ts";
import { figure } from "../../support/words.ts";

export const RANDOM_NAMES = ["xi1", "xi2", "xi3", "xi4"] as const;

export interface RandomVariable {
  jacobi: JacobiLaw;
  modes: number;
}

/** A tensor product of Gauss rules. Its weights sum to 1. */
export interface Grid {
  /** [node][random variable] */
  nodes: Matrix;
  weights: number[];
  /** [node][mode] */
  phi: Matrix;
}

/** An entry (M_k)_lm of (2.8) that is not zero, with l <= m. */
export interface Triple {
  k: number;
  l: number;
  m: number;
  value: number;
}

/** Every list of whole numbers below these bounds, the last varying fastest. */
function multiIndices(bounds: number[]): number[][] {
  return bounds.reduce<number[][]>(
    (lists, bound) => lists.flatMap((list) => listOf(bound, (i) => [...list, i])),
    [[]],
  );
}

/** The fewest Gauss points that are exact for a product of three polynomials with `count` terms. */
export function pointsForTriples(count: number): number {
  return Math.ceil((3 * count - 2) / 2);
}

/** E[p_k p_l p_m] in one variable. What orthogonality or symmetry decides is exact. */
function tripleProducts({ jacobi, modes }: RandomVariable): number[][][] {
  const { abscissae, weights } = gaussJacobi(jacobi, pointsForTriples(modes));
  const p = [...abscissae].map((x) => jacobiValues(jacobi, modes, x));
  const expectation = (...degrees: number[]): number => {
    const [k, l, m] = degrees.sort((a, b) => a - b);
    if (k + l < m || (jacobi[0] === jacobi[1] && (k + l + m) % 2 === 1)) return 0;
    return k === 0 ? 1 : integrate(weights, weights.map((_, j) => p[j][k] * p[j][l] * p[j][m]));
  };
  return listOf(modes, (k) => listOf(modes, (l) => listOf(modes, (m) => expectation(k, l, m))));
}

export class Chaos {
  readonly K: number;
  /** The degree of each mode in each variable. Mode 0 is the mean. */
  readonly degrees: number[][];
  private known?: Triple[];

  constructor(readonly variables: readonly RandomVariable[]) {
    this.degrees = multiIndices(variables.map(({ modes }) => modes));
    this.K = this.degrees.length;
  }

  /** Phi(xi) of Remark 4: the value of every mode. */
  at(xi: readonly number[]): number[] {
    const p = this.variables.map(({ jacobi, modes }, v) => jacobiValues(jacobi, modes, xi[v]));
    return this.degrees.map((degrees) => degrees.reduce((all, n, v) => all * p[v][n], 1));
  }

  /** `points` gives the size of a variable's rule from its number of modes. */
  grid(points: (modes: number) => number): Grid {
    const rules = this.variables.map(({ jacobi, modes }) => gaussJacobi(jacobi, points(modes)));
    const indices = multiIndices(rules.map(({ weights }) => weights.length));
    const nodes = indices.map((index) => index.map((j, v) => rules[v].abscissae[j]));
    return {
      nodes,
      weights: indices.map((index) => index.reduce((all, j, v) => all * rules[v].weights[j], 1)),
      phi: nodes.map((xi) => this.at(xi)),
    };
  }

  get triples(): readonly Triple[] {
    if (this.known) return this.known;
    const { K, degrees } = this, factors = this.variables.map(tripleProducts);
    const entry = (k: number, l: number, m: number): number =>
      factors.reduce((all, M, v) => all * M[degrees[k][v]][degrees[l][v]][degrees[m][v]], 1);
    return this.known = multiIndices([K, K, K])
      .map(([l, m, k]) => ({ k, l, m, value: l <= m ? entry(k, l, m) : 0 }))
      .filter(({ value }) => value !== 0);
  }

  /** Fills P with P(z) of (2.8). */
  matrix(P: Float64Array, z: Float64Array): void {
    const { K, triples } = this;
    P.fill(0);
    for (let i = 0; i < triples.length; i++) {
      const { k, l, m, value } = triples[i];
      P[m * K + l] = P[l * K + m] += value * z[k];
    }
  }
}

/** A point of the random variables, for a message. */
export function describeNode(xi: readonly number[]): string[] {
  return xi.map((value, v) =>
    `${RANDOM_NAMES[v]} = ${figure(Math.abs(value) < 1e-14 ? 0 : value)}`
  );
}
