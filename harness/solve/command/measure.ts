/** The measurements of an outside program, made from its files just as a solver's are from its state. */

import { evaluateAll, variable, ZERO } from "../../../formula/mod.ts";
import type { Columns } from "../../../numerics/mesh/mesh.ts";
import { extent, gauss, integrate, largestMagnitude } from "../../../numerics/quadrature.ts";
import type { Solution } from "../../../numerics/solution.ts";
import { resolveFlows } from "../../../solvers/common/keys/flow.ts";
import type { PlanarSetup } from "../../../solvers/common/keys/planar_setup.ts";
import { namedVariables, scalesOf } from "../../../solvers/common/physics/observe.ts";
import { entropy } from "../../../solvers/common/physics/shallow_water.ts";
import { Breakdown, InputError } from "../../../support/errors.ts";
import { sha256 } from "../../../support/files.ts";
import { mapValues, named } from "../../../support/lists.ts";
import type { Measurement } from "../../common/measurement.ts";
import { errorMetrics, type Metrics, summaryMetrics } from "../../common/norms.ts";
import { roundoffOf } from "../../common/roundoff.ts";
import type { CommandSetup } from "../../plan/command/setup.ts";
import { firstNonFinite } from "../stepping/diagnosis.ts";
import { addDrift, noDrift } from "../stepping/drift.ts";
import { History } from "../stepping/history.ts";
import { OwnEnergy } from "../stepping/own_energy.ts";
import { Trace } from "../stepping/trace.ts";
import { readColumns, readMetrics, requireWholeRun, resolutionOf } from "./output.ts";
import { PrintedEntropy } from "./printed_entropy.ts";
import { type Snapshots, snapshotsOf } from "./snapshots.ts";

/** What one file gives. */
interface Part extends Partial<Pick<Measurement, "series" | "entropy" | "solution" | "drift">> {
  metrics: Metrics;
  resolution?: number;
  /** The run's length in steps at a CFL number of 1, as far as the file tells. */
  unitSteps?: number;
}

const NOWHERE: Solution = {
  dimension: 1,
  lattice: { panels: 1, nx: 0, ny: 1 },
  rule: gauss(1),
  coordinates: {},
  weights: new Float64Array(),
  initial: {},
  final: {},
  state: [],
  scales: {},
  vectors: {},
};

/** The setup's own initial and exact states at the table's points, where it gives them. */
function statesOf(
  setup: CommandSetup,
  { points, states, b }: Snapshots,
  t: number,
): { initial?: Columns; exact?: Columns } {
  if (!setup.initial && typeof setup.exact !== "function") return {};
  const { x } = points.coordinates(), names = Object.keys(states[0].state);
  const mesh = { domain: setup.mesh.domain ?? [extent(x)], cells: setup.mesh.cells ?? [x.length] };
  // Without a formula for the bottom, the table's own serves.
  const bottom = setup.bottom === ZERO ? variable("$b") : setup.bottom;
  // A named state reads only the physics of a setup.
  const { initial, exact } = resolveFlows(
    { ...setup, mesh, bottom } as unknown as PlanarSetup,
    names,
  );
  const others = points.mesh.dimension === 1 ? { $b: b, y: 0, Y: 0 } : { $b: b } as Columns;
  return {
    initial: named(names, points.sample(initial, 0, others)),
    exact: exact && named(names, points.sample(exact, t, others)),
  };
}

