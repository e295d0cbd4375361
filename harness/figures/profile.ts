/** Solutions in one dimension, as curves. */

import { finiteRange, thin } from "../../support/curves.ts";
import type { MeasuredRun } from "../checks/check.ts";
import { finest } from "./choice.ts";
import { fieldOf, labelLess, noteOf, offsetOf } from "./field.ts";
import type { ChartFigure, Plot } from "./schema.ts";

interface Line {
  name: string;
  run: MeasuredRun;
  y: Float64Array;
  role?: "exact" | "given";
}

function isSameLine(a: Line, b: Line): boolean {
  return a.role === b.role && a.y.length === b.y.length && a.y.every((y, i) => y === b.y[i]);
}

/** What the setup gives is drawn once, from the finest run, however many runs share it. */
function linesOf({ of }: Plot, runs: readonly MeasuredRun[]): Line[] {
  const best = finest(runs), computed: Line[] = [], given: Line[] = [];
  for (const name of of) {
    for (const run of runs) {
      const { values, role, exact } = fieldOf(name, run);
      if (!role) computed.push({ name, run, y: values });
      if (!best.includes(run)) continue;
      if (role) given.push({ name, run, y: values, role });
      if (exact) given.push({ name: `exact ${name}`, run, y: exact, role: "exact" });
    }
  }
  return [
    ...computed,
    ...given.filter((line, i) => given.findIndex((other) => isSameLine(line, other)) === i),
  ];
}

/** All of a plot's formulas for all of the runs, in one chart. */
export function profileOf(plot: Plot, runs: readonly MeasuredRun[]): ChartFigure {
  const [from, to] = plot.window?.x ?? [-Infinity, Infinity];
  const lines = linesOf(plot, runs).map((line) => {
    const { x } = line.run.solution.coordinates;
    const shown = (_: number, i: number): boolean => x[i] >= from && x[i] <= to;
    return { ...line, x: x.filter(shown), y: line.y.filter(shown) };
  });
  const offset = plot.range ? 0 : offsetOf(finiteRange(...lines.map(({ y }) => y)));
  const curves = lines.map(({ name, run, role, x, y }) => {
    const several = lines.filter((other) => other.name === name).length > 1;
    const parts = [(role || plot.of.length > 1 || !several) && name, several && run.label];
    const label = parts.filter(Boolean).join(": ");
    return { label, role, ...thin(x, y.map((value) => value - offset)) };
  });
  const times = new Set(runs.map((run) => noteOf({ ...run, label: "" })));
  const names = plot.of.join(", ");
  return {
    kind: "chart",
    title: plot.title ?? names,
    note: runs.length === 1 ? noteOf(runs[0]) : [...times].join("; "),
    x: "x",
    y: labelLess(names, offset),
    range: plot.range,
    curves,
  };
}
