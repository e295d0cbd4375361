/** What is measured at every step, and the length of step that follows from it. */

import type { Machine } from "../../kernels/mod.ts";
import { entropy, entropyVariables } from "../common/physics/shallow_water.ts";
import type { Drive } from "../common/scheme/drive.ts";
import { monitorTally, nodalMonitor } from "../common/scheme/monitor.ts";
import { allOf, frictionLimit, motionOf, rotationLimit } from "../common/scheme/pace.ts";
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
  drive: Drive,
): Pick<Dynamics, "monitor" | "unitStep" | "shorten"> {
  const { state, rate, count, widths, points, forces } = elements, g = setup.gravity;
  const limits = allOf(
    frictionLimit(forces, setup),
    rotationLimit(points, setup.coriolis, setup.time),
  );
  const tally = monitorTally(machine, count, limits.columns);
  const speed = (): number => Math.max(tally.read("speed"), drive.speed);
  return {
    monitor: nodalMonitor(machine, { state, rate, tally }, (k, U, node) => {
      const W = elements.loadWater(k, node), wave = fastestWave(W, g, elements.dimension);
      return {
        weight: k.load(elements.mass.at(node)),
        entropy: entropy(W, g),
        w: entropyVariables(W, g),
        speed: wave,
        more: limits.report(k, node, motionOf(U, k.load(rate.column(node)), wave)),
      };
    }),
    unitStep: () => limits.apply(stepFor(setup, widths, speed()), tally),
    shorten: (t, dt) => drive.shorten(t, dt, speed),
  };
}
