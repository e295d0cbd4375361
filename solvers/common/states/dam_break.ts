/** Exact solutions for a dam across the x axis that vanishes at t = 0, over a flat bed. */

import { z } from "zod";
import { f, variable } from "../../../formula/mod.ts";
import { object } from "../../../support/schema.ts";
import type { Conserved, NamedState } from "../flow_key.ts";

/** The depth between the fan and the bore: where the velocities behind the one and the other agree. */
export function stokerDepth(g: number, deep: number, shallow: number): number {
  const mismatch = (h: number): number =>
    2 * (Math.sqrt(g * deep) - Math.sqrt(g * h)) -
    (h - shallow) * Math.sqrt(g * (h + shallow) / (2 * h * shallow));
  let [low, high] = [shallow, deep];
  for (let middle; (middle = (low + high) / 2) > low && middle < high;) {
    if (mismatch(middle) > 0) low = middle;
    else high = middle;
  }
  return low;
}

/** Stoker (1957): a fan runs into the deep water, and a bore into the shallow. */
function stoker(g: number, left: number, right: number, at: number): Conserved {
  const [deep, shallow, direction] = left >= right ? [left, right, 1] : [right, left, -1];
  const [s, t] = [f`${direction} * (${variable("x")} - ${at})`, variable("t")];
  const hm = stokerDepth(g, deep, shallow);
  const [c0, cm] = [Math.sqrt(g * deep), Math.sqrt(g * hm)];
  const um = 2 * (c0 - cm);
  const bore = Math.sqrt(g * hm * (hm + shallow) / (2 * shallow));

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
    }).transform(({ left, right, at }) => ({ gravity }) => stoker(gravity, left, right, at)),
};
