/** Exact solutions for a dam across the x axis that vanishes at t = 0, over a flat bed. */

import { z } from "zod";
import { f, variable } from "../../../formula/mod.ts";
import { bisect } from "../../../numerics/search.ts";
import { InputError } from "../../../support/errors.ts";
import { object, reporting } from "../../../support/schema.ts";
import type { Conserved, Flow, NamedState } from "../keys/planar_setup.ts";

/** The depth between the fan and the bore: where the velocities behind the one and the other agree. */
function stokerDepth(g: number, deep: number, shallow: number): number {
  const mismatch = (h: number): number =>
    2 * (Math.sqrt(g * deep) - Math.sqrt(g * h)) -
    (h - shallow) * Math.sqrt(g * (h + shallow) / (2 * h * shallow));
  return bisect(shallow, deep, (h) => mismatch(h) > 0)[0];
}

/**
 * Stoker (1957): a fan runs into the deep water, and a bore into the shallow. Where that side is dry
 * the fan reaches all the way to the front, which is the solution of Ritter (1892).
 */
function damBreak(g: number, left: number, right: number, at: number): Conserved {
  const [deep, shallow, direction] = left >= right ? [left, right, 1] : [right, left, -1];
  const [s, t] = [f`${direction} * (${variable("x")} - ${at})`, variable("t")];
  const hm = shallow === 0 ? 0 : stokerDepth(g, deep, shallow);
  const [c0, cm] = [Math.sqrt(g * deep), Math.sqrt(g * hm)];
  const um = 2 * (c0 - cm);
  const bore = shallow === 0 ? um : Math.sqrt(g * hm * (hm + shallow) / (2 * shallow));

  const [ahead, fan, behind] = [-c0, um - cm, bore].map((speed) => f`${s} < ${speed} * ${t}`);
  const c = f`(2 * ${c0} - ${s} / ${t}) / 3`;
  const h = f`if(${ahead}, ${deep}, if(${fan}, ${c}^2 / ${g}, if(${behind}, ${hm}, ${shallow})))`;
  const u = f`if(${ahead}, 0, if(${fan}, 2 * (${c0} - ${c}), if(${behind}, ${um}, 0)))`;
  return { h, hu: f`${direction} * ${h} * ${u}` };
}

export const DAM_BREAKS: Record<string, NamedState> = {
  stoker: (keys) =>
    object({
      state: z.literal("stoker"),
      left: keys.positive(),
      right: keys.positive(),
      at: keys.number().default(0),
    }).transform(({ left, right, at }) => ({ gravity }) => damBreak(gravity, left, right, at)),
  ritter: (keys) =>
    object({
      state: z.literal("ritter"),
      left: keys.number({ min: 0 }).default(0),
      right: keys.number({ min: 0 }).default(0),
      at: keys.number().default(0),
    }).transform(reporting(({ left, right, at }): Flow => {
      if (left > 0 !== right > 0) return ({ gravity }) => damBreak(gravity, left, right, at);
      throw new InputError(
        "give a depth for one of left and right; for both, use the state stoker",
      );
    })),
};
