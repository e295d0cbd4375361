/** The discontinuous Galerkin, stochastic Galerkin method of Epshteyn, Narayan and Yu. */

import { f, substitute } from "../../formula/mod.ts";
import type { Machine } from "../../kernels/mod.ts";
import { Points } from "../../numerics/points.ts";
import { mapValues, named } from "../../support/lists.ts";
import { PlanarProblem, surveyPlanar } from "../common/physics/planar.ts";
import { VELOCITIES } from "../common/physics/shallow_water.ts";
import { Drive, ENDS } from "../common/scheme/drive.ts";
import type { Discretisation, Estimate, Solver } from "../solver.ts";
import { RANDOM_NAMES } from "./chaos.ts";
import { chartsOf } from "./charts.ts";
import { Desingulariser } from "./desingularise.ts";
import { Elements } from "./elements.ts";
import { projectionPoints } from "./ensemble.ts";
import { Hyperbolicity } from "./hyperbolicity.ts";
import { identitiesOf } from "./identities.ts";
import { Limiter } from "./limiter.ts";
import { monitorOf } from "./monitor.ts";
import { Observer } from "./observe.ts";
import { rateOf } from "./rate.ts";
import { requireListedVariables, schema, type Setup, VARIABLES } from "./setup.ts";
import { STARTER } from "./starter.ts";

/** The middle of the random variables' range. */
const CENTRE = named(RANDOM_NAMES, RANDOM_NAMES.map(() => 0));

function estimate(setup: Setup): Estimate {
  const { random, collocation, degree, gravity: g } = setup, n = degree + 1;
  const { problem, elements, dx, speed } = surveyPlanar(
    setup,
    VELOCITIES,
    ([h, q]) => substitute(f`abs(${q} / ${h}) + sqrt(${g} * ${h})`, CENTRE),
  );
  requireListedVariables(setup, problem);
  const all = (each: (modes: number) => number): number =>
    random.reduce((product, { modes }) => product * each(collocation ?? modes), 1);
  const modes = all((own) => own), [copies, K] = collocation ? [modes, 1] : [1, modes];
  const samples = all((own) => projectionPoints(own, random.length));
  const solve = setup.quadrature === "exact" ? n * n * K ** 3 / 10 : K ** 3 / 10;
  return {
    nodes: elements * n,
    bytes: 400 * modes + (setup.projection === "l2" ? 640 / n : 80) * samples,
    nanoseconds: copies * (30 + 25 * K + 5 * K * K + solve) * (setup.limiter ? 2 : 1) +
      (setup.manufactured ? 500 * samples : 0),
    dx,
    unitStep: dx / speed,
  };
}

function discretise(setup: Setup, machine: Machine): Discretisation {
  const problem = new PlanarProblem(setup, VELOCITIES);
  requireListedVariables(setup, problem);
  machine.defer();
  const elements = new Elements(machine, setup, problem);
  const { state, rate, count, dx } = elements, { desingularise: epsilon } = setup;
  const { monitor, unitStep, energy } = monitorOf(machine, elements);
  const { evaluate, supply, inflow } = rateOf(machine, elements, energy);
  const exact = problem.exact?.map((expr) => substitute(expr, CENTRE));
  const drive = new Drive({ ...problem, exact }, new Points(problem.mesh, ENDS, setup.sampling));
  const speed = (): number => monitor.tally.read("speed");
  const criterion = new Hyperbolicity(machine, elements, monitor.tally);
  const limiter = setup.limiter &&
    new Limiter(elements, setup.limiter.tolerance, setup.limiter.theta);
  const desingulariser = epsilon > 0 ? new Desingulariser(elements) : undefined;
  const observer = new Observer(elements);
  /** That of the step under way. */
  let latestUnitStep = Infinity;

  /** Sections 4.2 and 4.1, in the step from t or at the start. */
  function safeguard(t?: number): void {
    if (criterion.enforce(t) < epsilon && desingulariser) {
      // No eigenvalue of P(h) is below the least depth at the stochastic nodes.
      for (let item = 0; item < count; item++) {
        if (criterion.depthOf(item) < epsilon) desingulariser.apply(item);
      }
    }
    criterion.record();
  }

  return {
    state,
    rate,
    supply,
    inflow,
    evaluate,
    monitor,
    // The criterion watches the depth itself, and can name the stochastic node.
    depth: "any",
    dx,
    unitStep: () => latestUnitStep = unitStep(),
    shorten: (t, dt) => drive.shorten(t, dt, speed),
    start() {
      safeguard();
      evaluate(0);
      observer.begin();
    },
    // Algorithm 1.
    beforeUpdate: (stage) => criterion.shorterStep(stage, latestUnitStep),
    afterStage({ t }) {
      limiter?.apply();
      safeguard(t);
    },
    restore: [],
    ...observer.observation(),
    results: (final) => ({
      metrics: mapValues({
        "cells.limited": limiter?.changed ?? 0,
        "cells.scaled": criterion.scaled,
        "cells.desingularised": desingulariser?.changed ?? 0,
      }, (value) => ({ value, scale: value, brittle: true })),
      charts: chartsOf(
        elements.ensemble.reported,
        observer.expansions(final),
        observer.points.coordinates().x,
        setup.quantiles,
      ),
    }),
    hostState: [criterion, limiter, desingulariser, observer].filter((part) => part !== undefined),
    identities: () => identitiesOf(elements),
  };
}

export const stochastic: Solver<Setup> = {
  id: "stochastic",
  title: "Discontinuous Galerkin with stochastic Galerkin, for uncertain data",
  paper: "epshteyn-et-al",
  variables: VARIABLES,
  starter: STARTER,
  schema,
  estimate,
  discretise,
};
