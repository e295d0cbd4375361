/** Smooth periodic flows over a flat bottom, for orders of convergence. Neither needs a source. */

import { z } from "zod";
import { evaluate, type Expr, f, sum, variable } from "../../../formula/mod.ts";
import { InputError } from "../../../support/errors.ts";
import { listOf } from "../../../support/lists.ts";
import { object } from "../../../support/schema.ts";
import { figure } from "../../../support/words.ts";
import { pointKey } from "../keys/mesh.ts";
import type { Flow, NamedState } from "../keys/planar_setup.ts";
import { requireFlat } from "./bed.ts";

const t = variable("t");

/** Enough for round-off up to 0.999 of the time of breaking. */
const NEWTON_STEPS = 12;

/**
 * A wave that runs to the right and steepens. u - 2c is uniform, so c = c0 (1 + amplitude sin(phase))
 * is carried at the speed 3c - 2 c0. The phase then solves Kepler's equation, phase + e sin(phase) = M.
 */
export const simpleWave: NamedState = (keys) =>
  object({
    state: z.literal("simple-wave"),
    /** Of the wave speed, as a share of its mean. */
    amplitude: keys.number({ above: 0, max: 0.99 }),
    depth: keys.positive().default(1),
    wavelength: keys.positive().default(1),
  }).transform(({ amplitude, depth, wavelength }): Flow => (setup) => {
    requireFlat(setup, "simple-wave");
    const g = setup.gravity, c0 = Math.sqrt(g * depth), k = 2 * Math.PI / wavelength;
    const breaks = 1 / (3 * k * c0 * amplitude);
    if (typeof setup.exact === "function" && setup.time.end > 0.999 * breaks) {
      const why = `the simple wave breaks at t = ${figure(breaks, 4)}; end before that`;
      throw new InputError(why, ["time", "end"]);
    }
    const M = f`${k} * (${variable("x")} - ${c0} * ${t})`, e = f`${t} / ${breaks}`;
    // Danby's first guess, from which Newton's method converges for every e below 1.
    let phase = f`${M} - 0.85 * ${e} * sign(sin(${M}))`;
    for (let i = 0; i < NEWTON_STEPS; i++) {
      phase = f`${phase} - (${phase} + ${e} * sin(${phase}) - ${M}) / (1 + ${e} * cos(${phase}))`;
    }
    const c = f`${c0} * (1 + ${amplitude} * sin(${phase}))`, h = f`${c}^2 / ${g}`;
    return { h, hu: f`${h} * 2 * (${c} - ${c0})` };
  });

/** The integral from r to 1 of s cos^(2n)(pi s / 2) ds, by the power's n + 1 harmonics. */
function vortexIntegral(r: Expr, n: number): Expr {
  let weight = listOf(n, (i) => (2 * i + 1) / (2 * i + 2)).reduce((a, b) => a * b);
  const mean = f`${weight} * (1 - ${r}^2) / 2`;
  return sum([
    mean,
    ...listOf(n, (i) => {
      const k = i + 1, a = k * Math.PI;
      weight *= (n - i) / (n + k);
      return f`2 * ${weight} * ((${
        (-1) ** k
      } - cos(${a} * ${r})) / ${a}^2 - ${r} * sin(${a} * ${r}) / ${a})`;
    }),
  ]);
}

/**
 * Ricchiuto and Torlo (2021): a vortex of compact support that drifts with a uniform flow. Its
 * velocity has 2 power - 1 continuous derivatives.
 */
export const vortex: NamedState = (keys) =>
  object({
    state: z.literal("vortex"),
    radius: keys.positive(),
    /** How much shallower its eye is. */
    dip: keys.positive(),
    depth: keys.positive().default(1),
    drift: pointKey(keys).default([0, 0]),
    centre: pointKey(keys).optional(),
    power: keys.integer(1, 8).default(2),
  }).transform(({ radius: R, dip, depth, drift, centre, power: p }): Flow => (setup) => {
    const domain = "domain" in setup.mesh ? setup.mesh.domain : [];
    if (domain.length !== 2 || domain.some(([low, high]) => high - low < 2 * R)) {
      const why = `the state vortex needs a rectangle with sides of ${2 * R} at least; give one`;
      throw new InputError(why, ["mesh"]);
    }
    requireFlat(setup, "vortex");
    const [X, Y] = domain.map(([low, high], axis) => {
      const start = centre?.[axis] ?? (low + high) / 2, width = high - low;
      const offset = f`${variable("xy"[axis])} - ${start} - ${drift[axis]} * ${t}`;
      return f`${offset} - ${width} * round(${offset} / ${width})`;
    });
    const r = f`min(1, hypot(${X}, ${Y}) / ${R})`, I = vortexIntegral(r, 2 * p);
    const I0 = evaluate(vortexIntegral(f`0`, 2 * p));
    const omega = f`sqrt(${setup.gravity} * ${dip} / ${I0}) / ${R} * cos(pi * ${r} / 2)^${2 * p}`;
    const h = f`${depth} - ${dip} * ${I} / ${I0}`;
    return {
      h,
      hu: f`${h} * (${drift[0]} - ${omega} * ${Y})`,
      hv: f`${h} * (${drift[1]} + ${omega} * ${X})`,
    };
  });
