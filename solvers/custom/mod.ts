/** The split-form DGSEM for any balance law whose equations and two-point flux an experiment states. */

import type { Machine } from "../../kernels/mod.ts";
import { PLANAR_VARIABLES } from "../common/keys/planar_setup.ts";
import { PlanarProblem, surveyPlanar } from "../common/physics/planar.ts";
import type { Discretisation, Estimate, Solver } from "../solver.ts";
import { Elements } from "./elements.ts";
import { identitiesOf } from "./identities.ts";
import { fastestWave, monitorOf, stepFor } from "./monitor.ts";
import { observe } from "./observe.ts";
import { rateOf } from "./rate.ts";
import { schema, type Setup } from "./setup.ts";
import { STARTER } from "./starter.ts";
import { at } from "./system.ts";
import { Terms } from "./terms.ts";
import { inlined } from "./written.ts";

function estimate(setup: Setup): Estimate {
  const { equations, degree, mesh } = setup, { state } = equations, n = degree + 1;
  const wave = fastestWave(equations, "domain" in mesh ? mesh.domain.length : 2);
  const { problem, elements, dimension, dx, speed } = surveyPlanar(
    setup,
    [],
    (U) => at(equations, [wave], [...U, setup.bottom])[0],
    state,
  );
  problem.requireDimension("equations", equations.source);
  const { volume, side } = new Terms(setup).operations;
  return {
    nodes: elements * n ** dimension,
    bytes: 80 + (setup.manufactured ? 110 : 45) * state.length,
    nanoseconds: 2 * state.length + 0.08 * dimension * (volume * degree / 2 + 2 * side / n),
    dx,
    unitStep: stepFor(setup, dx, speed),
  };
}

function discretise(setup: Setup, machine: Machine): Discretisation {
  const problem = new PlanarProblem(setup, [], setup.equations.state);
  const elements = new Elements(machine, setup, problem), pace = monitorOf(machine, elements);
  return {
    state: elements.state,
    rate: elements.rate,
    ...rateOf(machine, elements, pace.monitor.tally),
    ...pace,
    dx: elements.dx,
    advice: {
      rough: setup.scheme.dissipation === "none" ? "set scheme.dissipation: entropy" : undefined,
    },
    ...observe(elements, problem),
    hostState: [],
    identities: () => identitiesOf(setup, elements.dimension),
  };
}

export const custom: Solver<Setup> = {
  id: "custom",
  title: "Split-form DGSEM for a system and a flux that are given as formulas",
  variables: PLANAR_VARIABLES,
  onDevice: true,
  formulas: [
    ...["let", "flux", "nonconservative", "source", "entropy", "entropy_flux", "speed", "wall"]
      .map((key) => `equations.${key}`),
    "scheme",
  ],
  inlined,
  typeset: (setup) => setup.typeset(),
  starter: STARTER,
  schema,
  estimate,
  discretise,
};
