/** The measurement of an outside program, from its solution, its totals in time and its own metrics. */

import { largestMagnitude } from "../../../numerics/quadrature.ts";
import { Breakdown, InputError } from "../../../support/errors.ts";
import { sha256 } from "../../../support/files.ts";
import { mapValues } from "../../../support/lists.ts";
import type { FilmOrder } from "../../common/film.ts";
import type { Measurement } from "../../common/measurement.ts";
import type { Metrics } from "../../common/norms.ts";
import { roundoffOf } from "../../common/roundoff.ts";
import type { SeriesOutput } from "../../plan/command/program.ts";
import { type CommandSetup, longForm } from "../../plan/command/setup.ts";
import { addDrift, noDrift } from "../stepping/drift.ts";
import { Trace } from "../stepping/trace.ts";
import { fromSolution } from "./measure_solution.ts";
import { NOWHERE, type Part } from "./part.ts";
import { PrintedEntropy } from "./printed_entropy.ts";
import type { NamedTable } from "./read/columns.ts";
import { resolutionOf } from "./read/digits.ts";
import { readMetrics } from "./read/metrics.ts";
import type { Outputs } from "./read/outputs.ts";
import { readSeries, requireWholeRun } from "./read/series.ts";
import { readSolution } from "./read/solution.ts";

/** Each column is a total over the domain, but for t and `supplied`, the entropy that has come in. */
function fromSeries(read: NamedTable, setup: CommandSetup, epsilon: number): Part {
  const { file: name, columns: { t, supplied, ...totals } } = read;
  const { digits } = longForm(setup.output.series!) as SeriesOutput;
  const resolutionFor = (columns: string[]): number => {
    const scale = largestMagnitude(totals.h ?? [setup.scale]);
    const written = columns.map((column) => ({
      values: totals[column],
      printed: read.printed[column],
      scale,
    }));
    return resolutionOf(written, digits);
  };
  if (!t || t.length < 2 || t[0] === t.at(-1)) {
    throw new InputError(
      `${name} needs a column t, and rows for two times at least; it may be partial`,
    );
  }
  requireWholeRun(name, t, setup.time.end);
  // A column such as the length of the step is often printed shorter than the totals that matter.
  const vital = ["h", "hu", "hv", "entropy"].filter((column) => totals[column]);
  const resolution = resolutionFor(vital.length > 0 ? vital : Object.keys(totals));
  const metrics: Metrics = {}, series: Measurement["series"] = {}, drift: Measurement["drift"] = {};
  for (const [column, values] of Object.entries(totals)) {
    // A momentum that totals zero is still rounded at the size of the mass that moves.
    const scale = Math.max(largestMagnitude(values), largestMagnitude(totals.h ?? [setup.scale]));
    const change = new Trace(), watched = drift[`${column}.integral`] = noDrift();
    t.forEach((time, i) => {
      // A row may stand for many steps, so the early rows of a short table get the last one's bound.
      const rows = Math.max(i + 1, Math.min(t.length, 64));
      change.add(time, values[i] - values[0]);
      addDrift(watched, time, change.last, roundoffOf(epsilon, rows, rows, 1).integral, scale);
    });
    watched.printed = (vital.includes(column) ? resolution : resolutionFor([column])) * scale;
    const readings = {
      initial: values[0],
      final: values.at(-1)!,
      change: change.last,
      drift: Math.max(change.highest, -change.lowest),
    };
    for (const [which, value] of Object.entries(readings)) {
      metrics[`${which}.${column}.integral`] = { value, scale };
    }
    series[`change.${column}`] = change.series();
  }
  if (!totals.entropy) return { metrics, series, drift, resolution, unitSteps: t.length };
  // The program's own sum is taken to be a plain one, over about as many cells as it has steps.
  const budget = new PrintedEntropy(epsilon * Math.sqrt(t.length), resolutionFor(["entropy"]));
  const size = largestMagnitude(totals.entropy);
  t.forEach((time, i) => budget.record(time, totals.entropy[i], size, supplied?.[i]));
  const own = budget.results();
  return {
    metrics: { ...metrics, ...own.metrics },
    series: { ...series, ...own.series },
    drift,
    entropy: own.entropy,
    resolution,
    unitSteps: t.length,
  };
}

/** Throws Breakdown for a value that is not finite, and InputError for any other fault of the files. */
export async function measure(
  outputs: Outputs,
  setup: CommandSetup,
  epsilon: number,
  orders?: FilmOrder[],
): Promise<Measurement> {
  const { solution, series, metrics: reported } = setup.output;
  const own = reported === undefined ? {} : readMetrics(outputs, reported);
  const parts: Part[] = [{
    metrics: mapValues(own, (value) => ({ value, scale: Math.max(Math.abs(value), setup.scale) })),
  }];
  if (solution !== undefined) {
    parts.push(
      fromSolution(await readSolution(outputs, longForm(solution), setup), setup, epsilon, orders),
    );
  }
  if (series !== undefined) {
    parts.push(fromSeries(readSeries(outputs, longForm(series)), setup, epsilon));
  }

  // What the harness computes prevails over what the program says; the series, over the snapshots.
  const metrics: Metrics = Object.assign({}, ...parts.map((part) => part.metrics));
  for (const [name, { value, scale }] of Object.entries(metrics)) {
    if (!Number.isFinite(value + scale)) {
      throw new Breakdown(`${name} is not finite, or the depth is nowhere positive`);
    }
  }
  const unitSteps = Math.max(...parts.map((part) => part.unitSteps ?? 0));
  const { roundoff, floor } = roundoffOf(epsilon, own.steps ?? unitSteps, unitSteps, 1);
  const resolution = Math.max(...parts.map((part) => part.resolution ?? 0));
  const { solution: whole = NOWHERE, outside, films } = parts.find((part) => part.solution) ?? {};
  return {
    metrics,
    drift: Object.assign({}, ...parts.map((part) => part.drift)),
    epsilon,
    roundoff,
    floor: Math.max(floor, resolution),
    resolution,
    statesDigits: [solution, series].some((one) => typeof one === "object" && one.digits),
    outside: outside &&
      { ...outside, ownEntropy: parts.some((part) => part.entropy && !part.solution) },
    series: Object.assign({}, ...parts.map((part) => part.series)),
    entropy: parts.findLast((part) => part.entropy)?.entropy,
    identities: {},
    solution: whole,
    norm: setup.norm,
    fields: {},
    charts: [],
    films,
    digest: sha256(JSON.stringify([Object.values(whole.final).map(sha256), metrics])),
  };
}
