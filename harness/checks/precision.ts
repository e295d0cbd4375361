/** What a run's precision, or the digits of its output, leave unsettled, and how to say so. */

import { figure } from "../../support/words.ts";
import type { MeasuredRun } from "../common/measurement.ts";

type Precision = Pick<MeasuredRun, "epsilon" | "resolution" | "floor">;

export function isSingle({ epsilon }: Precision): boolean {
  return epsilon > Number.EPSILON;
}

export function isCoarse(run: Precision): boolean {
  return isSingle(run) || Boolean(run.resolution);
}

export function digitsOf(resolution: number): number {
  return Math.round(1 - Math.log10(resolution));
}

export function percent(share: number): string {
  return `${figure(100 * share, 2)}%`;
}

/**
 * How far a value of this scale may be from the one that doubles, printed in full, would have given.
 * Tolerances are stated for those, so they get no such benefit of the doubt.
 */
export function blurOf(run: Precision, scale: number): number {
  return Math.max(isSingle(run) ? run.floor : 0, run.resolution ?? 0) * scale || 0;
}

/** The usual round-off of a value of this scale, as results record it for later comparisons. */
export function floorOf(run: Precision, scale: number): number | undefined {
  const floor = run.floor * scale;
  return Number.isFinite(floor) ? Number(floor.toPrecision(2)) : undefined;
}

/** The cause and the remedy, to follow "and". */
export function coarseness(run: Precision): string {
  if (run.resolution) {
    return `the ${digitsOf(run.resolution)} digits of the output cannot settle that; print 17`;
  }
  return isSingle(run)
    ? "single precision cannot settle that; run it in double precision"
    : "round-off at the size of these data cannot settle that; move the datum nearer to the " +
      "water, take a larger disturbance, or end sooner";
}
