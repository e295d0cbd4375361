/** Errors against a swept key, with reference slopes and the round-off floor. */

import type { Convergence } from "../../harness/formats/results.ts";
import { finiteRange, spread } from "../../support/curves.ts";
import { factored, joined } from "../../support/labels.ts";
import { figure } from "../../support/words.ts";
import { heading } from "../words.ts";
import type { ChartSpec, Line } from "./spec.ts";

const MOST_CURVES = 8, MOST_CHARTS = 4;

/** A floor further below the errors than this factor would only flatten them, and is told in words. */
const NEAR_FLOOR = 1e4;

const short = (value: number): number => Number(value.toPrecision(5));

export function nameOf({ name, quantity }: Convergence): string {
  return heading(name ?? quantity);
}

/** The expected slope, a little below the last two usable levels of a curve. */
function slopeOf({ points, expect }: Convergence): Line[] {
  const usable = points.filter(({ error, floor }) => error > floor).slice(-2);
  if (expect === undefined || usable.length < 2) return [];
  const [coarse, fine] = usable;
  const ratio = Math.max(fine.level / coarse.level, coarse.level / fine.level) ** expect;
  const end = 0.5 * Math.min(fine.error, coarse.error / ratio);
  const y = [end * ratio, end].map(short);
  return [{ label: `order ${figure(expect)}`, role: "slope", x: [coarse.level, fine.level], y }];
}

function chartOf(all: Convergence[], title: string, name: (one: Convergence) => string): ChartSpec {
  const shown = spread(all, MOST_CURVES), points = shown.flatMap((one) => one.points);
  const levels = [...new Set(points.map(({ level }) => level))].sort((a, b) => a - b);
  const floors = levels.map((level) =>
    Math.max(...points.filter((point) => point.level === level).map(({ floor }) => floor))
  );
  const [lowest] = finiteRange(points.map(({ error }) => error || null));
  const floor = Math.max(...floors), near = lowest < NEAR_FLOOR * floor;
  const lastError = ({ points }: Convergence): number => points.at(-1)?.error ?? Infinity;
  const slopes = [...Map.groupBy(shown, ({ expect }) => expect).values()].flatMap((alike) =>
    slopeOf(alike.reduce((a, b) => lastError(b) < lastError(a) ? b : a))
  );
  const { common, own } = factored(shown.map(name));
  const curves = shown.map((one): Line => ({
    label: own(name(one)),
    x: one.points.map(({ level }) => level),
    y: one.points.map(({ error }) => short(error) || null),
  }));
  const floorLine: Line = {
    label: "round-off floor",
    role: "floor",
    x: levels,
    y: floors.map((value) => short(value) || null),
  };
  const notes = [
    !near && floor > 0 && `the round-off floor, ${figure(floor, 2)}, lies below the chart`,
    points.some(({ error }) => error === 0) && "errors of exactly 0 are not drawn",
    shown.length < all.length && `${shown.length} of ${all.length} curves`,
  ];
  return {
    title: `${title} against ${shown[0].over}`,
    note: joined(common, ...notes),
    x: { label: shown[0].over, log: shown[0].kind === "algebraic", ticks: levels },
    y: { label: title, log: true },
    marks: true,
    curves: [...curves, ...slopes, ...near ? [floorLine] : []],
  };
}

/** One chart of all quantities if there is one ladder of runs; otherwise one for each quantity. */
export function convergenceCharts(all: Convergence[]): ChartSpec[] {
  const quantities = Map.groupBy(all, ({ quantity }) => quantity);
  if (quantities.size > 1 && all.every(({ label }) => label === all[0].label)) {
    return [chartOf(all, "Error", nameOf)];
  }
  return [...quantities.values()].slice(0, MOST_CHARTS).map((curves) =>
    chartOf(curves, nameOf(curves[0]), (one) => one.label || nameOf(one))
  );
}
