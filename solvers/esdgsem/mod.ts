/** The entropy stable discontinuous Galerkin spectral element method of Wintermeyer's thesis (2019). */

import { type Expr, f, ZERO } from "../../formula/mod.ts";
import type { Machine } from "../../kernels/mod.ts";
import { monitorTally, nodalMonitor } from "../common/monitor.ts";
import { observeNodes } from "../common/observe.ts";
import { PLANAR_VARIABLES, PlanarProblem, surveyPlanar } from "../common/planar.ts";
import {
  entropy,
  entropyVariables,
  VELOCITIES,
  type Water,
  water,
} from "../common/shallow_water.ts";
import type { Discretisation, Estimate, Solver } from "../solver.ts";
import { Elements } from "./elements.ts";
import { identitiesOf } from "./identities.ts";
import { rateOf } from "./rate.ts";
import { schema, type Setup } from "./setup.ts";
import { STARTER } from "./starter.ts";

/** lambda of (5.106), as the author's code has it. */
function fastestWave({ h, u, v }: Water, g: number): Expr {
  return f`sqrt(${g} * ${h}) + max(abs(${u}), abs(${v}))`;
}

/** (5.106), which as printed lacks the factor 1 / (N + 1) of (5.126). */
function unitStep({ degree }: Setup, dx: number, speed: number): number {
  return dx / ((degree + 1) * speed);
}

function estimate(setup: Setup): Estimate {
  const { elements, dimension, dx, speed } = surveyPlanar(
    setup,
    VELOCITIES,
    (U) => fastestWave(water(U, ZERO), setup.gravity),
  );
  const n = setup.degree + 1;
  return {
    nodes: elements * n ** dimension,
    bytes: setup.manufactured ? 400 : 200,
    nanoseconds: dimension * (5 + 1.5 * n),
    dx,
    unitStep: unitStep(setup, dx, speed),
  };
}

function discretise(setup: Setup, machine: Machine): Discretisation {
  const g = setup.gravity;
  const problem = new PlanarProblem(setup, VELOCITIES);
  problem.requireDimension("coriolis", [setup.coriolis]);
  const elements = new Elements(machine, setup, problem);
  const { state, rate, mass, points, rule, dx } = elements;
  const tally = monitorTally(machine, elements.count);

  return {
    state,
    rate,
    ...rateOf(machine, elements, problem, tally),
    monitor: nodalMonitor(machine, { state, rate, tally }, (k, _U, node) => {
      const W = elements.loadWater(k, node);
      const weight = k.load(mass.at(node));
      return {
        weight,
        entropy: entropy(W, g),
        w: entropyVariables(W, g),
        speed: fastestWave(W, g),
      };
    }),
    dx,
    unitStep: () => unitStep(setup, dx, tally.read("speed")),
    points,
    rule,
    weights: mass.read(),
    ...observeNodes(problem, elements),
    identities: () => identitiesOf(elements),
  };
}

export const esdgsem: Solver<Setup> = {
  id: "esdgsem",
  title: "Entropy stable DGSEM on curved quadrilaterals",
  paper: "wintermeyer-2019",
  variables: PLANAR_VARIABLES,
  onDevice: true,
  starter: STARTER,
  schema,
  estimate,
  discretise,
};
