/** The identities on which Section 4 rests, for the fluxes and the mesh of one run. */

import { type Expr, f, times } from "../../formula/mod.ts";
import { convexity } from "../common/scheme/convexity.ts";
import { type Identity, RandomStates } from "../common/scheme/identities.ts";
import type { Elements } from "./elements.ts";
import {
  entropy,
  entropyVariables,
  type Fluid,
  fluid,
  metricOf,
  ORTHONORMAL,
} from "./equations.ts";
import { edgeTerms, normalFlux } from "./fluxes.ts";
import { operatorIdentities } from "./operator_identities.ts";
import type { Setup } from "./setup.ts";
import { vorticityBudgets } from "./vorticity_budget.ts";

/** Section 2.4: on random subcritical states. */
function subcriticalConvexity(setup: Setup): Identity {
  const random = new RandomStates(), g = setup.gravity;
  const D = random.between(0.1, 4), froude = random.between(0, 1);
  const U = [D, ...times(f`${froude} * sqrt(${g} * ${D})`, random.direction())];
  const b = random.between(-2, 2);
  return convexity(
    random,
    "the energy is convex where |u| < sqrt(g D), (16)",
    U,
    (moved) => entropy(fluid(moved, b, ORTHONORMAL, setup), setup),
  );
}

export function identitiesOf(elements: Elements): Record<string, Identity> {
  const { setup } = elements, random = new RandomStates();
  const metric = metricOf(
    [[1, 2], [-0.9, 0.9], [1, 2], [0.5, 2]].map(([low, high]) => random.between(low, high)),
  );
  const state = (): Fluid =>
    fluid(
      [random.between(0.1, 4), random.between(-3, 3), random.between(-3, 3)],
      random.between(-2, 2),
      metric,
      setup,
    );
  const [L, R] = [state(), state()];

  /** The energy that leaves an element at a node of its side, from (74). */
  const outflow = (inside: Fluid, outside: Fluid, axis: number, sign: number): Expr => {
    const edge = { axis, sign, metric };
    const { mass, potential } = edgeTerms(inside, outside, edge, setup);
    const F = normalFlux(inside, edge, setup);
    return f`(${inside.G} + ${potential}) * ${F} + ${inside.G} * ${mass}`;
  };
  const production = [0, 1].map((axis) =>
    f`-${outflow(L, R, axis, 1)} - ${outflow(R, L, axis, -1)}`
  );
  const condition = "-[[F G^ + G (F^ - F)]] . n";

  return {
    ...operatorIdentities(elements),
    ...vorticityBudgets(elements),
    "convexity": subcriticalConvexity(setup),
    "entropy-variables": random.gradient(
      "(G, F) = d energy / d(D, u), (73)",
      [L.D, ...L.u],
      (U) => entropy(fluid(U, L.b, metric, setup), setup),
      entropyVariables(L, metric, setup),
    ),
    "interface-conserves-entropy": random.vanish(`${condition} = 0, (76)`, production),
    "interface-dissipates-entropy": random.nonPositive(`${condition} <= 0, (77)`, production),
  };
}