function fromSolution(name: string, table: Columns, setup: CommandSetup, epsilon: number): Part {
  const snapshots = snapshotsOf(name, table, setup), { points, weights, b, velocities } = snapshots;
  const { gravity: g } = setup, last = snapshots.states.at(-1)!;
  if (typeof setup.exact === "function" && !table.t && setup.time.end === undefined) {
    throw new InputError(`the time of ${name} is not known; give time.end, or write a column t`);
  }
  const given = statesOf(setup, snapshots, last.t);
  const states = snapshots.states[0].t > 0 && given.initial
    ? [{ t: 0, state: given.initial }, ...snapshots.states]
    : snapshots.states;
  const variablesOf = (state: Columns): Columns => namedVariables(state, b, velocities);
  const [initial, final] = [variablesOf(states[0].state), variablesOf(last.state)];
  const evolves = states.length > 1;
  const exact = given.exact
    ? variablesOf(given.exact)
    : setup.exact === "initial" && evolves
    ? initial
    : undefined;
  const invalid = firstNonFinite(initial, points) ?? firstNonFinite(exact ?? {}, points);
  if (invalid) {
    throw new InputError(`${invalid} in the initial or the exact state; check its formula`);
  }

  const scales = scalesOf(final, g, velocities), { dimension, lattice } = points.mesh;
  const solution: Solution = {
    ...NOWHERE,
    ...{
      dimension,
      lattice,
      coordinates: points.coordinates(),
      weights,
      initial,
      final,
      exact,
      scales,
    },
    state: Object.keys(last.state),
  };
  const resolution = resolutionOf(
    ["h", "surface", "u", "hu", "v", "hv"].flatMap((column) =>
      table[column] ? [table[column]] : []
    ),
  );
  const errors = exact ? errorMetrics(solution, solution, () => exact, setup.norm) : {};
  const lowest = {
    value: Math.min(...states.map(({ state }) => extent(state.h)[0])),
    scale: scales.h,
  };
  const summary = Object.entries(summaryMetrics(solution)).filter(([metric]) =>
    evolves || metric.startsWith("final.")
  );
  const metrics = { ...Object.fromEntries(summary), ...errors, "lowest.h": lowest };
  // The slowest of the states at hand: one that has blown up earns no allowance for round-off.
  const speeds = [initial, final, exact ?? final].map((state) =>
    Math.sqrt(g * extent(state.h)[1]) +
    Math.max(0, ...velocities.map((v) => largestMagnitude(state[v])))
  );
  const speed = Math.min(...speeds.some((one) => one > 0) ? speeds.filter((one) => one > 0) : [0]);
  const unitSteps = last.t * speed / snapshots.spacing || 0;
  // With one state there is no change to measure, and a check of one must not pass for that reason.
  if (!evolves) return { metrics, solution, resolution, unitSteps };

  let current = states[0].state;
  const history = new History({
    weights,
    read: () => current,
    variables: variablesOf,
    scales: (variables) => scalesOf(variables, g, velocities),
    fromSurface: true,
  });
  const budget = new PrintedEntropy(
    epsilon * Math.sqrt(1 + unitSteps / states.length),
    resolution,
    new OwnEnergy(weights, g, initial),
  );
  const [h, u, v] = ["h", "u", "v"].map(variable);
  const density = entropy({ h, u, v, b: variable("b"), hu: ZERO, hv: ZERO }, g);
  for (const { t, state } of states) {
    current = state;
    const soFar = unitSteps * t / last.t;
    const variables = history.recordState({ t, ...roundoffOf(epsilon, soFar, soFar, 1) });
    const [values] = evaluateAll([density], { u: 0, v: 0, ...variables }, weights.length);
    const size = integrate(
      weights,
      values.map((value, i) => Math.abs(value) + g * Math.abs(state.h[i]) * scales.h),
    );
    budget.record(t, integrate(weights, values), size, 0, variables);
  }
  const totals = budget.results();
  return {
    metrics: { ...metrics, ...history.metrics(scales), ...totals.metrics },
    drift: history.drift,
    series: { ...history.series(), ...totals.series },
    entropy: totals.entropy,
    solution,
    resolution,
    unitSteps,
  };
}

/** Each column is a total over the domain, but for t and `supplied`, the entropy that has come in. */
function fromSeries(name: string, table: Columns, setup: CommandSetup, epsilon: number): Part {
  const { t, supplied, ...totals } = table;
  if (!t || t.length < 2 || t[0] === t.at(-1)) {
    throw new InputError(
      `${name} needs a column t, and rows for two times at least; it may be partial`,
    );
  }
  requireWholeRun(name, t, setup.time.end);
  const resolution = resolutionOf(Object.values(totals));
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
  const budget = new PrintedEntropy(epsilon * Math.sqrt(t.length), resolutionOf([totals.entropy]));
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
export function measure(folder: string, setup: CommandSetup, epsilon: number): Measurement {
  const { solution, series, metrics: reported } = setup.output;
  const own = reported === undefined ? {} : readMetrics(folder, reported);
  const parts: Part[] = [{
    metrics: mapValues(own, (value) => ({ value, scale: Math.max(Math.abs(value), setup.scale) })),
  }];
  if (solution !== undefined) {
    parts.push(fromSolution(solution, readColumns(folder, solution), setup, epsilon));
  }
  if (series !== undefined) {
    parts.push(fromSeries(series, readColumns(folder, series), setup, epsilon));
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
  const whole = parts.find((part) => part.solution)?.solution ?? NOWHERE;
  return {
    metrics,
    drift: Object.assign({}, ...parts.map((part) => part.drift)),
    epsilon,
    roundoff,
    floor: Math.max(floor, resolution),
    resolution,
    series: Object.assign({}, ...parts.map((part) => part.series)),
    entropy: parts.findLast((part) => part.entropy)?.entropy,
    identities: {},
    solution: whole,
    norm: setup.norm,
    fields: {},
    charts: [],
    digest: sha256(JSON.stringify([Object.values(whole.final).map(sha256), metrics])),
  };
}
