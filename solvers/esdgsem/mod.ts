/** The entropy stable discontinuous Galerkin spectral element method of Wintermeyer's thesis (2019). */

import { ZERO } from "../../formula/mod.ts";
import type { Machine } from "../../kernels/mod.ts";
import { PLANAR_VARIABLES } from "../common/keys/planar_setup.ts";
import { observeNodes } from "../common/physics/observe.ts";
import { PlanarProblem, surveyPlanar } from "../common/physics/planar.ts";
import { VELOCITIES, water } from "../common/physics/shallow_water.ts";
import type { Discretisation, Estimate, Extras, Solver } from "../solver.ts";
import { Elements } from "./elements.ts";
import { gaugesOf } from "./gauges.ts";
import { identitiesOf } from "./identities.ts";
import { limiterOf, withLand } from "./limiter.ts";
import { mapsOf } from "./maps.ts";
import { fastestWave, monitorOf, stepFor } from "./monitor.ts";
import { rateOf } from "./rate.ts";
import { schema, type Setup } from "./setup.ts";
import { STARTER } from "./starter.ts";
import { ArtificialViscosity } from "./viscosity.ts";

function estimate(setup: Setup): Estimate {
  const { viscosity, dry, friction, arrival, manufactured } = setup;
  const { elements, dimension, dx, speed } = surveyPlanar(
    withLand(setup),
    VELOCITIES,
    (U) => fastestWave(water(U, ZERO), setup.gravity),
  );
  const n = setup.degree + 1;
  const transport = dimension * (5 + 1.5 * n) * (1 + (viscosity ? 0.7 : 0) + (dry ? 0.3 : 0));
  return {
    nodes: elements * n ** dimension,
    bytes: 200 + (manufactured ? 200 : 0) + [viscosity, dry, arrival].filter(Boolean).length * 40,
    nanoseconds: transport + (friction && "manning" in friction ? 50 : 0),
    dx,
    // A front runs over a dry bed at twice the speed of the waves behind it.
    unitStep: stepFor(setup, dx, dry ? 2 * speed : speed),
  };
}

function merged(parts: (Extras | undefined)[]): Extras {
  return {
    metrics: Object.assign({}, ...parts.map((part) => part?.metrics)),
    fields: Object.assign({}, ...parts.map((part) => part?.fields)),
    charts: parts.flatMap((part) => part?.charts ?? []),
  };
}

function discretise(setup: Setup, machine: Machine): Discretisation {
  const problem = new PlanarProblem(withLand(setup), VELOCITIES);
  problem.requireDimension("coriolis", [setup.coriolis]);
  const elements = new Elements(machine, setup, problem);
  const { state, rate, mass, points, rule, dx } = elements;
  const viscosity = setup.viscosity && new ArtificialViscosity(machine, elements, setup.viscosity);
  const limiter = setup.dry && limiterOf(machine, elements, setup.dry);
  const recorders = [
    ...setup.arrival ? [mapsOf(machine, elements, setup.arrival)] : [],
    ...Object.keys(setup.gauges).length > 0 ? [gaugesOf(machine, elements)] : [],
  ];
  const record = (t: number): void => {
    for (let i = 0; i < recorders.length; i++) recorders[i].record(t);
  };
  const { monitor, unitStep } = monitorOf(machine, elements, viscosity);

  return {
    state,
    rate,
    ...rateOf(machine, elements, problem, monitor.tally, viscosity),
    ...limiter?.hooks,
    monitor,
    dx,
    unitStep,
    start() {
      limiter?.limit();
      record(0);
    },
    afterStep: record,
    points,
    rule,
    weights: mass.read(),
    ...observeNodes(problem, elements, setup.dry?.tolerance),
    results: () => merged([viscosity, limiter, ...recorders].map((part) => part?.results())),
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
