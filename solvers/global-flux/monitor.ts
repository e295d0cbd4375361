/** What is measured at every step, and the length of step that follows from it. */

import type { Machine } from "../../kernels/mod.ts";
import { entropy, entropyVariables } from "../common/physics/shallow_water.ts";
import { monitorTally, nodalMonitor } from "../common/scheme/monitor.ts";
import type { Dynamics } from "../solver.ts";
import type { Elements } from "./elements.ts";
import { fastestWave } from "./equations.ts";
import type { Setup } from "./setup.ts";

/** The step at a CFL number of 1. The paper gives none. */
export function stepFor({ degree }: Setup, widths: number[], speed: number): number {
  const crossings = 1 / widths[0] + (widths.length === 2 ? 1 / widths[1] : 0);
  return 1 / ((2 * degree + 1) * speed * crossings);
}

export function monitorOf(
  machine: Machine,
  elements: Elements,
  setup: Setup,
): Pick<Dynamics, "monitor" | "unitStep"> {
  const { state, rate, count, widths } = elements, g = setup.gravity;
  const tally = monitorTally(machine, count);
  return {
    monitor: nodalMonitor(machine, { state, rate, tally }, (k, _U, node) => {
      const W = elements.loadWater(k, node);
      return {
        weight: k.load(elements.mass.at(node)),
        entropy: entropy(W, g),
        w: entropyVariables(W, g),
        speed: fastestWave(W, g, elements.dimension),
      };
    }),
    unitStep: () => stepFor(setup, widths, tally.read("speed")),
  };
}
