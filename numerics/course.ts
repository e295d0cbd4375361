/** The course of formulas in time, looked over before a run: how large they get, and how fast they change. */

import { evaluator, type Expr, leavesOf, postOrder } from "../formula/mod.ts";
import { doublesOf, listOf, mapValues } from "../support/lists.ts";
import type { Points } from "./points.ts";
import { isTime, seriesOf, timeBindings } from "./time_series.ts";

/** A first look at all the points picks this many, half of them the liveliest, for a closer one. */
const FIRST_LOOK = 8, WATCHED = 32;

/** The closer look takes more times for as long as neighbouring ones differ by this share of the range. */
const TIMES = [1024, 8192, 65536], COARSE = 1 / 8;

/** A range below this share of the values is round-off. */
const STEADY = 1e-9;

export interface Course {
  times: Float64Array;
  /** [formula][time]: the largest value at any point, and the least. */
  highest: Float64Array[];
  lowest: Float64Array[];
  /**
   * At each time, how far the formulas have moved since the start: the sum over the intervals of the
   * largest change of any, as a share of its range. A sine moves by 2 in a period.
   */
  travel: Float64Array;
}

/** The times within a run at which the tables in some formulas have a row. */
export function rowTimes(exprs: readonly Expr[], end: number): Float64Array {
  const all = postOrder(exprs).flatMap((leaf) => [...seriesOf(leaf)?.times ?? []]);
  return Float64Array.from(new Set(all.filter((t) => t > 0 && t < end))).sort();
}

/** From 0 to `end`, unevenly, so that no period can hide between them. */
function unevenTimes(count: number, end: number): number[] {
  const golden = (Math.sqrt(5) - 1) / 2;
  return listOf(count + 1, (i) => i === count ? end : end * (i + (i * i * golden % 1) / 2) / count);
}

/** [time][formula][point] */
type Samples = Float64Array[][];

function summarise(times: Float64Array, samples: Samples): Course {
  const course: Course = { times, highest: [], lowest: [], travel: new Float64Array(times.length) };
  const moves = new Float64Array(times.length);
  samples[0].forEach((first, formula) => {
    const [highest, lowest] = [-Infinity, Infinity].map((start) => times.map(() => start));
    const change = new Float64Array(times.length);
    let range = 0, size = 0;
    for (let point = 0; point < first.length; point++) {
      let low = Infinity, high = -Infinity, before = first[point];
      for (let i = 0; i < times.length; i++) {
        // What is not a number is left for the run to meet, and to name.
        const value = samples[i][formula][point];
        if (!Number.isFinite(value)) continue;
        highest[i] = Math.max(highest[i], value);
        lowest[i] = Math.min(lowest[i], value);
        change[i] = Math.max(change[i], Math.abs(value - before) || 0);
        low = Math.min(low, value);
        high = Math.max(high, before = value);
      }
      range = Math.max(range, high - low);
      size = Math.max(size, high, -low);
    }
    course.highest.push(highest);
    course.lowest.push(lowest);
    if (range > STEADY * size) change.forEach((by, i) => moves[i] = Math.max(moves[i], by / range));
  });
  for (let i = 1; i < times.length; i++) course.travel[i] = course.travel[i - 1] + moves[i];
  return course;
}

/** The course of `exprs` from 0 to `end`, at the points `among`. */
export function courseOf(
  points: Points,
  among: readonly number[],
  exprs: readonly Expr[],
  end: number,
): Course {
  const decided = points.decide(exprs), everywhere = points.bindings(decided);
  const [valuesOf, timeAt] = [evaluator(decided), timeBindings(decided)];
  const sample = (chosen: readonly number[], times: Iterable<number>): Samples => {
    const place = mapValues(everywhere, (all) => doublesOf(chosen.length, (i) => all[chosen[i]]));
    return Array.from(times, (t) => valuesOf(Object.assign(place, timeAt(t)), chosen.length));
  };
  const leaves = leavesOf(decided);
  let watched = leaves.every(isTime) ? among.slice(0, 1) : among;
  if (!leaves.some(isTime) || end === 0) {
    const [values] = sample(watched, [0]);
    return summarise(Float64Array.of(0, end), [values, values]);
  }
  if (watched.length > WATCHED) {
    const look = sample(among, unevenTimes(FIRST_LOOK, end)).flat(), half = WATCHED / 2;
    const size = among.map((_, i) => look.reduce((all, values) => all + Math.abs(values[i]), 0));
    const liveliest = [...among.keys()].sort((a, b) => size[b] - size[a]).slice(0, half);
    const spread = listOf(half, (i) => Math.floor((i + 0.5) * among.length / half));
    watched = [...liveliest, ...spread].map((i) => among[i]);
  }
  for (let level = 0;; level++) {
    const count = TIMES[level];
    const times = Float64Array.from(new Set([...unevenTimes(count, end), ...rowTimes(exprs, end)]))
      .sort();
    const course = summarise(times, sample(watched, times));
    if (level === TIMES.length - 1 || course.travel.at(-1)! < COARSE * times.length) return course;
  }
}
