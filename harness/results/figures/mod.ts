/** The figures of an experiment, from its runs' solutions. */

import type { Chart } from "../../../solvers/solver.ts";
import { digitsFor, finiteRange, spread, thin } from "../../../support/curves.ts";
import { below, InputError } from "../../../support/errors.ts";
import { figure } from "../../../support/words.ts";
import type { MeasuredRun } from "../../common/measurement.ts";
import type { Plot } from "../../common/plot.ts";
import { select } from "../../common/selection.ts";
import type { ChartFigure, Figure } from "../../formats/figure.ts";
import { fewOf, finest } from "./choice.ts";
import { filmsOf } from "./film.ts";
import { flattened } from "./flatten.ts";
import { mapsOf } from "./map.ts";
import { profilesOf } from "./profile.ts";

/** The most runs that one plot shows: as curves in a chart, and as maps side by side. */
const MOST_CURVES = 6, MOST_MAPS = 4;

/** The most runs that are drawn unasked. */
const MOST_UNASKED = 2;

const MOST_BAND_POINTS = 200;

function isLine({ solution: { dimension } }: MeasuredRun): boolean {
  return dimension === 1;
}

/** Runs on different intervals cannot share a chart. */
function domainOf({ solution: { coordinates: { x }, rule } }: MeasuredRun): string {
  // Cell centres stop half a cell short of each end.
  const half = rule.abscissae.length === 1 && x.length > 1 ? (x[1] - x[0]) / 2 : 0;
  const [left, right] = [x[0] - half, x[x.length - 1] + half];
  return `${figure(right - left, 2)} ${Math.round(20 * left / (right - left))}`;
}

function isBlank(drawn: Figure): boolean {
  return drawn.kind === "map" ? !drawn.extremes : drawn.curves.every(({ x }) => x.length === 0);
}

function drawPlot(plot: Plot, runs: readonly MeasuredRun[]): Figure[] {
  const films = plot.frames ? runs.flatMap((run) => filmsOf(plot, run)) : [];
  if (films.length > 0) return films;
  const domains = [...Map.groupBy(runs.filter(isLine), domainOf).values()];
  const planes = finest(runs.filter((run) => !isLine(run)), plot.where);
  return [
    ...spread(domains, MOST_MAPS).flatMap((group) =>
      profilesOf(plot, fewOf(group, MOST_CURVES, plot.where))
    ),
    ...spread(planes, MOST_MAPS).flatMap((run) => mapsOf(plot, run)),
  ];
}

/** The surface over its bottom; then the discharge along a line, or the error over a plane. */
function defaultPlots(runs: readonly MeasuredRun[]): Plot[] {
  const [run] = runs, { final, exact } = run.solution;
  const shared = Object.keys(final).filter((name) =>
    runs.every((one) => name in one.solution.final)
  );
  const level = ["surface", "h"].find((name) => shared.includes(name)) ?? shared[0];
  if (level === undefined) return [];
  const [low, high] = finiteRange(shared.includes("b") ? final.b : []),
    bottom = high > low ? ["b"] : [];
  if (isLine(run)) {
    return [{ of: [level, ...bottom] }, ...shared.includes("hu") ? [{ of: ["hu"] }] : []];
  }
  return [{ of: [level, ...exact?.[level] ? [`${level} - exact.${level}`] : bottom] }];
}

function defaultFigures(runs: readonly MeasuredRun[]): Figure[] {
  const moved = runs.filter(({ metrics }) => metrics.steps?.value !== 0);
  const shown = spread(finest(moved), MOST_UNASKED);
  const lines = [...Map.groupBy(shown.filter(isLine), domainOf).values()];
  const planes = shown.filter((run) => !isLine(run)).slice(0, 1).map((run) => [run]);
  return [...lines, ...planes].flatMap((group) =>
    defaultPlots(group).flatMap((plot) => drawPlot(plot, group))
  );
}

function chartOf({ curves, band, ...names }: Chart, note: string): ChartFigure {
  const chart: ChartFigure = {
    kind: "chart",
    ...names,
    note,
    curves: curves.map(({ label, x, y }) => ({ label, ...thin(x, y) })),
  };
  if (!band) return chart;
  const { x, low, high } = band;
  const whole = [...x.keys()].filter((i) => Number.isFinite(x[i] + low[i] + high[i]));
  const pick = (values: number[]): number[] => {
    const range = finiteRange(values), digits = digitsFor(range, (range[1] - range[0]) / 1000);
    return spread(whole, MOST_BAND_POINTS).map((i) => Number(values[i].toPrecision(digits)));
  };
  return { ...chart, band: { label: band.label, x: pick(x), low: pick(low), high: pick(high) } };
}

/** Throws InputError, with a key below `plots`, for a plot that cannot be drawn. */
export function figuresOf(
  plots: readonly Plot[] | undefined,
  runs: readonly MeasuredRun[],
): Figure[] {
  const solved = runs.filter(({ solution }) => solution.weights.length > 0).map(flattened);
  const asked = plots?.flatMap((plot, i) => {
    if (solved.length === 0) {
      if (runs.length === 0) return [];
      throw new InputError("these runs report no fields; remove the plot", [i]);
    }
    const chosen = below([i, "where"], () => select(solved, plot.where));
    const figures = below([i, "of"], () => drawPlot(plot, chosen));
    if (plot.window && figures.every(isBlank)) {
      throw new InputError("nothing lies in it; give it in the units of the axes", [i, "window"]);
    }
    return figures;
  });
  const charted = spread(finest(runs.filter(({ charts }) => charts.length > 0)), MOST_UNASKED);
  return [
    ...asked ?? defaultFigures(solved),
    ...charted.flatMap(({ charts, label }) => charts.map((chart) => chartOf(chart, label))),
  ];
}
