/** The entropy stable DGSEM of Careaga, Ersing, Koellermeier and Winters for the moment equations. */

import { ZERO } from "../../formula/mod.ts";
import type { Machine } from "../../kernels/mod.ts";
import { PLANAR_VARIABLES } from "../common/keys/planar_setup.ts";
import { PlanarProblem, surveyPlanar } from "../common/physics/planar.ts";
import { forcesOf } from "../common/physics/shallow_water.ts";
import { blendingOf } from "../common/scheme/blending.ts";
import { Drive } from "../common/scheme/drive.ts";
import type { Discretisation, Estimate, Solver } from "../solver.ts";
import { ownShare } from "./blending.ts";
import { Elements } from "./elements.ts";
import { bedForces, frictionRate, locally, modelOf, water, waveSpeed } from "./equations.ts";
import { identitiesOf } from "./identities.ts";
import { monitorOf, stepFor } from "./monitor.ts";
import { observe } from "./observe.ts";
import { rateOf } from "./rate.ts";
import { schema, type Setup, velocitiesOf } from "./setup.ts";
import { STARTER } from "./starter.ts";

function estimate(setup: Setup): Estimate {
  const given = modelOf(setup), model = locally(given, forcesOf(bedForces(given)));
  const velocities = velocitiesOf(setup.moments);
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
      (friction && "law" in friction ? 50 : 0),
    dx,
    unitStep: stepFor(setup, dx, speed, friction ? survey(frictionRate).speed : 0),
  };
}

function discretise(setup: Setup, machine: Machine): Discretisation {
  const problem = new PlanarProblem(setup, velocitiesOf(setup.moments));
  const model = modelOf(setup);
  problem.requireForces(bedForces(model));
  const elements = new Elements(machine, model, problem);
  const { state, rate, points, forces, dx } = elements;
  const blending = setup.shock_capturing
    ? blendingOf(machine, elements, (k) => ownShare(k, elements))
    : undefined;
  const pace = monitorOf(machine, elements, new Drive(problem, points, forces.formulas.rain));

  return {
    state,
    rate,
    ...rateOf(machine, elements, problem, pace.monitor.tally, blending),
    ...pace,
    advice: {
      rough: setup.flux === "ec"
        ? "set flux: es"
        : blending
        ? undefined
        : "set shock_capturing: true",
      shallow: "use esdgsem, which has dry land",
    },
    dx,
    ...observe(elements, problem, blending),
    hostState: [],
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
