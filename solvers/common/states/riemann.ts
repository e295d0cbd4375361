/**
 * Two uniform states that meet at x = `at`: over a flat bed (Toro 2001), and over a step (Alcrudo and
 * Benkhaldoun 2001). The solution depends on (x - at) / t alone.
 */

import { z } from "zod";
import { type Expr, f, variable } from "../../../formula/mod.ts";
import { bisect } from "../../../numerics/search.ts";
import { InputError } from "../../../support/errors.ts";
import { object } from "../../../support/schema.ts";
import type { Conserved, Flow, NamedState } from "../keys/planar_setup.ts";
import { requireBottom, requireFlat } from "./bed.ts";
import { bernoulliDepth } from "./bernoulli.ts";

export interface State {
  h: number;
  u: number;
}

/** The state far away on one side, and the one that its wave leaves behind. */
type Wave = [outer: State, inner: State];

const t = variable("t");

/** The velocity that is lost across a left wave from the depth k to h: a fan, or a shock if h > k. */
export function velocityLost(g: number, h: number, k: number): number {
  return h <= k
    ? 2 * (Math.sqrt(g * h) - Math.sqrt(g * k))
    : (h - k) * Math.sqrt(g * (h + k) / (2 * h * k));
}

/** h and hu about a left wave, at the distance s from the origin. */
function leftWave(g: number, [outer, inner]: Wave, s: Expr): Expr[] {
  const [before, after] = [outer, inner].map(({ h, u }) => [h, h * u]);
  if (inner.h > outer.h) {
    const speed = outer.u - Math.sqrt(g * inner.h * (inner.h + outer.h) / (2 * outer.h));
    return before.map((value, i) => f`if(${s} < ${speed} * ${t}, ${value}, ${after[i]})`);
  }
  const [head, tail] = [outer, inner].map(({ h, u }) => f`${s} <= ${u - Math.sqrt(g * h)} * ${t}`);
  const invariant = outer.u + 2 * Math.sqrt(g * outer.h);
  const h = f`(${invariant} - ${s} / ${t})^2 / (9 * ${g})`;
  return [h, f`${h} * (${invariant} + 2 * ${s} / ${t}) / 3`].map((fan, i) =>
    f`if(${head}, ${before[i]}, if(${tail}, ${fan}, ${after[i]}))`
  );
}

/** The right wave is a left one in a mirror. They part along a ray of the speed `between`. */
function joined(g: number, left: Wave, right: Wave, between: number, at: number): Conserved {
  const s = f`${variable("x")} - ${at}`, onLeft = f`${s} < ${between} * ${t}`;
  const [hL, qL] = leftWave(g, left, s);
  const [hR, qR] = leftWave(g, right.map(({ h, u }) => ({ h, u: -u })) as Wave, f`-${s}`);
  return { h: f`if(${onLeft}, ${hL}, ${hR})`, hu: f`if(${onLeft}, ${qL}, -${qR})` };
}

function overFlatBed(g: number, L: State, R: State, at: number): Conserved {
  const fronts = [L.u + 2 * Math.sqrt(g * L.h), R.u - 2 * Math.sqrt(g * R.h)];
  if (L.h === 0 || R.h === 0 || fronts[0] <= fronts[1]) {
    const [left, right] = fronts.map((u) => ({ h: 0, u }));
    return joined(g, [L, left], [R, right], fronts[L.h > 0 ? 0 : 1], at);
  }
  const tooShallow = (h: number): boolean =>
    velocityLost(g, h, L.h) + velocityLost(g, h, R.h) < L.u - R.u;
  let most = Math.max(L.h, R.h);
  while (tooShallow(most)) most *= 2;
  const [, h] = bisect(0, most, tooShallow), middle = { h, u: L.u - velocityLost(g, h, L.h) };
  return joined(g, [L, middle], [R, middle], middle.u, at);
}

export const riemann: NamedState = (keys) => {
  const side = object({ h: keys.number({ min: 0 }), u: keys.number().default(0) });
  return object({
    state: z.literal("riemann"),
    left: side,
    right: side,
    at: keys.number().default(0),
  }).transform(({ left, right, at }): Flow => (setup) => {
    requireFlat(setup, "riemann");
    return overFlatBed(setup.gravity, left, right, at);
  });
};

/** The subcritical states on the two sides of the step, which share their discharge and their head. */
function statesAtStep(g: number, left: number, right: number, rise: number): State[] {
  const pair = (h1: number): State[] => {
    const u1 = -velocityLost(g, h1, left), q = h1 * u1;
    const h2 = bernoulliDepth(g, q, g * h1 + u1 * u1 / 2, rise, "subcritical");
    return [{ h: h1, u: u1 }, { h: h2, u: q / h2 }];
  };
  const mismatch = (h1: number): number => {
    const { h, u } = pair(h1)[1];
    return velocityLost(g, h, right) - u;
  };
  // Below 4/9 of its depth the fan is supercritical. Where the step chokes the flow, there is no h2.
  const [low, high] = bisect(4 / 9 * left, left, (h1) => !(mismatch(h1) > 0));
  if (left > right + rise && mismatch(low) <= 0) return pair(high);
  throw new InputError(
    "the state step needs a subcritical flow from left to right; " +
      `give a depth left that is above right + rise = ${right + rise}, but nearer to it`,
    ["exact"],
  );
}

/** That the head is kept across the step is a choice of model; a scheme may make another. */
export const step: NamedState = (keys) =>
  object({
    state: z.literal("step"),
    left: keys.positive(),
    right: keys.positive(),
    rise: keys.number(),
    at: keys.number().default(0),
  }).transform(({ left, right, rise, at }): Flow => (setup) => {
    const g = setup.gravity, b = f`if(${variable("x")} < ${at}, 0, ${rise})`;
    requireBottom(setup, "step", b, `if(x < ${at}, 0, ${rise})`);
    const [one, two] = statesAtStep(g, left, right, rise);
    return joined(g, [{ h: left, u: 0 }, one], [{ h: right, u: 0 }, two], 0, at);
  });

/**
 * Mangeney et al. (2000), without friction: a layer that is let go on the slope b = -slope x. In a
 * frame that falls with the acceleration g slope, it is Ritter's dam break.
 */
export const slopeDam: NamedState = (keys) =>
  object({
    state: z.literal("slope-dam"),
    depth: keys.positive(),
    slope: keys.number(),
    at: keys.number().default(0),
  }).transform(({ depth, slope, at }): Flow => (setup) => {
    const g = setup.gravity, x = variable("x"), m = g * slope;
    requireBottom(setup, "slope-dam", f`-${slope} * ${x}`, `${-slope} * x`);
    const front = { h: 0, u: 2 * Math.sqrt(g * depth) };
    const [h, hu] = leftWave(g, [{ h: depth, u: 0 }, front], f`${x} - ${at} - ${m} * ${t}^2 / 2`);
    return { h, hu: f`${hu} + ${h} * ${m} * ${t}` };
  });
