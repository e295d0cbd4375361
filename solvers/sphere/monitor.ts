/** What is measured at every step, and the length of step that follows from it. */

import { f, ZERO } from "../../formula/mod.ts";
import type { Machine } from "../../kernels/mod.ts";
import { monitorTally, nodalMonitor } from "../common/scheme/monitor.ts";
import { allOf, frictionLimit, rotationLimit } from "../common/scheme/pace.ts";
import type { Dynamics } from "../solver.ts";
import type { Elements } from "./elements.ts";
import { entropy, entropyVariables, fastestWave, fluid } from "./equations.ts";
import type { Phase } from "./phase.ts";
import type { Setup } from "./setup.ts";

/** The element spacing of Section 5, as the authors' code has it: 2 / pi of the arc. */
export function spacing({ mesh }: Setup): number {
  return mesh.radius / mesh.cells;
}

/** From the CFL number of Section 5. */
export function stepFor(setup: Setup, speed: number): number {
  return spacing(setup) / ((2 * setup.degree + 1) * speed);
}

export function monitorOf(
  machine: Machine,
  elements: Elements,
  phase?: Phase,
): Pick<Dynamics, "monitor" | "unitStep"> {
  const { state, rate, setup, forces, geometry: { points } } = elements;
  const limits = allOf(
    frictionLimit(forces, setup),
    rotationLimit(points, setup.coriolis, setup.time),
  );
  const tally = monitorTally(machine, elements.count, limits.columns);
  const sums = nodalMonitor(machine, { state, rate, tally }, (k, _U, node) => {
    const W = elements.loadFluid(k, node), metric = elements.loadMetric(k, node);
    const wave = fastestWave(W, setup),
      change = fluid(k.load(rate.column(node)), ZERO, metric, setup);
    const [speed, acceleration] = [W, change].map(({ uu }) => f`sqrt(${uu})`);
    return {
      weight: elements.loadWeight(k, node),
      entropy: entropy(W, setup),
      w: entropyVariables(W, metric, setup),
      speed: wave,
      more: limits.report(k, node, { h: W.D, wave, speed, acceleration }),
    };
  });
  const run = (): void => {
    sums.run();
    phase?.run();
  };
  return {
    monitor: { tally, run },
    unitStep: () => limits.apply(stepFor(setup, tally.read("speed")), tally),
  };
}
