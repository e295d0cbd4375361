/** What is measured at every step, and the length of step that follows from it. */

import { type Expr, f } from "../../formula/mod.ts";
import type { Machine } from "../../kernels/mod.ts";
import {
  entropy,
  entropyVariables,
  frictionRate,
  type Water,
} from "../common/physics/shallow_water.ts";
import { monitorTally, nodalMonitor } from "../common/scheme/monitor.ts";
import type { Dynamics } from "../solver.ts";
import type { Elements } from "./elements.ts";
import type { Setup } from "./setup.ts";
import { type ArtificialViscosity, viscousStep } from "./viscosity.ts";

/** lambda of (5.106), as the author's code has it. */
export function fastestWave({ h, u, v }: Water, g: number): Expr {
  return f`sqrt(${g} * ${h}) + max(abs(${u}), abs(${v}))`;
}

/**
 * (5.106), which as printed lacks the factor 1 / (N + 1) of (5.126); or where that is shorter, the
 * viscous step, which does not scale with the CFL number.
 */
export function stepFor({ degree, viscosity, time }: Setup, dx: number, speed: number): number {
  const viscous = viscosity ? viscousStep(viscosity, degree, dx) / time.cfl : Infinity;
  return Math.min(dx / ((degree + 1) * speed), viscous);
}

export function monitorOf(
  machine: Machine,
  elements: Elements,
  viscosity?: ArtificialViscosity,
): Pick<Dynamics, "monitor" | "unitStep"> {
  const { state, rate, mass, dx, setup } = elements, { gravity: g, dry, friction } = setup;
  // Friction has no bound as the depth falls, and then limits the step.
  const stiff = dry && friction;
  const tally = monitorTally(machine, elements.count, {
    ...viscosity && { viscosity: "sum" },
    ...stiff && { speedOfFriction: "max" },
  });
  return {
    monitor: nodalMonitor(machine, { state, rate, tally }, (k, _U, node) => {
      const W = elements.loadWater(k, node);
      const weight = k.load(mass.at(node));
      return {
        weight,
        entropy: entropy(W, g),
        w: entropyVariables(W, g),
        speed: fastestWave(W, g),
        more: {
          ...viscosity && { viscosity: k.load(viscosity.epsilon.at()) },
          ...stiff && { speedOfFriction: frictionRate(elements.wetted(W), friction, g) },
        },
      };
    }),
    unitStep() {
      const step = stepFor(setup, dx, tally.read("speed"));
      return stiff ? Math.min(step, 1 / tally.read("speedOfFriction")) : step;
    },
  };
}
