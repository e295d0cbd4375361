/** The DGSEM with global flux quadrature and cell entropy correction of Mantri et al. (2024). */

import { ZERO } from "../../formula/mod.ts";
import type { Machine } from "../../kernels/mod.ts";
import { PLANAR_VARIABLES } from "../common/keys/planar_setup.ts";
import { observeNodes } from "../common/physics/observe.ts";
import { PlanarProblem, surveyPlanar, widthsOf } from "../common/physics/planar.ts";
import { VELOCITIES, water } from "../common/physics/shallow_water.ts";
import { Drive } from "../common/scheme/drive.ts";
import type { Discretisation, Estimate, Solver } from "../solver.ts";
import { Elements } from "./elements.ts";
import { fastestWave } from "./equations.ts";
import { identitiesOf } from "./identities.ts";
import { monitorOf, stepFor } from "./monitor.ts";
import { moundOf } from "./mound.ts";
import { rateOf } from "./rate.ts";
import { settlingOf } from "./settle.ts";
import { schema, type Setup } from "./setup.ts";
import { STARTER } from "./starter.ts";

function estimate(setup: Setup): Estimate {
  const widths = widthsOf(setup.mesh), n = setup.degree + 1;
  const { elements, dimension, dx, speed } = surveyPlanar(
    setup,
    VELOCITIES,
    (U) => fastestWave(water(U, ZERO), setup.gravity, widths.length),
  );
  return {
    nodes: elements * n ** dimension,
    bytes: setup.manufactured ? 400 : 200,
    nanoseconds: (4 + dimension * (5 + n / 2)) * (setup.correction === "none" ? 1 : 1.8),
    dx,
    unitStep: stepFor(setup, widths, speed),
  };
}

function discretise(setup: Setup, machine: Machine): Discretisation {
  const { gravity: g, settle, mound } = setup;
  const problem = new PlanarProblem(setup, VELOCITIES);
  problem.requireForces(setup);
  const elements = new Elements(machine, setup, problem);
  const { state, rate, points, rule, weights, widths } = elements;
  const drive = new Drive(problem, points, elements.forces.formulas.rain);
  const pace = monitorOf(machine, elements, setup, drive);

  return {
    state,
    rate,
    ...rateOf(machine, elements, setup, problem, pace.monitor.tally),
    ...settle && settlingOf(machine, elements, setup, settle, problem),
    ...pace,
    advice: {
      shallow: "use esdgsem with dry: { scheme: balanced }, which bears bores and dry land",
    },
    dx: Math.min(...widths),
    points,
    rule,
    weights,
    ...observeNodes(problem, elements),
    diagnostics: mound && ((conserved) => moundOf(elements, conserved, mound.above, g)),
    hostState: [],
    identities: () => identitiesOf(elements.operators, setup),
  };
}

export const globalFlux: Solver<Setup> = {
  id: "global-flux",
  title: "Fully well-balanced DGSEM with global flux quadrature",
  paper: "mantri-2024",
  variables: PLANAR_VARIABLES,
  onDevice: true,
  starter: STARTER,
  schema,
  estimate,
  discretise,
};
