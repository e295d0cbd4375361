/** The entropy stable finite differences of Duan and Tang (2021) for shallow water magnetohydrodynamics. */

import { type Expr, f, ZERO } from "../../formula/mod.ts";
import type { Machine } from "../../kernels/mod.ts";
import type { Columns } from "../../numerics/mesh/mesh.ts";
import { integrate, largestMagnitude } from "../../numerics/quadrature.ts";
import { doublesOf, named } from "../../support/lists.ts";
import { monitorTally, nodalMonitor } from "../common/monitor.ts";
import { namedVariables, observeNodes, scalesOf } from "../common/observe.ts";
import { PLANAR_VARIABLES, PlanarProblem, surveyPlanar } from "../common/planar.ts";
import type { Discretisation, Estimate, Observation, Solver } from "../solver.ts";
import { entropy, entropyVariables, fluid, turn, VELOCITIES, waveSpeed } from "./equations.ts";
import { Grid, spacingOf } from "./grid.ts";
import { identitiesOf } from "./identities.ts";
import { LIMITERS } from "./limiters.ts";
import { Lines } from "./lines.ts";
import { type Rate, rateOf } from "./rate.ts";
import { schema, type Setup } from "./setup.ts";
import { STARTER } from "./starter.ts";

/** The tally's columns for the fastest wave along each axis. */
const SPEEDS = ["speed", "speedY"];

/** For one point, stage and axis. */
const NANOSECONDS = {
  flux: { es: 130, ec: 50, "lax-friedrichs": 35 },
  limiter: { none: 0, "every-stage": 15, "last-stage": 25 },
};

function estimate(setup: Setup): Estimate {
  const spacing = spacingOf(setup);
  const crossings = (U: Expr[]): Expr =>
    spacing.reduce<Expr>(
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

function observe(grid: Grid, problem: PlanarProblem, { divergence }: Rate): Observation {
  const { setup, points, rule, area, spacing } = grid;
  const weights = doublesOf(points.count, () => area);
  const variables = (state: Columns): Columns => namedVariables(state, grid.b, VELOCITIES);
  return {
    points,
    rule,
    weights,
    ...observeNodes(problem, grid),
    read: () => named(problem.names, grid.read(grid.state)),
    variables,
    diagnostics(state) {
      const size = grid.read(divergence)[0].map(Math.abs);
      const scale = scalesOf(variables(state), setup.gravity, VELOCITIES).hB1 /
        Math.min(...spacing);
      return {
        "divergence.l1": { value: integrate(weights, size) / (area * points.count), scale },
        "divergence.linf": { value: largestMagnitude(size), scale },
      };
    },
    results: () => ({ fields: { divergence: grid.read(divergence)[0] } }),
    identities: () => identitiesOf(setup),
  };
}

function discretise(setup: Setup, machine: Machine): Discretisation {
  const g = setup.gravity;
  const problem = new PlanarProblem(setup, VELOCITIES);
  const grid = new Grid(machine, setup, problem), lines = new Lines(machine, grid, problem);
  const { state, rate, spacing } = grid;
  const tally = monitorTally(machine, grid.groups, { speedY: "max", depth: "min" });
  const scheme = rateOf(machine, grid, lines, problem, tally);
  const crossing = (axis: number): number =>
    axis < spacing.length ? tally.read(SPEEDS[axis]) / spacing[axis] : 0;

  return {
    state,
    rate,
    supply: scheme.supply,
    evaluate: scheme.evaluate,
    monitor: nodalMonitor(machine, { state, rate, tally }, (k, _U, node) => {
      const W = grid.loadFluid(k, node);
      return {
        weight: k.load(grid.weight.at(node)),
        entropy: entropy(W, g),
        w: entropyVariables(W, g),
        speed: waveSpeed(W, g),
        more: { speedY: waveSpeed(grid.loadFluid(k, node, 1), g), depth: W.h },
      };
    }),
    // The last-stage limiter answers for whole steps alone.
    get depth() {
      return setup.limiter === "last-stage" && tally.read("depth") > 0 ? "any" : "positive";
    },
    dx: Math.min(...spacing),
    // (3.18). The paper gives no step for the plane.
    unitStep: () => 1 / (crossing(0) + crossing(1)),
    ...LIMITERS[setup.limiter](machine, grid, lines, scheme, crossing),
    ...observe(grid, problem, scheme),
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
