/** The vector invariant DG spectral element method on the cubed sphere, of Ricardo, Lee and Duru. */

import type { Machine } from "../../kernels/mod.ts";
import { cubedSphere } from "../../numerics/mesh/cubed_sphere.ts";
import { Points } from "../../numerics/points.ts";
import { extent, gauss } from "../../numerics/quadrature.ts";
import { InputError } from "../../support/errors.ts";
import { monitorTally, nodalMonitor } from "../common/monitor.ts";
import type { Discretisation, Estimate, Solver } from "../solver.ts";
import { Diagnostics } from "./diagnostics.ts";
import { Elements } from "./elements.ts";
import { entropy, entropyVariables, fastestWave, fluid, ORTHONORMAL } from "./equations.ts";
import { resolveFlows } from "./flow_key.ts";
import { identitiesOf } from "./identities.ts";
import { observe } from "./observe.ts";
import { Phase } from "./phase.ts";
import { rateOf } from "./rate.ts";
import { schema, type Setup, VARIABLES } from "./setup.ts";
import { STARTER } from "./starter.ts";

/** The element spacing of Section 5, as the authors' code has it: 2 / pi of the arc. */
function spacing({ mesh }: Setup): number {
  return mesh.radius / mesh.cells;
}

/** From the CFL number of Section 5. */
function unitStep(setup: Setup, speed: number): number {
  return spacing(setup) / ((2 * setup.degree + 1) * speed);
}

/** The fastest wave at the start, from a look at a coarse mesh. */
function survey(setup: Setup): number {
  const { h, velocity } = resolveFlows(setup).initial;
  const W = fluid([h, ...velocity], setup.bottom, ORTHONORMAL, setup);
  const points = new Points(cubedSphere(4, 1), gauss(3).abscissae, setup.sampling);
  try {
    const [speeds] = points.sample([fastestWave(W, setup)]);
    return Math.max(0, extent(speeds.filter(Number.isFinite))[1]) || 1;
  } catch (error) {
    // Only the run's own points can tell whether its data are at fault.
    if (error instanceof InputError) return 1;
    throw error;
  }
}

function estimate(setup: Setup): Estimate {
  const n = setup.degree + 1;
  return {
    nodes: 6 * (setup.mesh.cells * n) ** 2,
    bytes: setup.manufactured ? 600 : 300,
    nanoseconds: 8 + n + (setup.flux === "es" ? 48 : 16) / n,
    dx: spacing(setup),
    unitStep: unitStep(setup, survey(setup)),
  };
}

function discretise(setup: Setup, machine: Machine): Discretisation {
  const { initial, exact } = resolveFlows(setup);
  const elements = new Elements(machine, setup, initial);
  const { state, rate, weights, geometry: { points, rule } } = elements;
  const tally = monitorTally(machine, elements.count);
  const monitor = nodalMonitor(machine, { state, rate, tally }, (k, _U, node) => {
    const W = elements.loadFluid(k, node);
    return {
      weight: elements.loadWeight(k, node),
      entropy: entropy(W, setup),
      w: entropyVariables(W, elements.loadMetric(k, node), setup),
      speed: fastestWave(W, setup),
    };
  });
  const phase = setup.wavenumber ? new Phase(machine, elements, setup.wavenumber) : undefined;
  const { diagnostics, results } = new Diagnostics(elements, tally, phase);

  return {
    state,
    rate,
    ...rateOf(machine, elements, exact, tally),
    monitor: {
      tally,
      run() {
        monitor.run();
        phase?.run();
      },
    },
    depth: setup.linear ? "any" : "positive",
    dx: spacing(setup),
    unitStep: () => unitStep(setup, tally.read("speed")),
    afterStep: () => phase?.follow(),
    points,
    rule,
    weights,
    ...observe(elements, exact),
    diagnostics,
    results,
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
