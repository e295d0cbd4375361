/**
 * Steady flow without friction, Mantri et al. (12): hu = q and g (h + b) + u^2 / 2 = E. Where there
 * is a root there are two, one on each side of the critical depth.
 */

import { figure } from "../../../support/words.ts";
import type { Channel } from "./channel.ts";

export type Branch = "subcritical" | "supercritical";

/** A steady flow along x, as it is at one place. */
export interface Stream {
  /** The discharge hu, which is the same everywhere. */
  q: number;
  at: number;
  /** g (h + b) + u^2 / 2, and the transverse velocity. */
  E: number;
  v: number;
  branch(x: number): Branch;
}

/** Depths and transverse velocities at some points. */
export interface Profile {
  h: Float64Array;
  v: Float64Array;
}

export function criticalDepth(g: number, q: number): number {
  return Math.cbrt(q * q / g);
}

/** The least E with which the discharge q passes over the height b. */
export function criticalEnergy(g: number, q: number, b: number): number {
  return g * (b + 1.5 * criticalDepth(g, q));
}

/**
 * NaN where there is no root. With r = h / hc and e the energy above the critical one, over g hc, the
 * cubic is (1 - 1/r)^2 (r + 1/2) = e. Its square root has a simple root even at the critical depth,
 * and is concave, so Newton's method climbs to it from below.
 */
export function bernoulliDepth(g: number, q: number, E: number, b: number, branch: Branch): number {
  const hc = criticalDepth(g, q), excess = E - criticalEnergy(g, q, b);
  // One rounding of E would move a double root by its square root.
  if (Math.abs(excess) <= 4 * Number.EPSILON * (Math.abs(E) + g * Math.abs(b))) return hc;
  const e = excess / (g * hc), deep = branch === "subcritical";
  if (!(e > 0)) return NaN;
  const target = deep ? Math.sqrt(e) : -Math.sqrt(e);
  let r = deep ? 1 + e : 1 / Math.sqrt(3 + 2 * e);
  for (;;) {
    const root = Math.sqrt(r + 0.5), factor = (r - 1) / r;
    const next = r - (factor * root - target) / (root / (r * r) + factor / (2 * root));
    if (!(next > r)) return r * hc;
    r = next;
  }
}

/** The depths at x, where the bottom is b and the energy E(i). Throws InputError where there is none. */
export function bernoulliDepths(
  channel: Channel,
  { q, branch }: Stream,
  x: Float64Array,
  b: Float64Array,
  E: (i: number) => number,
): Float64Array {
  const { g } = channel;
  const h = x.map((place, i) => bernoulliDepth(g, q, E(i), b[i], branch(place)));
  const rootless = [...h.keys()].filter((i) => Number.isNaN(h[i]));
  if (rootless.length === 0) return h;
  const i = rootless.reduce((one, other) => b[other] > b[one] ? other : one);
  if (!Number.isFinite(b[i])) {
    throw channel.refuse(`the bottom is ${b[i]} at x = ${figure(x[i], 5)}; check its formula`);
  }
  throw channel.refuse(
    `there is no steady depth at x = ${figure(x[i], 5)}: to carry the discharge ${figure(q, 7)} ` +
      `over the bottom there, ${figure(b[i], 7)}, takes an energy of at least ` +
      `${figure(criticalEnergy(g, q, b[i]), 12)}, and the flow has ${figure(E(i), 12)}; ` +
      "give it more energy, or give regime: transcritical with neither depth nor energy",
  );
}
