/** What is measured at every step, and the length of step that follows from it. */

import type { Machine } from "../../kernels/mod.ts";
import { monitorTally, nodalMonitor } from "../common/scheme/monitor.ts";
import type { Dynamics } from "../solver.ts";
import { entropy, entropyVariables, waveSpeed } from "./equations.ts";
import type { Grid } from "./grid.ts";

/** The tally's columns for the fastest wave along each axis. */
const SPEEDS = ["speed", "speedY"];

export interface Pace extends Pick<Dynamics, "monitor" | "unitStep"> {
  /** The fastest wave along an axis over the width of a cell; 0 for an axis that the grid lacks. */
  crossing(axis: number): number;
}

export function monitorOf(machine: Machine, grid: Grid): Pace {
  const { state, rate, widths } = grid, g = grid.setup.gravity;
  const tally = monitorTally(machine, grid.groups, { speedY: "max", depth: "min" });
  const crossing = (axis: number): number =>
    axis < widths.length ? tally.read(SPEEDS[axis]) / widths[axis] : 0;
  return {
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
    // (3.18). The paper gives no step for the plane.
    unitStep: () => 1 / (crossing(0) + crossing(1)),
    crossing,
  };
}
