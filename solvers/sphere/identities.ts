/** The identities on which Section 4 rests, for the fluxes and the mesh of one run. */

import { derivative, type Expr, f, times } from "../../formula/mod.ts";
import { type Identity, path, RandomStates, slopeAtStart } from "../common/scheme/identities.ts";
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

/** Section 2.4: minus the energy's second derivative along a random direction, (16). */
function convexity(setup: Setup): Identity {
  const random = new RandomStates(), g = setup.gravity;
  const D = random.between(0.1, 4), froude = random.between(0, 1);
  const U = [D, ...times(f`${froude} * sqrt(${g} * ${D})`, random.direction())];
  const moved = path(U, U.map(() => random.between(-1, 1)));
  const E = entropy(fluid(moved, random.between(-2, 2), ORTHONORMAL, setup), setup);
  const curvature = slopeAtStart(derivative(E, "s"));
  return random.nonPositive("the energy is convex where |u| < sqrt(g D), (16)", [f`-${curvature}`]);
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
    "convexity": convexity(setup),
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
