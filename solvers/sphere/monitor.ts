/** What is measured at every step, and the length of step that follows from it. */

import type { Machine } from "../../kernels/mod.ts";
import { monitorTally, nodalMonitor } from "../common/scheme/monitor.ts";
import type { Dynamics } from "../solver.ts";
import type { Elements } from "./elements.ts";
import { entropy, entropyVariables, fastestWave } from "./equations.ts";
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
  const { state, rate, setup } = elements;
  const tally = monitorTally(machine, elements.count);
  const sums = nodalMonitor(machine, { state, rate, tally }, (k, _U, node) => {
    const W = elements.loadFluid(k, node);
    return {
      weight: elements.loadWeight(k, node),
      entropy: entropy(W, setup),
      w: entropyVariables(W, elements.loadMetric(k, node), setup),
      speed: fastestWave(W, setup),
    };
  });
  const run = (): void => {
    sums.run();
    phase?.run();
  };
  return { monitor: { tally, run }, unitStep: () => stepFor(setup, tally.read("speed")) };
}
