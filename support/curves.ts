/** Curves made small enough to store and draw, without losing a peak or a jump. */

import { listOf } from "./lists.ts";
import { figure } from "./words.ts";

/** Null is a gap. */
export interface Curve {
  x: number[];
  y: (number | null)[];
}

/** About the number of pixels across a chart. */
const RESOLUTION = 600;
const MOST_POINTS = 400;

/** The least and the greatest of the finite values; Infinity and -Infinity if there are none. */
export function finiteRange(...lists: ArrayLike<number | null>[]): [low: number, high: number] {
  let low = Infinity, high = -Infinity;
  for (const list of lists) {
    for (let i = 0; i < list.length; i++) {
      const value = list[i];
      if (value === null || !Number.isFinite(value)) continue;
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return [low, high];
}

/** The significant digits that tell values a `step` apart, within a range. */
export function digitsFor([low, high]: readonly number[], step: number): number {
  const digits = Math.ceil(Math.log10(Math.max(Math.abs(low), Math.abs(high)) / step)) + 1;
  return Number.isFinite(digits) ? Math.max(1, Math.min(17, digits)) : 6;
}

/** A computed value, with the digits that show how far it is from a stated one. */
export function besideStated(computed: number, stated: number): string {
  const digits = digitsFor([computed, stated], Math.abs(computed - stated));
  return figure(computed, Math.max(4, Math.min(8, digits)));
}

/** The ends of each of a number of equal stretches, its lowest and highest point, and a gap if any. */
export function extremes(y: ArrayLike<number>, stretches: number): number[] {
  const kept = new Set([0, y.length - 1]);
  for (let s = 0; s < stretches; s++) {
    const [from, to] = [s, s + 1].map((k) => Math.floor(k * y.length / stretches));
    let low = -1, high = -1, gap = -1;
    for (let i = from; i < to; i++) {
      if (!Number.isFinite(y[i])) gap = i;
      else if (low < 0) low = high = i;
      else if (y[i] < y[low]) low = i;
      else if (y[i] > y[high]) high = i;
    }
    for (const i of [low, high, gap]) if (i >= 0) kept.add(i);
  }
  return [...kept].sort((a, b) => a - b);
}

/** Drops the points that lie within a pixel of the line through their neighbours, then rounds. */
export function thin(x: ArrayLike<number>, y: ArrayLike<number>): Curve {
  const ranges = [x, y].map((values) => finiteRange(values));
  const [dx, dy] = ranges.map(([low, high]) => (high - low) / RESOLUTION);
  const straighten = (points: number[]): number[] => {
    const kept = points.slice(0, 1);
    for (let from = 0, to = 2; to <= points.length; to++) {
      const a = points[from], b = points[to];
      let straight = to < points.length;
      for (let k = from + 1; straight && k < to; k++) {
        const i = points[k], share = (x[i] - x[a]) / (x[b] - x[a]);
        straight = share >= 0 && share <= 1 &&
          Math.abs(y[a] + share * (y[b] - y[a]) - y[i]) <= dy / 2;
      }
      if (!straight) kept.push(points[from = to - 1]);
    }
    return kept;
  };
  let points = straighten(
    y.length > 2 * RESOLUTION ? extremes(y, RESOLUTION) : listOf(y.length, (i) => i),
  );
  if (points.length > MOST_POINTS) points = straighten(extremes(y, MOST_POINTS / 2));
  points = points.filter((i) => Number.isFinite(x[i]));
  const [xDigits, yDigits] = [digitsFor(ranges[0], dx), digitsFor(ranges[1], dy)];
  return {
    x: points.map((i) => Number(x[i].toPrecision(xDigits))),
    y: points.map((i) => Number.isFinite(y[i]) ? Number(y[i].toPrecision(yDigits)) : null),
  };
}

/** At most `most` entries, evenly spread, the first and the last among them. */
export function spread<T>(list: readonly T[], most: number): T[] {
  if (list.length <= most) return [...list];
  if (most === 1) return list.slice(-1);
  return listOf(most, (i) => list[Math.round(i * (list.length - 1) / (most - 1))]);
}
