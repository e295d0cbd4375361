/** A check's value and bound across commits, and the counts of verdicts. */

import { type Call, LETTERS } from "../../harness/formats/history.ts";
import { type Curve, extremes, finiteRange, spread } from "../../support/curves.ts";
import { listOf } from "../../support/lists.ts";
import type { ChartSpec, Line, Scale } from "../charts/spec.ts";
import type { Timeline, Track } from "./tracks.ts";
import { labelOf } from "./words.ts";

const STRETCHES = 60, MARKED = 40;

/** Without the inside of level stretches; and if it is still long, its peaks and gaps alone. */
function curveOf(calls: number[], y: (number | null)[]): Curve {
  let kept: number[] = [];
  for (let i = 0; i < y.length; i++) {
    const isEnd = i === 0 || i === y.length - 1;
    if (isEnd || y.length <= MARKED || y[i] !== y[i - 1] || y[i] !== y[i + 1]) kept.push(i);
  }
  if (kept.length > 2 * STRETCHES) kept = extremes(y.map((value) => value ?? NaN), STRETCHES);
  return { x: kept.map((i) => calls[i] + 1), y: kept.map((i) => y[i]) };
}

function commitAxis(calls: Call[], curves: Curve[]): Scale {
  const inGit = calls.every(({ commit }) => commit);
  const ticks = spread(listOf(calls.length, (i) => i + 1), inGit ? 5 : 3);
  const named = [...ticks, ...curves.flatMap(({ x }) => x)];
  const margin = Math.max(0.04 * calls.length, 0.3);
  return {
    label: inGit ? "commit" : "call",
    range: [1 - margin, calls.length + margin],
    ticks,
    names: Object.fromEntries(named.map((x) => [x, labelOf(calls[x - 1])])),
  };
}

/** None if the check never had a value. */
export function trackChart({ calls }: Timeline, track: Track): ChartSpec[] {
  const { rows, changes: [first] } = track, values = rows.map((row) => row[3] ?? null);
  if (values.every((value) => value === null)) return [];
  const bounds = rows.map((row) => row[4]);
  const bound = (label: string, end: number): Line => ({
    label,
    role: "floor",
    ...curveOf(
      track.calls,
      bounds.map((one) => Array.isArray(one) ? one[end] : one ?? null),
    ),
  });
  const curves: Line[] = [
    { label: "value", ...curveOf(track.calls, values) },
    ...bounds.some(Array.isArray)
      ? [bound("lower bound", 0), bound("upper bound", 1)]
      : bounds.some((one) => typeof one === "number")
      ? [bound("bound", 0)]
      : [],
  ];
  const [low, high] = finiteRange(...curves.map(({ y }) => y));
  if (first) {
    const label = `first change: ${labelOf(calls[first.call])}`, x = first.call + 1;
    curves.push({ label, role: "given", x: [x, x], y: [low, high] });
  }
  return [{
    title: `${rows.at(-1)![0]}: value and bound`,
    x: commitAxis(calls, curves),
    y: { label: "value", log: low > 0 && high > 30 * low },
    curves,
    marks: rows.length <= MARKED,
  }];
}

/** How many of a call's checks have each verdict, by its letter. */
export function tallyOf({ experiments }: Call): Record<string, number> {
  const tally: Record<string, number> = {};
  for (const experiment of experiments) {
    for (const check of experiment[3]) tally[check[1]] = (tally[check[1]] ?? 0) + 1;
  }
  return tally;
}

/** None if every check has always passed. */
export function tallyChart({ calls }: Timeline): ChartSpec[] {
  const tallies = calls.map(tallyOf);
  const curves = Object.entries(LETTERS)
    .filter(([letter]) => letter !== "p" && tallies.some((tally) => tally[letter]))
    .map(([letter, label]) => (
      { label, ...curveOf([...calls.keys()], tallies.map((tally) => tally[letter] ?? 0)) }
    ));
  if (curves.length === 0 || calls.length < 2) return [];
  const [, most] = finiteRange(...curves.map(({ y }) => y));
  const few = listOf(most + 1, (n) => n);
  return [{
    title: "Checks that do not pass",
    x: commitAxis(calls, curves),
    y: {
      label: "checks",
      range: [-0.05 * most, 1.05 * most],
      ...most < 6 && { ticks: few, names: few.map(String) },
    },
    curves,
    marks: calls.length <= MARKED,
  }];
}
