/** What is measured at every step, and the length of step that follows from it. */

import { dot, f, ZERO } from "../../formula/mod.ts";
import type { Machine } from "../../kernels/mod.ts";
import { integrate, largestMagnitude } from "../../numerics/quadrature.ts";
import type { Drive } from "../common/scheme/drive.ts";
import { monitorTally, nodalMonitor } from "../common/scheme/monitor.ts";
import { allOf, motionOf, shapeLimit } from "../common/scheme/pace.ts";
import type { Dynamics } from "../solver.ts";
import type { Elements } from "./elements.ts";
import {
  entropy,
  entropyVariables,
  frictionForce,
  frictionRate,
  locally,
  waveSpeed,
} from "./equations.ts";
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
  drive: Drive,
): Pick<Dynamics, "monitor" | "unitStep" | "shorten"> {
  const { state, rate, mass, count, n, forces, dx, model } = elements;
  // The flux damps a jump of the moments at the speed of the fastest wave, once there are any.
  const sheared = model.moments > 0 &&
    (model.friction || model.manufactured ||
      state.readEach().slice(2).some((ha) => largestMagnitude(ha) > 0));
  const damping = model.flux === "ec" ? "none" : sheared ? "all" : "waves";
  const limits = allOf(shapeLimit(machine, elements, damping, model, dx / n));
  const tally = monitorTally(machine, count, {
    ...model.friction && { dissipation: "sum", speedOfFriction: "max" },
    ...limits.columns,
  });
  const perLength = machine.uniform(1 / integrate(mass.read()));
  const monitor = nodalMonitor(machine, { state, rate, tally }, (k, _U, node) => {
    const W = elements.loadWater(k, node),
      w = entropyVariables(W, model),
      wave = waveSpeed(W, model);
    const motion = motionOf([W.h, W.hu, ZERO], [ZERO, k.load(rate.at(1, node)), ZERO], wave);
    const local = locally(model, forces.load(k, node));
    return {
      weight: k.load(mass.at(node)),
      entropy: entropy(W, model),
      w,
      speed: wave,
      more: {
        ...model.friction && {
          dissipation: f`${dot(w, frictionForce(W, local))} * ${perLength}`,
          speedOfFriction: frictionRate(W, local, motion.acceleration),
        },
        ...limits.report(k, node, motion),
      },
    };
  });
  const speed = (): number => Math.max(tally.read("speed"), drive.speed);
  const friction = (): number => model.friction ? tally.read("speedOfFriction") : 0;
  return {
    monitor,
    unitStep: () => limits.apply(stepFor(model, dx, speed(), friction()), tally),
    shorten: (t, dt) => drive.shorten(t, dt, speed),
  };
}
