/** What is measured at every step, and the length of step that follows from it. */

import { dot, f } from "../../formula/mod.ts";
import type { Machine } from "../../kernels/mod.ts";
import { integrate } from "../../numerics/quadrature.ts";
import { monitorTally, nodalMonitor } from "../common/scheme/monitor.ts";
import type { Dynamics } from "../solver.ts";
import type { Elements } from "./elements.ts";
import { entropy, entropyVariables, frictionForce, frictionRate, waveSpeed } from "./equations.ts";
import type { Setup } from "./setup.ts";

/**
 * The step of the authors' code, unless friction is faster. That is explicit, and its rate grows
 * with the fourth power of the number of moments; in the paper's examples it never sets the step.
 */
export function stepFor({ degree }: Setup, dx: number, speed: number, friction: number): number {
  return Math.min(dx / ((degree + 1) * speed), 1 / friction);
}

/** Besides the usual columns, the mean over the domain of w . S: D(t) of section 4.2. */
export function monitorOf(
  machine: Machine,
  elements: Elements,
): Pick<Dynamics, "monitor" | "unitStep"> {
  const { state, rate, mass, count, dx, model } = elements;
  const tally = monitorTally(
    machine,
    count,
    model.friction && { dissipation: "sum", "speed.friction": "max" },
  );
  const perLength = machine.uniform(1 / integrate(mass.read()));
  const monitor = nodalMonitor(machine, { state, rate, tally }, (k, _U, node) => {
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
  const friction = (): number => model.friction ? tally.read("speed.friction") : 0;
  return { monitor, unitStep: () => stepFor(model, dx, tally.read("speed"), friction()) };
}
