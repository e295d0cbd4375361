/** The vector invariant DG spectral element method on the cubed sphere, of Ricardo, Lee and Duru. */

import type { Machine } from "../../kernels/mod.ts";
import { cubedSphere } from "../../numerics/mesh/cubed_sphere.ts";
import { Points } from "../../numerics/points.ts";
import { gauss } from "../../numerics/quadrature.ts";
import { surveySpeed } from "../common/physics/planar.ts";
import type { Discretisation, Estimate, Solver } from "../solver.ts";
import { Diagnostics } from "./diagnostics.ts";
import { Elements } from "./elements.ts";
import { fastestWave, fluid, ORTHONORMAL } from "./equations.ts";
import { resolveFlows } from "./flow_key.ts";
import { identitiesOf } from "./identities.ts";
import { monitorOf, spacing, stepFor } from "./monitor.ts";
import { observe } from "./observe.ts";
import { Phase } from "./phase.ts";
import { rateOf } from "./rate.ts";
import { schema, type Setup, VARIABLES } from "./setup.ts";
import { STARTER } from "./starter.ts";

/** The fastest wave at the start, from a look at a coarse mesh. */
function survey(setup: Setup): number {
  const { h, velocity } = resolveFlows(setup).initial;
  const W = fluid([h, ...velocity], setup.bottom, ORTHONORMAL, setup);
  const points = new Points(cubedSphere(4, 1), gauss(3).abscissae, setup.sampling);
  return surveySpeed(points, fastestWave(W, setup));
}

function estimate(setup: Setup): Estimate {
  const n = setup.degree + 1;
  return {
    nodes: 6 * (setup.mesh.cells * n) ** 2,
    bytes: setup.manufactured ? 600 : 300,
    nanoseconds: 8 + n + (setup.flux === "es" ? 48 : 16) / n,
    dx: spacing(setup),
    unitStep: stepFor(setup, survey(setup)),
  };
}

function discretise(setup: Setup, machine: Machine): Discretisation {
  const { initial, exact } = resolveFlows(setup);
  const elements = new Elements(machine, setup, initial);
  const { state, rate, weights, geometry: { points, rule } } = elements;
  const phase = setup.wavenumber ? new Phase(machine, elements, setup.wavenumber) : undefined;
  const { monitor, unitStep } = monitorOf(machine, elements, phase), { tally } = monitor;
  const reporter = new Diagnostics(machine, elements, tally, phase);
  const { beforeDiagnostics, diagnostics, results } = reporter;

  return {
    state,
    rate,
    ...rateOf(machine, elements, exact, tally),
    monitor,
    depth: setup.linear ? "any" : "positive",
    dx: spacing(setup),
    unitStep,
    advice: { rough: setup.flux === "ec" ? "set flux: es" : "raise mesh.cells" },
    afterStep: () => phase?.follow(),
    points,
    rule,
    weights,
    ...observe(elements, exact),
    beforeDiagnostics,
    diagnostics,
    results,
    hostState: [reporter],
    identities: () => identitiesOf(elements),
  };
}

export const sphere: Solver<Setup> = {
  id: "sphere",
  title: "Vector invariant DG-SEM on the cubed sphere",
  paper: "ricardo-et-al",
  variables: VARIABLES,
  onDevice: true,
  starter: STARTER,
  schema,
  estimate,
  discretise,
};
