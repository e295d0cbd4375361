/** The entropy stable discontinuous Galerkin spectral element method of Wintermeyer's thesis (2019). */

import { ZERO } from "../../formula/mod.ts";
import type { Machine } from "../../kernels/mod.ts";
import { largestMagnitude } from "../../numerics/quadrature.ts";
import { PLANAR_VARIABLES } from "../common/keys/planar_setup.ts";
import { observeNodes } from "../common/physics/observe.ts";
import { PlanarProblem, surveyPlanar } from "../common/physics/planar.ts";
import { VELOCITIES, water } from "../common/physics/shallow_water.ts";
import { blendingOf } from "../common/scheme/blending.ts";
import { Drive } from "../common/scheme/drive.ts";
import type { Advice, Discretisation, Estimate, Extras, Solver } from "../solver.ts";
import { Elements } from "./elements.ts";
import { gaugesOf } from "./gauges.ts";
import { identitiesOf } from "./identities.ts";
import { limiterOf, withLand } from "./limiter.ts";
import { mapsOf } from "./maps.ts";
import { fastestWave, monitorOf, stepFor, SUBCELLS } from "./monitor.ts";
import { rateOf } from "./rate.ts";
import { isBalanced, schema, type Setup } from "./setup.ts";
import { ownShare } from "./shore/volume.ts";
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
    nanoseconds: transport + (friction?.law === "manning" ? 50 : 0),
    dx,
    // A front runs over a dry bed at twice the speed of the waves behind it.
    unitStep: Math.min(
      stepFor(setup, dx, dry ? 2 * speed : speed),
      isBalanced(setup) ? SUBCELLS * dx / (dimension * n * (n - 1) * speed) : Infinity,
    ),
  };
}

function adviceFor(setup: Setup): Advice {
  const { dry, viscosity, flux } = setup, balanced = "set dry: { scheme: balanced }";
  if (isBalanced(setup)) {
    return {
      shallow: "raise dry.tolerance",
      rough: dry!.shock_capturing ? undefined : "leave dry.shock_capturing on",
    };
  }
  return {
    shallow: dry ? `${balanced}, raise dry.tolerance, give dry.max_speed` : balanced,
    rough: flux === "ec"
      ? "set flux: es"
      : viscosity
      ? "raise viscosity.strength"
      : "add viscosity: {}",
    friction: `${balanced}, which bears any friction${
      dry ? "; or raise dry.tolerance and give dry.max_speed" : ""
    }`,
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
  problem.requireForces(setup);
  const elements = new Elements(machine, setup, problem);
  const { state, rate, mass, points, rule, forces, dx } = elements, { dry } = setup;
  const drive = new Drive(
    problem,
    points,
    forces.formulas.rain,
    largestMagnitude(state.read(0)) === 0,
  );
  const viscosity = setup.viscosity && new ArtificialViscosity(machine, elements, setup.viscosity);
  const limiter = dry && limiterOf(machine, elements, dry, drive);
  const blending = isBalanced(setup)
    ? blendingOf(machine, elements, (k) => ownShare(k, elements, dry!), dry!.shock_capturing)
    : undefined;
  const recorders = [
    ...setup.arrival ? [mapsOf(machine, elements, setup.arrival)] : [],
    ...Object.keys(setup.gauges).length > 0 ? [gaugesOf(machine, elements)] : [],
  ];
  const record = (t: number): void => {
    for (let i = 0; i < recorders.length; i++) recorders[i].record(t);
  };
  const pace = monitorOf(machine, elements, drive, viscosity);

  return {
    state,
    rate,
    ...rateOf(machine, elements, problem, pace.monitor.tally, { viscosity, blending }),
    ...limiter?.hooks,
    ...pace,
    dx,
    advice: adviceFor(setup),
    start() {
      limiter?.limit();
      record(0);
    },
    afterStep: record,
    points,
    rule,
    weights: mass.read(),
    ...observeNodes(problem, elements, setup.dry?.tolerance),
    results: () =>
      merged([
        ...[viscosity, limiter, ...recorders].map((part) => part?.results()),
        blending && { fields: { blending: blending.read() } },
      ]),
    hostState: recorders,
    identities: () => identitiesOf(elements, machine.backend.epsilon),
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
