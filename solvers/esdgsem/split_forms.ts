/** Flux differencing as a split form (Chapter 4), on lines of nodes with seeded random values. */

import { evaluateAll, type Expr, variable, ZERO } from "../../formula/mod.ts";
import { differentiation, type Matrix, rowSumNorm } from "../../numerics/operators.ts";
import type { Rule } from "../../numerics/quadrature.ts";
import { doublesOf, listOf, named } from "../../support/lists.ts";
import { seededRandom } from "../../support/random.ts";
import { means, type Vector, type Water, water } from "../common/physics/shallow_water.ts";
import { type Identity, worstOf } from "../common/scheme/identities.ts";

type Line = Float64Array;
type TwoPointFlux = (L: Water, R: Water, A: Vector, g: number) => Expr[];

const LINES = 20;

function product(n: number, factors: Line[]): Line {
  return doublesOf(n, (i) => factors.reduce((all, factor) => all * factor[i], 1));
}

/** The sum over m of D_im value(i, m). */
function applied(D: Matrix, value: (i: number, m: number) => number): Line {
  return doublesOf(D.length, (i) => D[i].reduce((all, entry, m) => all + entry * value(i, m), 0));
}

/** D o a o b ... of (4.58) to (4.60): each choice of factors is differentiated, times the others. */
function splitForm(D: Matrix, ...factors: Line[]): Line {
  const n = D.length, choices = 2 ** factors.length;
  const terms = listOf(choices - 1, (k) => {
    const [inside, outside] = [1, 0].map((bit) =>
      product(n, factors.filter((_, j) => ((k + 1) >> j & 1) === bit))
    );
    return applied(D, (i, m) => outside[i] * inside[m]);
  });
  return doublesOf(n, (i) => terms.reduce((all, term) => all + term[i], 0) * 2 / choices);
}

/** (4.14), summed with the weights. */
function productRuleError(D: Matrix, { weights }: Rule, a: Line, b: Line): number {
  return applied(D, (i, m) => -a[m] * b[m] + a[i] * b[m] + b[i] * a[m])
    .reduce((all, error, i) => all + weights[i] * error, 0);
}

/** The volume term of `flux` over a flat bottom, less the split form of Lemma 15. */
function offSplitForm(D: Matrix, flux: TwoPointFlux, g: number, lines: Line[]): number[] {
  const n = D.length, [h, u, v, ...A] = lines, q = [u, v].map((w) => product(n, [h, w]));
  const columns = [h, ...q, ...A], names = listOf(10, (k) => `value${k}`);
  const [L, R] = [0, 5].map((first) => names.slice(first, first + 5).map(variable));
  const atPairs = [(k: number) => Math.floor(k / n), (k: number) => k % n]
    .flatMap((node) => columns.map((column) => doublesOf(n * n, (k) => column[node(k)])));
  const F = flux(water(L, ZERO), water(R, ZERO), means(L.slice(3), R.slice(3)), g);

  return evaluateAll(F, named(names, atPairs), n * n).flatMap((pairs, c) => {
    const carried = c === 0 ? [] : [[u, v][c - 1]];
    const [inX, inY] = A.map((a, axis) => splitForm(D, q[axis], ...carried, a));
    const [hh, square] = [[h, h], [product(n, [h, h])]].map((depths) =>
      c === 0 ? new Float64Array(n) : splitForm(D, ...depths, A[c - 1])
    );
    return [...applied(D, (i, m) => 2 * pairs[i * n + m])]
      .map((volume, i) => volume - inX[i] - inY[i] - g * (hh[i] - square[i] / 2));
  });
}

export function splitFormIdentities(
  rule: Rule,
  flux: TwoPointFlux,
  g: number,
): Record<string, Identity> {
  const D = differentiation(rule.abscissae), n = D.length, random = seededRandom();
  const samples = listOf(
    LINES,
    () => listOf(5, (k) => doublesOf(n, () => k === 0 ? 0.1 + 0.9 * random() : 2 * random() - 1)),
  );
  const identity = (statement: string, residuals: number[], size: number): Identity =>
    worstOf(
      statement,
      "derivatives of products of data of size 1, each with N + 1 roundings and 8 more for its factors",
      residuals,
      () => (n + 8) * Number.EPSILON * rowSumNorm(D) * size,
    );
  return {
    "product-rule": identity(
      "the sum of omega_i (-D(a b) + a D b + b D a)_i = 0, (4.15)",
      samples.map(([, a, b]) => productRuleError(D, rule, a, b)),
      3,
    ),
    "split-form": identity(
      "the sum of 2 D_im F#(i, m) . {A} = the split form, (5.66) and (4.58) to (4.60)",
      samples.flatMap((lines) => offSplitForm(D, flux, g, lines)),
      4 + 2 * g,
    ),
  };
}
