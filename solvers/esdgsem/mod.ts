/** The entropy stable discontinuous Galerkin spectral element method of Wintermeyer's thesis (2019). */

import { type Expr, f, ZERO } from "../../formula/mod.ts";
import type { KernelBuilder, Machine, Reduction } from "../../kernels/mod.ts";
import { monitorTally, nodalMonitor } from "../common/monitor.ts";
import { observeNodes } from "../common/observe.ts";
import { PLANAR_VARIABLES, PlanarProblem, surveyPlanar } from "../common/planar.ts";
import {
  entropy,
  entropyVariables,
  frictionRate,
  VELOCITIES,
  type Water,
  water,
} from "../common/shallow_water.ts";
import type { Discretisation, Estimate, Extras, Solver } from "../solver.ts";
import { Elements } from "./elements.ts";
import { gaugesOf } from "./gauges.ts";
import { identitiesOf } from "./identities.ts";
import { limiterOf, withLand } from "./limiter.ts";
import { mapsOf } from "./maps.ts";
import { rateOf } from "./rate.ts";
import { schema, type Setup } from "./setup.ts";
import { STARTER } from "./starter.ts";
import { ArtificialViscosity, viscousStep } from "./viscosity.ts";

/** lambda of (5.106), as the author's code has it. */
function fastestWave({ h, u, v }: Water, g: number): Expr {
  return f`sqrt(${g} * ${h}) + max(abs(${u}), abs(${v}))`;
}

/**
 * (5.106), which as printed lacks the factor 1 / (N + 1) of (5.126); or where that is shorter, the
 * viscous step, which does not scale with the CFL number.
 */
function unitStep({ degree, viscosity, time }: Setup, dx: number, speed: number): number {
  const viscous = viscosity ? viscousStep(viscosity, degree, dx) / time.cfl : Infinity;
  return Math.min(dx / ((degree + 1) * speed), viscous);
}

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
    unitStep: unitStep(setup, dx, dry ? 2 * speed : speed),
  };
}

/** The tally's columns besides the usual ones, and their values at a node. */
function furtherColumns(
  elements: Elements,
  viscosity?: ArtificialViscosity,
): { columns: Record<string, Reduction>; at(k: KernelBuilder, W: Water): Record<string, Expr> } {
  const { dry, friction, gravity: g } = elements.setup;
  // Friction has no bound as the depth falls, and then limits the step.
  const stiff = dry && friction;
  return {
    columns: { ...viscosity && { viscosity: "sum" }, ...stiff && { speed_of_friction: "max" } },
    at: (k, W) => ({
      ...viscosity && { viscosity: k.load(viscosity.epsilon.at()) },
      ...stiff && { speed_of_friction: frictionRate(elements.wetted(W), friction, g) },
    }),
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
  const g = setup.gravity;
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
  const further = furtherColumns(elements, viscosity);
  const tally = monitorTally(machine, elements.count, further.columns);
  const stiff = "speed_of_friction" in further.columns;

  return {
    state,
    rate,
    ...rateOf(machine, elements, problem, tally, viscosity),
    ...limiter?.hooks,
    monitor: nodalMonitor(machine, { state, rate, tally }, (k, _U, node) => {
      const W = elements.loadWater(k, node);
      const weight = k.load(mass.at(node));
      return {
        weight,
        entropy: entropy(W, g),
        w: entropyVariables(W, g),
        speed: fastestWave(W, g),
        more: further.at(k, W),
      };
    }),
    dx,
    unitStep: () =>
      Math.min(
        unitStep(setup, dx, tally.read("speed")),
        stiff ? 1 / tally.read("speed_of_friction") : Infinity,
      ),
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
