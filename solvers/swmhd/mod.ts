/** The entropy stable finite differences of Duan and Tang (2021) for shallow water magnetohydrodynamics. */

import { type Expr, f, ZERO } from "../../formula/mod.ts";
import type { Machine } from "../../kernels/mod.ts";
import { Points } from "../../numerics/points.ts";
import { PLANAR_VARIABLES } from "../common/keys/planar_setup.ts";
import { PlanarProblem, surveyPlanar, widthsOf } from "../common/physics/planar.ts";
import { Drive, ENDS } from "../common/scheme/drive.ts";
import type { Discretisation, Estimate, Solver } from "../solver.ts";
import { fluid, turn, VELOCITIES, waveSpeed } from "./equations.ts";
import { Grid } from "./grid.ts";
import { identitiesOf } from "./identities.ts";
import { LIMITERS } from "./limiters.ts";
import { Lines } from "./lines.ts";
import { monitorOf } from "./monitor.ts";
import { observe } from "./observe.ts";
import { rateOf } from "./rate.ts";
import { schema, type Setup } from "./setup.ts";
import { STARTER } from "./starter.ts";

/** For one point, stage and axis. */
const NANOSECONDS = {
  flux: { es: 130, ec: 50, "lax-friedrichs": 35 },
  limiter: { none: 0, "every-stage": 15, "last-stage": 25 },
};

function estimate(setup: Setup): Estimate {
  const widths = widthsOf(setup.mesh);
  const crossings = (U: Expr[]): Expr =>
    widths.reduce<Expr>(
      (total, dx, axis) =>
        f`${total} + ${waveSpeed(fluid(turn(U, axis), ZERO), setup.gravity)} / ${dx}`,
      ZERO,
    );
  const { elements, dimension, dx, speed } = surveyPlanar(setup, VELOCITIES, crossings);
  return {
    nodes: elements,
    bytes: 400 + dimension * (setup.limiter === "last-stage" ? 300 : 150),
    nanoseconds: dimension * (NANOSECONDS.flux[setup.flux] + NANOSECONDS.limiter[setup.limiter]),
    dx,
    unitStep: 1 / speed,
  };
}

function discretise(given: Setup, machine: Machine): Discretisation {
  const setup = { ...given, single: machine.backend.epsilon > Number.EPSILON };
  const problem = new PlanarProblem(setup, VELOCITIES);
  const grid = new Grid(machine, setup, problem), lines = new Lines(machine, grid, problem);
  const { state, rate, widths } = grid;
  const { monitor, unitStep, crossing } = monitorOf(machine, grid), { tally } = monitor;
  const scheme = rateOf(machine, grid, lines, problem, tally);
  const drive = new Drive(problem, new Points(problem.mesh, ENDS, setup.sampling));
  const speed = (): number => Math.max(tally.read("speed"), tally.read("speedY"));

  return {
    state,
    rate,
    supply: scheme.supply,
    inflow: scheme.inflow,
    evaluate: scheme.evaluate,
    monitor,
    // The last-stage limiter answers for whole steps alone.
    get depth() {
      return setup.limiter === "last-stage" && tally.read("depth") > 0 ? "any" : "positive";
    },
    dx: Math.min(...widths),
    unitStep,
    advice: {
      rough: setup.flux === "ec" ? "set flux: es" : undefined,
      shallow: setup.limiter === "every-stage" ? undefined : "set limiter: every-stage",
    },
    shorten: (t, dt) => drive.shorten(t, dt, speed),
    ...LIMITERS[setup.limiter](machine, grid, lines, scheme, crossing),
    ...observe(machine, grid, problem, scheme),
    hostState: [],
    identities: () => identitiesOf(setup),
  };
}

export const swmhd: Solver<Setup> = {
  id: "swmhd",
  title: "Entropy stable finite differences for shallow water MHD",
  paper: "duan-tang-2021",
  variables: PLANAR_VARIABLES,
  onDevice: true,
  starter: STARTER,
  schema,
  estimate,
  discretise,
};
