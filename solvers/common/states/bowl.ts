/** Water that moves in the bowl b = h0 r^2 / a^2, where r is the distance from the centre. */

import { z } from "zod";
import { evaluate, type Expr, f, sum, variable, variablesOf } from "../../../formula/mod.ts";
import { InputError } from "../../../support/errors.ts";
import { object } from "../../../support/schema.ts";
import type { Keys } from "../keys/keys.ts";
import type { Flow, NamedState, PlanarSetup } from "../keys/planar_setup.ts";
import type { Shape } from "../keys/setup.ts";

const t = variable("t");

interface Bowl {
  /** h0 and a: the depth and the radius of the lake at rest. */
  depth: number;
  radius: number;
  centre: number[];
}

function bowlKeys(keys: Keys): Shape<Bowl> {
  const place = z.union([
    keys.number().transform((x) => [x]),
    z.array(keys.number()).min(1).max(2),
  ]);
  return { depth: keys.positive(), radius: keys.positive(), centre: place.default([]) };
}

function isLine({ mesh }: PlanarSetup): boolean {
  return "domain" in mesh && mesh.domain.length === 1;
}

/**
 * The coordinates from the centre. Over any other bottom than the bowl these flows are no solutions,
 * and their errors would mislead.
 */
function offsetsIn(bottom: Expr, state: string, bowl: Bowl, line: boolean): Expr[] {
  const { depth: h0, radius: a, centre: [x0 = 0, y0 = 0] } = bowl;
  const b = (x: number, y: number): number => evaluate(bottom, { x, y, X: x, Y: y });
  const fits = ([x, y]: number[]): boolean =>
    Math.abs(b(x0 + a * x, y0 + a * y) - b(x0, y0) - h0 * (x * x + y * y)) <= 1e-9 * h0;
  const places = [[0.3, 0.9], [-1.1, 0.2], [0.6, -0.7]].map(([x, y]) => [x, line ? 0 : y]);
  if ([...variablesOf(bottom)].every((name) => /^[xy]$/i.test(name)) && places.every(fits)) {
    return [f`${variable("x")} - ${x0}`, f`${variable("y")} - ${y0}`].slice(0, line ? 1 : 2);
  }
  const [x, y] = [x0, y0].map((at, axis) => at ? `(${"xy"[axis]} - ${at})` : "xy"[axis]);
  const formula = `${h0} * ${line ? `${x}^2` : `(${x}^2 + ${y}^2)`} / ${a}^2`;
  throw new InputError(`the state ${state} needs its bowl; give ${formula}`, ["bottom"]);
}

/** Water with a plane surface is a lens of radius a, about a centre that moves. */
function lens({ depth: h0, radius: a }: Bowl, offsets: Expr[], centre: Expr[]): Expr {
  const squares = offsets.map((offset, axis) => f`(${offset} - ${centre[axis]})^2`);
  return f`${h0} * max(0, 1 - ${sum(squares)} / ${a}^2)`;
}

/**
 * Thacker (1981): the lens circles in the bowl, or on a line rocks to and fro. Wintermeyer thesis,
 * (7.9) with its square completed, and (7.10).
 */
const thacker: NamedState = (keys) =>
  object({ state: z.literal("thacker"), ...bowlKeys(keys), amplitude: keys.number() })
    .transform(({ amplitude: sigma, ...bowl }): Flow => (setup) => {
      const line = isLine(setup), offsets = offsetsIn(setup.bottom, "thacker", bowl, line);
      const omega = Math.sqrt(2 * setup.gravity * bowl.depth) / bowl.radius;
      const phase = f`${omega} * ${t}`, speed = sigma * omega;
      const h = lens(bowl, offsets, [f`${sigma} * cos(${phase})`, f`${sigma} * sin(${phase})`]);
      return {
        h,
        hu: f`-${h} * ${speed} * sin(${phase})`,
        hv: f`${h} * ${line ? 0 : speed} * cos(${phase})`,
      };
    });

/** Thacker (1981): a curved surface rises and falls in the middle. It starts at rest. */
const thackerRadial: NamedState = (keys) =>
  object({
    state: z.literal("thacker-radial"),
    ...bowlKeys(keys),
    /** r0: where the first surface crosses the level of the lake at rest. */
    r0: keys.positive(),
  }).transform(({ r0, ...bowl }): Flow => (setup) => {
    if (isLine(setup)) {
      throw new InputError("the state thacker-radial needs the plane; give a rectangle", ["mesh"]);
    }
    const { depth: h0, radius: a } = bowl;
    const [x, y] = offsetsIn(setup.bottom, "thacker-radial", bowl, false);
    const omega = Math.sqrt(8 * setup.gravity * h0) / a, A = (a * a - r0 * r0) / (a * a + r0 * r0);
    const D = f`1 - ${A} * cos(${omega} * ${t})`, m = f`sqrt(1 - ${A}^2) / ${D}`;
    const h = f`${h0} * max(0, ${m} - ${m}^2 * (${x}^2 + ${y}^2) / ${a}^2)`;
    const spread = f`${omega} * ${A} * sin(${omega} * ${t}) / (2 * ${D})`;
    return { h, hu: f`${h} * ${x} * ${spread}`, hv: f`${h} * ${y} * ${spread}` };
  });

/** Sampson et al. (2006): the lens rocks along x, and linear drag brings it to rest. */
const sampson: NamedState = (keys) =>
  object({
    state: z.literal("sampson"),
    ...bowlKeys(keys),
    /** B: the amplitude of the velocity. */
    speed: keys.number(),
    /** The setup's friction.linear. */
    tau: keys.number({ min: 0 }),
  }).transform(({ speed: B, tau, ...bowl }): Flow => (setup) => {
    const offsets = offsetsIn(setup.bottom, "sampson", bowl, true);
    const omega = Math.sqrt(2 * setup.gravity * bowl.depth) / bowl.radius;
    if (!(tau < 2 * omega)) {
      const why = `with so much drag the water does not rock; give a tau below ${2 * omega}`;
      throw new InputError(why, ["exact", "tau"]);
    }
    const sigma = Math.sqrt(omega * omega - tau * tau / 4);
    const size = f`${B} * exp(-${tau} * ${t} / 2)`, phase = f`${sigma} * ${t}`;
    const X = f`-${size} * (${sigma} * cos(${phase}) + ${tau} / 2 * sin(${phase})) / ${omega}^2`;
    const h = lens(bowl, offsets, [X]);
    return { h, hu: f`${h} * ${size} * sin(${phase})` };
  });

export const BOWLS: Record<string, NamedState> = {
  thacker,
  "thacker-radial": thackerRadial,
  sampson,
};
