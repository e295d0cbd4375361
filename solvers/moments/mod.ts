/** The entropy stable DGSEM of Careaga, Ersing, Koellermeier and Winters for the moment equations. */

import { dot, f, ZERO } from "../../formula/mod.ts";
import type { Machine } from "../../kernels/mod.ts";
import type { Columns } from "../../numerics/mesh/mesh.ts";
import { integrate } from "../../numerics/quadrature.ts";
import { doublesOf } from "../../support/lists.ts";
import { type Monitor, monitorTally, nodalMonitor } from "../common/monitor.ts";
import { observeNodes } from "../common/observe.ts";
import { PLANAR_VARIABLES, PlanarProblem, surveyPlanar } from "../common/planar.ts";
import type { Discretisation, Estimate, Solver } from "../solver.ts";
import { blendingOf } from "./blending.ts";
import { Elements } from "./elements.ts";
import {
  entropy,
  entropyVariables,
  frictionForce,
  frictionRate,
  modelOf,
  water,
  waveSpeed,
} from "./equations.ts";
import { identitiesOf } from "./identities.ts";
import { probeMetrics, probesOf, profileChart } from "./probes.ts";
import { rateOf } from "./rate.ts";
import { schema, type Setup, velocitiesOf } from "./setup.ts";
import { STARTER } from "./starter.ts";

/**
 * The step of the authors' code, unless friction is faster. That is explicit, and its rate grows
 * with the fourth power of the number of moments; in the paper's examples it never sets the step.
 */
function unitStep({ degree }: Setup, dx: number, speed: number, friction: number): number {
  return Math.min(dx / ((degree + 1) * speed), 1 / friction);
}

function estimate(setup: Setup): Estimate {
  const model = modelOf(setup), velocities = velocitiesOf(setup.moments);
  const survey = (of: typeof waveSpeed): ReturnType<typeof surveyPlanar> =>
    surveyPlanar(setup, velocities, (U) => of(water(U, ZERO), model));
  const { elements, dx, speed } = survey(waveSpeed);
  const { degree, moments, friction, shock_capturing } = setup;
  const entries = [model.A, model.B].flat(3).filter((entry) => entry !== 0).length;
  const pairs = degree / 2 + (shock_capturing ? 2 : 1);
  return {
    nodes: elements * (degree + 1),
    bytes: (setup.manufactured ? 120 : 60) * (moments + 3),
    nanoseconds: 1.5 * (4 + pairs) * (moments + 2) + 0.3 * pairs * entries +
      (friction && "manning" in friction ? 50 : 0),
    dx,
    unitStep: unitStep(setup, dx, speed, friction ? survey(frictionRate).speed : 0),
  };
}

/** Besides the usual columns, the mean over the domain of w . S: D(t) of section 4.2. */
function monitorOf(machine: Machine, elements: Elements): Monitor {
  const { state, rate, mass, count, model } = elements;
  const tally = monitorTally(
    machine,
    count,
    model.friction && { dissipation: "sum", "speed.friction": "max" },
  );
  const perLength = machine.uniform(1 / integrate(mass.read()));
  return nodalMonitor(machine, { state, rate, tally }, (k, _U, node) => {
    const W = elements.loadWater(k, node), w = entropyVariables(W, model);
    return {
      weight: k.load(mass.at(node)),
      entropy: entropy(W, model),
      w,
      speed: waveSpeed(W, model),
      more: model.friction && {
        dissipation: f`${dot(w, frictionForce(W, model))} * ${perLength}`,
        "speed.friction": frictionRate(W, model),
      },
    };
  });
}

/** The mean distance of the surface from its mean level: the lake-at-rest error of Figure 5. */
function unevenness({ surface }: Columns, weights: Float64Array): number {
  const length = integrate(weights), level = integrate(weights, surface) / length;
  return integrate(weights, surface.map((height) => Math.abs(height - level))) / length;
}

function discretise(setup: Setup, machine: Machine): Discretisation {
  const velocities = velocitiesOf(setup.moments);
  const problem = new PlanarProblem(setup, velocities);
  const elements = new Elements(machine, modelOf(setup), problem);
  const { state, rate, points, rule, dx, n } = elements, weights = elements.mass.read();
  const blending = setup.shock_capturing ? blendingOf(machine, elements) : undefined;
  const monitor = monitorOf(machine, elements), { tally } = monitor;
  const observed = observeNodes(problem, elements);
  const probes = probesOf(points, setup.probes);

  return {
    state,
    rate,
    ...rateOf(machine, elements, problem, tally, blending),
    monitor,
    dx,
    unitStep: () =>
      unitStep(setup, dx, tally.read("speed"), setup.friction ? tally.read("speed.friction") : 0),
    points,
    rule,
    weights,
    ...observed,
    diagnostics(conserved) {
      const variables = observed.variables(conserved), scale = observed.scales(variables).surface;
      return { unevenness: { value: unevenness(variables, weights), scale } };
    },
    results(conserved) {
      const variables = observed.variables(conserved), beta = blending?.used.read();
      const profiles = profileChart(probes, velocities.map((name) => variables[name]));
      return {
        metrics: probeMetrics(probes, variables, observed.scales(variables)),
        fields: beta && { blending: doublesOf(points.count, (i) => beta[Math.floor(i / n)]) },
        charts: probes.length > 0 ? [profiles] : [],
      };
    },
    identities: () => identitiesOf(elements),
  };
}

export const moments: Solver<Setup> = {
  id: "moments",
  title: "Entropy stable DGSEM for the shallow water moment equations",
  paper: "careaga-et-al",
  variables: PLANAR_VARIABLES,
  onDevice: true,
  starter: STARTER,
  schema,
  estimate,
  discretise,
};
