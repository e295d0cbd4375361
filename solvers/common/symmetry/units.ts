/** The unit of every key of a setup that holds a number or a scalar field, unless it is a pure number. */

import type { FrictionLaw } from "../physics/shallow_water.ts";
import type { Unit } from "./motion.ts";

export const LENGTH: Unit = [1, 0], SPEED: Unit = [1, -1], RATE: Unit = [0, -1];
/** Also that of a viscosity, and of a stream function. */
export const DISCHARGE: Unit = [2, -1];
const TIME: Unit = [0, 1];

export const FRICTION_UNITS: Record<FrictionLaw, Unit> = {
  linear: RATE,
  manning: [-1 / 3, 1],
  chezy: [1 / 2, -1],
  darcy: [0, 0],
};

/** By the dotted path of the key, as it is parsed. A solver with a new such key adds a line. */
export function unitsOf(dimension: number): Record<string, Unit> {
  return {
    gravity: [1, -2],
    bottom: LENGTH,
    rain: SPEED,
    "time.end": TIME,
    "time.step": TIME,
    "viscosity.strength": DISCHARGE,
    "dry.tolerance": LENGTH,
    "dry.max_speed": SPEED,
    "friction.viscosity": DISCHARGE,
    "friction.slip_length": LENGTH,
    // The integral over an element of an energy density per length squared.
    correction_floor: [1 + dimension, -2],
    "settle.time": TIME,
    "settle.perturbation": LENGTH,
    "mound.above": LENGTH,
    "mesh.radius": LENGTH,
    "linear.depth": LENGTH,
    beta: TIME,
    snapshot: TIME,
    alpha1: SPEED,
    desingularise: LENGTH,
  };
}

/** What only looks on. The image does without, as it is compared by its state alone. */
export const ONLOOKERS = { gauges: {}, arrival: undefined, probes: undefined, identities: false };
