/** The identities on which Propositions 3 and 6 rest, for the operators and the fluxes of one run. */

import { dot, evaluate, type Expr, f, minus, toExpr } from "../../formula/mod.ts";
import type { Collocation } from "../../numerics/lobatto_iiia.ts";
import { combine } from "../../numerics/operators.ts";
import { largestMagnitude } from "../../numerics/quadrature.ts";
import { listOf } from "../../support/lists.ts";
import {
  conserved,
  entropy,
  entropyVariables,
  fluxPhysical,
  water,
} from "../common/physics/shallow_water.ts";
import {
  type Identity,
  path,
  RandomStates,
  slopeAtStart,
  summationByParts,
  worstOf,
} from "../common/scheme/identities.ts";
import { entropyFlux, inverseHessian } from "./equations.ts";
import { entropyFluxInterface, fluxInterface } from "./fluxes.ts";
import { globalFluxQuadrature } from "./operators.ts";
import type { Setup } from "./setup.ts";

function operatorIdentities(operators: Collocation, setup: Setup): Record<string, Identity> {
  const { D, I, w, rule } = operators, n = w.length;
  const c = [...rule.abscissae].map((xi) => (1 + xi) / 2);
  const identity = (statement: string, size: number, residuals: number[]): Identity =>
    worstOf(
      statement,
      "a sum of p + 1 terms, each a product of 2 (p + 1) differences of rounded nodes",
      residuals,
      () => 4 * n * size * Number.EPSILON,
    );
  const norm = n * largestMagnitude(D.flat());
  const columns = listOf(n, (j) => {
    const S = listOf(n, (i) => toExpr(Number(i === j)));
    return setup.quadrature === "plain" ? S : globalFluxQuadrature(operators, S);
  });
  return {
    "summation-by-parts": summationByParts(rule),
    "collocation": identity(
      "I c^m = c^(m + 1) / (m + 1) for m <= p, which makes I the Lobatto IIIA tableau",
      1,
      listOf(
        n,
        (m) => I.map((row, i) => combine(row, c.map((x) => x ** m)) - c[i] ** (m + 1) / (m + 1)),
      )
        .flat(),
    ),
    "quadrature": identity(
      "the kernel's quadrature of the source = D I, (44)",
      norm,
      columns.flatMap((column, j) =>
        column.map((entry, i) => evaluate(entry) - combine(D[i], I.map((row) => row[j])))
      ),
    ),
    "printed-derivative": identity(
      "M D M^-1 1 = 0",
      norm,
      D.map((row, i) => w[i] * combine(row, w.map((weight) => 1 / weight))),
    ),
  };
}

export function identitiesOf(operators: Collocation, setup: Setup): Record<string, Identity> {
  const g = setup.gravity, random = new RandomStates();
  const triple = (
    low: number,
  ): Expr[] => [random.between(low, 4), random.between(-3, 3), random.between(-3, 3)];
  const b = random.between(-2, 2), n = random.direction();
  const [L, R, dU] = [water(triple(0.1), b), water(triple(0.1), b), triple(-4)];
  // The change of the entropy variables along dU.
  const dW = entropyVariables(water(path(conserved(L), dU), b), g).map(slopeAtStart);
  const leaving = [
    entropyFluxInterface(L, R, n, setup),
    entropyFluxInterface(R, L, minus([0, 0], n), setup),
  ];
  const made = dot([-1, -1], leaving);

  return {
    ...operatorIdentities(operators, setup),
    "entropy-variables": random.gradient(
      "W = d entropy / dU, (52)",
      conserved(L),
      (U) => entropy(water(U, b), g),
      entropyVariables(L, g),
    ),
    "inverse-hessian": random.vanish("A0 dW = dU", minus(inverseHessian(L, dW, g), dU)),
    "consistency": random.vanish("Fhat(U, U) = F(U), and likewise for the entropy flux", [
      ...minus(fluxInterface(L, L, n, setup), fluxPhysical(L, n, g)),
      f`${entropyFluxInterface(L, L, n, setup)} - ${entropyFlux(L, n, g)}`,
    ]),
    "interface-conserves-entropy": random.vanish("the two sides' entropy fluxes cancel", [made]),
    "interface-dissipates-entropy": random.nonPositive(
      "no more entropy enters one side than leaves the other",
      [made],
    ),
  };
}
