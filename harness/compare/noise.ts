/** How far two calls' values of one quantity can differ by round-off alone. */

import { roundoffOf } from "../common/roundoff.ts";
import type { RunResult } from "../formats/results.ts";

/** A value with its usual round-off, which is `estimated` if the results did not record it. */
export interface Noisy {
  value: number;
  floor: number;
  estimated?: boolean;
}

/** Each of the two values may be off by twice its usual round-off. */
export const FLOORS = 4;

/**
 * A flow that moves amplifies round-off, and a fixture allows it about this many floors. So much is
 * excused only while it leaves the first three digits of the value alone.
 */
const AMPLIFIED = 256, UNSEEN = 1e-3;

export function noiseOf(...values: Noisy[]): number {
  const recorded = values.filter(({ estimated }) => !estimated);
  const floor = Math.max(...(recorded.length > 0 ? recorded : values).map((one) => one.floor));
  const size = Math.min(...values.map(({ value }) => Math.abs(value)));
  // A floor may be 0, as that of a count is, and a formula still rounds its value.
  const least = Math.max(floor, Number.EPSILON * size);
  return Math.max(FLOORS * least, Math.min(AMPLIFIED * least, UNSEEN * size));
}

export function hasMoved(before: Noisy, after: Noisy): boolean {
  return Math.abs(after.value - before.value) > noiseOf(before, after);
}

const EXTREME = /^(initial|final)\..*\.(min|max)$/, TOTAL = /^(initial|final)\..*\.integral$/;

/**
 * For results of the first release: the floor of data as large as any in the runs, with each step
 * taken for a unit step.
 */
export function estimatedFloor(runs: readonly RunResult[], quantity: string): number {
  const sizes = /integral|entropy/.test(quantity) ? TOTAL : EXTREME;
  return runs.reduce((most, { metrics, precision }) => {
    const epsilon = precision === "single" ? 2 ** -23 : Number.EPSILON, steps = metrics.steps ?? 1;
    const own = Object.keys(metrics).filter((name) => sizes.test(name));
    const size = Math.max(0, ...own.map((name) => Math.abs(metrics[name]))) || 1;
    return Math.max(most, size * roundoffOf(epsilon, steps, steps, 1).floor);
  }, 0);
}
