/** What is measured at every step, and the length of step that follows from it. */

import { type Expr, f } from "../../formula/mod.ts";
import type { Machine } from "../../kernels/mod.ts";
import { entropy, entropyVariables, type Water } from "../common/physics/shallow_water.ts";
import type { Drive } from "../common/scheme/drive.ts";
import { monitorTally, nodalMonitor } from "../common/scheme/monitor.ts";
import {
  allOf,
  frictionLimit,
  type Limit,
  motionOf,
  rateLimit,
  rotationLimit,
  shapeLimit,
} from "../common/scheme/pace.ts";
import { crossingRates, measured } from "../common/scheme/spectrum.ts";
import type { Dynamics } from "../solver.ts";
import type { Elements } from "./elements.ts";
import { filmsSetStep, isBalanced, type Setup } from "./setup.ts";
import { slowingLimit } from "./shore/friction.ts";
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

/**
 * The unit step of the balanced scheme, in times that a wave takes to cross a subcell. At the default CFL
 * number it crosses half of one, which keeps the depths of first-order elements from falling below zero.
 */
export const SUBCELLS = 2;

function subcellLimit(machine: Machine, elements: Elements, drive: Drive): Limit {
  const { count, nodes, setup: { gravity: g } } = elements;
  const rates = crossingRates(measured(elements)),
    array = machine.array(count, [nodes]).write(rates);
  const coming = machine.uniform(drive.speed);
  return rateLimit("speedOfSubcells", SUBCELLS, (k, node) => {
    const { h, u, v } = elements.loadWater(k, node);
    return f`max(hypot(${u}, ${v}) + sqrt(${g} * ${h}), ${coming}) * ${k.load(array.at(node))}`;
  });
}

/** The kernel of the rate fills this column, since it has the cube root at hand. */
const FILM_LIMIT: Limit = {
  columns: { speedOfFriction: "max" },
  report: () => ({}),
  apply: (unitStep, tally) => Math.min(unitStep, 1 / tally.read("speedOfFriction")),
};

const DAMPING = { es: "waves", ec: "none", "lax-friedrichs": "all" } as const;

function limitsOf(machine: Machine, elements: Elements, drive: Drive): Limit {
  const { setup, points, forces, dx, n } = elements,
    { friction, coriolis, time, mesh, flux } = setup;
  const rotation = rotationLimit(points, coriolis, time);
  if (isBalanced(setup)) {
    return allOf(
      subcellLimit(machine, elements, drive),
      friction && slowingLimit(elements),
      rotation,
    );
  }
  // The default CFL number is that which the stable flux bears on rectangles.
  const proven = "domain" in mesh && !mesh.map && flux === "es";
  const shape = proven ? undefined : shapeLimit(machine, elements, DAMPING[flux], setup, dx / n);
  return allOf(
    shape,
    filmsSetStep(setup) ? FILM_LIMIT : frictionLimit(forces, setup),
    rotation,
  );
}

export function monitorOf(
  machine: Machine,
  elements: Elements,
  drive: Drive,
  viscosity?: ArtificialViscosity,
): Pick<Dynamics, "monitor" | "unitStep" | "shorten"> {
  const { state, rate, mass, dx, setup } = elements, g = setup.gravity;
  const limits = limitsOf(machine, elements, drive);
  const tally = monitorTally(machine, elements.count, {
    ...viscosity && { viscosity: "sum" },
    ...limits.columns,
  });
  const speed = (): number => Math.max(tally.read("speed"), drive.speed);
  return {
    monitor: nodalMonitor(machine, { state, rate, tally }, (k, U, node) => {
      const W = elements.loadWater(k, node), wave = fastestWave(W, g);
      return {
        weight: k.load(mass.at(node)),
        entropy: entropy(W, g),
        w: entropyVariables(W, g),
        speed: wave,
        more: {
          ...viscosity && { viscosity: k.load(viscosity.epsilon.at(0)) },
          ...limits.report(k, node, motionOf(U, k.load(rate.column(node)), wave)),
        },
      };
    }),
    unitStep: () => limits.apply(stepFor(setup, dx, speed()), tally),
    shorten: (t, dt) => drive.shorten(t, dt, speed),
  };
}
