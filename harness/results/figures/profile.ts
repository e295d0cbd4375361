/** Solutions in one dimension, as curves. */

import { finiteRange, thin } from "../../../support/curves.ts";
import { factored, joined } from "../../../support/labels.ts";
import type { MeasuredRun } from "../../common/measurement.ts";
import type { Plot } from "../../common/plot.ts";
import type { ChartFigure } from "../../formats/figure.ts";
import { finest } from "./choice.ts";
import { fieldOf, labelLess, noteOf, offsetOf, titleOf } from "./field.ts";

/** A curve whose range is less than this share of a chart's would look flat there. */
const VISIBLE = 0.05;

interface Line {
  name: string;
  run: MeasuredRun;
  x: Float64Array;
  y: Float64Array;
  role?: "exact" | "given";
}

/** A formula with its curves. */
interface Bundle {
  text: string;
  variables: string[];
  lines: Line[];
}

function bundleOf(text: string, runs: readonly MeasuredRun[], { window }: Plot): Bundle {
  const [from, to] = window?.x ?? [-Infinity, Infinity], best = finest(runs);
  const fields = runs.map((run) => fieldOf(text, run));
  const lines = fields.flatMap(({ values, role, exact }, r): Line[] => {
    const run = runs[r], { x } = run.solution.coordinates;
    const shown = (all: Float64Array): Float64Array =>
      all.filter((_, i) => x[i] >= from && x[i] <= to);
    const own = { name: text, run, x: shown(x), y: shown(values), role };
    // What the setup gives is drawn from the finest runs alone.
    if (!best.includes(run)) return role ? [] : [own];
    return exact ? [own, { ...own, name: `exact ${text}`, y: shown(exact), role: "exact" }] : [own];
  });
  return { text, variables: fields[0].variables, lines };
}

function spanOf(lines: Line[]): number {
  const [low, high] = finiteRange(...lines.map(({ y }) => y));
  return high - low;
}

/**
 * Formulas share a chart if they are of one variable, or one is given, and neither flattens the
 * other. A given curve always goes with a plain variable, as the bottom does with the surface.
 */
function goTogether(a: Bundle, b: Bundle): boolean {
  const [given, other] = a.lines[0].role ? [a, b] : b.lines[0].role ? [b, a] : [];
  if (given && /^(surface|h)$/.test(other!.text)) return true;
  const related = given || a.variables.some((name) => b.variables.includes(name));
  const least = VISIBLE * spanOf([...a.lines, ...b.lines]);
  return Boolean(related) && spanOf(a.lines) >= least && spanOf(b.lines) >= least;
}

function repeats(a: Line, b: Line): boolean {
  return a.role === b.role && a.y.length === b.y.length && a.y.every((y, i) => y === b.y[i]);
}

function chartOf(plot: Plot, bundles: Bundle[], runs: readonly MeasuredRun[]): ChartFigure {
  const all = bundles.flatMap(({ lines }) => lines), given = all.filter(({ role }) => role);
  const lines = [
    ...all.filter(({ role }) => !role),
    ...given.filter((line, i) => given.findIndex((other) => repeats(line, other)) === i),
  ];
  const offset = plot.range ? 0 : offsetOf(finiteRange(...lines.map(({ y }) => y)));
  const { common, own } = factored(runs.map(({ label }) => label));
  const curves = lines.map(({ name, run, role, x, y }) => {
    const named = (list: Line[]): number => list.filter((other) => other.name === name).length;
    // A curve names its run, unless it stands for all of them.
    const several = named(lines) > 1 || named(all) < finest(runs).length;
    const parts = [(role || bundles.length > 1 || !several) && name, several && own(run.label)];
    const label = parts.filter(Boolean).join(": ");
    return { label, role, ...thin(x, y.map((value) => value - offset)) };
  });
  const names = bundles.map(({ text }) => text);
  const ends = new Set(runs.map((run) => noteOf({ ...run, label: "" })));
  return {
    kind: "chart",
    title: titleOf(plot, names),
    note: runs.length === 1 ? noteOf(runs[0]) : joined(common, ...ends),
    x: "x",
    y: labelLess(names.join(", "), offset),
    range: plot.range,
    curves,
  };
}

function sharing(plot: Plot, runs: readonly MeasuredRun[]): Bundle[][] {
  const charts: Bundle[][] = [];
  for (const bundle of plot.of.map((text) => bundleOf(text, runs, plot))) {
    const chart = charts.find(([first]) => plot.range || goTogether(first, bundle));
    if (chart) chart.push(bundle);
    else charts.push([bundle]);
  }
  return charts;
}

/** A plot's formulas, in the groups that share a chart. */
export function chartGroups(plot: Plot, run: MeasuredRun): string[][] {
  return sharing(plot, [run]).map((bundles) => bundles.map(({ text }) => text));
}

/** A plot's formulas for all of the runs, on as few charts as show them well. */
export function profilesOf(plot: Plot, runs: readonly MeasuredRun[]): ChartFigure[] {
  return sharing(plot, runs).map((bundles) => chartOf(plot, bundles, runs));
}
