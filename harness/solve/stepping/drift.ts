/** How far a quantity strays from its start, with each sample held to the bound of its own time. */

import type { Drift, Extreme } from "../../common/measurement.ts";

/** Keeps the sample that takes up most of its bound. With `sign` -1 that is a lower bound. */
export function track(
  extreme: Extreme,
  value: number,
  bound: number,
  time: number,
  sign = 1,
): void {
  const share = value === 0 ? 0 : sign * value / bound;
  const worst = extreme.value === 0 ? 0 : sign * extreme.value / extreme.bound;
  const unset = extreme.bound === 0 && extreme.value === 0;
  if (!unset && (share <= worst || Number.isNaN(worst))) return;
  extreme.value = value;
  extreme.bound = bound;
  extreme.time = time;
}

export function noDrift(): Drift {
  return { worst: { value: 0, bound: 0, time: 0 }, largest: 0, scale: 0, size: 0 };
}

/**
 * `roundoff` is relative to `scale`, the size at which the data are rounded. `size` is that of the
 * quantity itself, which is less for shallow water far from its datum.
 */
export function addDrift(
  drift: Drift,
  time: number,
  change: number,
  roundoff: number,
  scale: number,
  size = scale,
): void {
  drift.scale = Math.max(drift.scale, scale);
  drift.size = Math.max(drift.size, size);
  drift.largest = Math.max(drift.largest, Math.abs(change));
  track(drift.worst, Math.abs(change), roundoff * drift.scale, time);
  if (drift.worst.time === time) drift.sizeThen = drift.size;
}
