/**
 * MacDonald et al. (1997): the depth of a steady flow is prescribed, and the bottom follows. With
 * Manning's n, the rain R, q = q0 + R x and the head E = h + q^2 / (2 g h^2),
 *
 *     b(x) = E(L) - E(x) + the integral from x to L of n^2 q^2 / h^(10/3) + R q / (g h^2).
 *
 * The same map serves as `bottom` and as the flow.
 */

import { z } from "zod";
import { evaluate, evaluator, type Expr, f, variable } from "../../../formula/mod.ts";
import { tabulate } from "../../../numerics/points.ts";
import { gauss } from "../../../numerics/quadrature.ts";
import { InputError } from "../../../support/errors.ts";
import { doublesOf } from "../../../support/lists.ts";
import { object, reporting } from "../../../support/schema.ts";
import { figure } from "../../../support/words.ts";
import { DEFAULT_GRAVITY, type Keys } from "../keys/keys.ts";
import type { Flow, NamedState } from "../keys/planar_setup.ts";
import { requireBottom } from "./bed.ts";

const x = variable("x"), RULE = gauss(8);

/** No panel of the quadrature is wider than this share of the channel. */
const WIDEST = 2 ** -8;
/** How nearly the thrusts at a jump must agree. Published depths have six digits. */
const BALANCED = 1e-4;

/** The integral of a smooth formula over any interval, on panels of at most `width`. */
function quadratureOf(integrand: Expr, width: number): (from: number, to: number) => number {
  const valuesAt = evaluator([integrand]);
  return (from, to) => {
    const panels = Math.ceil(Math.abs(to - from) / width), half = (to - from) / panels / 2;
    const nodes = doublesOf(
      8 * panels,
      (k) => from + half * (2 * (k >> 3) + 1 + RULE.abscissae[k % 8]),
    );
    return valuesAt({ x: nodes }, nodes.length)[0]
      .reduce((total, value, k) => total + half * RULE.weights[k % 8] * value, 0);
  };
}

/** The same from each point to `end`, as a field. */
function integralTo(end: number, integrand: Expr, width: number): Expr {
  const over = quadratureOf(integrand, width);
  return tabulate({
    what: "MacDonald's bottom",
    gradient: [f`-${integrand}`],
    values(points) {
      const places = points.coordinates().x, known = new Map<number, number>();
      const sorted = [...new Set(places)].sort((a, b) => a - b);
      // Outwards from the end, on either side of it.
      for (
        const side of [
          sorted.filter((p) => p <= end).reverse(),
          sorted.filter((p) => p > end),
        ]
      ) {
        let [last, total] = [end, 0];
        for (const place of side) {
          known.set(place, total += over(place, last));
          last = place;
        }
      }
      return places.map((place) => known.get(place)!);
    },
  });
}

function channelKey(keys: Keys): z.ZodType<{ h: Expr; q: Expr; b: Expr }> {
  const depth = keys.field(["x"]), coefficient = keys.number({ min: 0 }).default(0);
  return object({
    state: z.literal("macdonald"),
    depth,
    /** At x = 0. */
    discharge: keys.positive(),
    manning: coefficient,
    rain: coefficient,
    /** The channel runs from 0 to here, where the bottom is 0. */
    length: keys.positive(),
    /** A hydraulic jump, and the depth beyond it. */
    jump: object({ at: keys.positive(), depth }).optional(),
  }).transform(reporting(({ depth, discharge, manning: n, rain: R, length, jump }) => {
    const g = keys.positive().safeParse(keys.raw.gravity).data ?? DEFAULT_GRAVITY;
    const q = f`${discharge} + ${R} * ${x}`;
    const head = (h: Expr): Expr => f`${h} + ${q}^2 / (2 * ${g} * ${h}^2)`;
    const loss = (h: Expr): Expr =>
      f`${n}^2 * ${q}^2 / ${h}^(10/3) + ${R} * ${q} / (${g} * ${h}^2)`;
    /** The bottom under the depth h, from its height at the end of the reach. */
    const reach = (h: Expr, end: number, height: number): Expr => {
      const lost = integralTo(end, loss(h), WIDEST * length);
      return f`${height} + ${evaluate(head(h), { x: end })} - ${head(h)} + ${lost}`;
    };
    if (!jump) return { h: depth, q, b: reach(depth, length, 0) };

    const { at } = jump,
      [before, after] = [depth, jump.depth]
        .map((h) => evaluate(f`${q}^2 / ${h} + ${g} * ${h}^2 / 2`, { x: at }));
    if (!(Math.abs(before - after) <= BALANCED * before)) {
      throw new InputError(
        `the thrust q^2/h + g h^2/2 is ${figure(before, 6)} before it and ${figure(after, 6)} ` +
          "after, so it would move; give depths that make them equal",
        ["jump"],
      );
    }
    // The bottom has no step at the jump.
    const [there, outlet] = [at, length].map((x) => evaluate(head(jump.depth), { x }));
    const height = outlet - there + quadratureOf(loss(jump.depth), WIDEST * length)(at, length);
    const [upper, lower] = [reach(depth, at, height), reach(jump.depth, length, 0)];
    const either = (one: Expr, other: Expr): Expr => f`if(${x} <= ${at}, ${one}, ${other})`;
    return { h: either(depth, jump.depth), q, b: either(upper, lower) };
  }));
}

export function macdonaldBottom(keys: Keys): z.ZodType<Expr> {
  return channelKey(keys).transform(({ b }) => b);
}

export const macdonald: NamedState = (keys) =>
  channelKey(keys).transform(({ h, q, b }): Flow => (setup) => {
    requireBottom(setup, "macdonald", b, "it the same map as the state");
    return { h, hu: q };
  });
