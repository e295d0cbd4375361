/** The measurements that a program's solution gives, made just as a solver's are from its state. */

import { evaluateAll, variable, ZERO } from "../../../formula/mod.ts";
import type { Columns } from "../../../numerics/mesh/mesh.ts";
import { extent, integrate, largestMagnitude } from "../../../numerics/quadrature.ts";
import type { Solution } from "../../../numerics/solution.ts";
import { namer, scalesOf } from "../../../solvers/common/physics/observe.ts";
import { entropy } from "../../../solvers/common/physics/shallow_water.ts";
import { InputError } from "../../../support/errors.ts";
import { figure } from "../../../support/words.ts";
import type { FilmOrder } from "../../common/film.ts";
import type { Drift, Outside } from "../../common/measurement.ts";
import { errorMetrics, summaryMetrics } from "../../common/norms.ts";
import { roundoffOf } from "../../common/roundoff.ts";
import { sidesOf } from "../../plan/command/problem.ts";
import type { SolutionOutput } from "../../plan/command/program.ts";
import { type CommandSetup, longForm } from "../../plan/command/setup.ts";
import { Camera } from "../camera.ts";
import { firstNonFinite } from "../stepping/diagnosis.ts";
import { History } from "../stepping/history.ts";
import { OwnEnergy } from "../stepping/own_energy.ts";
import { NOWHERE, type Part } from "./part.ts";
import { PrintedEntropy } from "./printed_entropy.ts";
import type { NamedTable } from "./read/columns.ts";
import { resolutionOf, type Written } from "./read/digits.ts";
import { type Snapshots, snapshotsOf } from "./snapshots.ts";
import { statedStates } from "./stated.ts";

/** A depth that is a difference, of levels or of fluxes, may fall below 0 by so many roundings. */
const ROUNDED_DEPTH = 16;

function writtenState(
  { columns, printed }: NamedTable,
  scales: Record<string, number>,
  names = [columns.h ? "h" : "surface", "u", "hu", "v", "hv"],
): Written[] {
  return names.filter((name) => columns[name])
    .map((name) => ({ values: columns[name], printed: printed[name], scale: scales[name] }));
}

/** Significant digits round each value at its own size, so a discharge near 0 is seen as it is. */
function sharpen(
  drift: Record<string, Drift>,
  resolution: number,
  weights: Float64Array,
  ends: Columns[],
): void {
  for (const name of ["h", "hu", "hv", "u", "v"].filter((name) => ends[0][name])) {
    // A product or a quotient has the roundings of both its columns.
    const blur = resolution * (name === "h" ? 1 : 2),
      sizes = ends.map((end) => end[name].map(Math.abs));
    drift[`${name}.linf`].printed = blur * Math.max(...sizes.map(largestMagnitude));
    drift[`${name}.integral`].printed = blur *
      Math.max(...sizes.map((one) => integrate(weights, one)));
  }
}

/** The volume that comes in per unit time, where that is known: an even rain on a closed domain. */
function rainfallOf(setup: CommandSetup, weights: Float64Array): number | undefined {
  const sides = sidesOf(setup), { value } = setup.rain;
  const closed = sides.every(({ condition }) => condition === "wall" || condition === "periodic");
  return closed && value ? value * integrate(weights) : undefined;
}

function negativeDepth({ states, points }: Snapshots, allowed: number): Outside["negative"] {
  const lows = states.map(({ state }) => extent(state.h)[0]), value = extent(lows)[0];
  if (value >= -allowed) return undefined;
  const { t, state } = states[lows.indexOf(value)];
  return {
    value,
    allowed,
    where: `${points.describe(state.h.indexOf(value))}, t = ${figure(t, 6)}`,
  };
}

function outsideOf(
  read: NamedTable,
  snapshots: Snapshots,
  setup: CommandSetup,
  negligibleDepth: number,
): Outside {
  const { velocities, lattice, points: { mesh: { dimension } }, hasBottom } = snapshots;
  // A surface over no stated bottom is a height about any level.
  const hasDepth = read.columns.h || hasBottom || setup.statesBottom;
  return {
    lacking: ["u", "v"].slice(0, dimension).filter((v) => !velocities.includes(v)).map((v) =>
      `h${v}`
    ),
    passedOver: Object.keys(read.others),
    stirring: snapshots.stirring,
    points: lattice.panels > 1 ? [lattice.panels] : [lattice.nx, lattice.ny].slice(0, dimension),
    negative: hasDepth ? negativeDepth(snapshots, negligibleDepth) : undefined,
  };
}

export function fromSolution(
  read: NamedTable,
  setup: CommandSetup,
  epsilon: number,
  orders?: FilmOrder[],
): Part {
  const snapshots = snapshotsOf(read, setup), { points, weights, b, velocities } = snapshots;
  const { gravity: g } = setup, last = snapshots.states.at(-1)!;
  if (typeof setup.exact === "function" && !read.columns.t && setup.time.end === undefined) {
    throw new InputError(
      `the time of ${read.file} is not known; give time.end, or write a column t`,
    );
  }
  const namedVariables = namer(velocities);
  const variablesOf = (state: Columns): Columns => namedVariables(state, b);
  const final = variablesOf(last.state), scales = scalesOf(final, g, velocities);
  const { digits } = longForm(setup.output.solution!) as SolutionOutput;
  const written = writtenState(read, scales),
    resolution = resolutionOf(
      written,
      digits,
      ["b", "surface"].flatMap((name) => read.columns[name] ?? []),
    );
  const blur = Math.max(
    resolution,
    resolutionOf(writtenState(read, scales, ["b"]), digits),
    8 * epsilon,
  );
  const given = statedStates(
    setup,
    snapshots,
    Boolean(read.columns.t) || setup.time.end === 0,
    blur,
  );
  const states = snapshots.states[0].t > 0 && given.initial
    ? [{ t: 0, state: given.initial }, ...snapshots.states]
    : snapshots.states;
  const initial = variablesOf(states[0].state);
  const evolves = states.length > 1;
  const exactAt = (t: number): Columns | undefined =>
    given.exactAt
      ? variablesOf(given.exactAt(t))
      : setup.exact === "initial" && evolves
      ? initial
      : undefined;
  const exact = exactAt(last.t);
  const invalid = firstNonFinite(initial, points) ?? firstNonFinite(exact ?? {}, points);
  if (invalid) {
    throw new InputError(`${invalid} in the initial or the exact state; check its formula`);
  }

  const { dimension, lattice } = points.mesh;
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
    holds: snapshots.onCells ? setup.values ?? "means" : "scattered",
  };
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
  const unitSteps = last.t * speed / extent(weights)[0] ** (1 / dimension) || 0;
  const outside = outsideOf(
    read,
    snapshots,
    setup,
    ROUNDED_DEPTH * epsilon * scales.h + (read.columns.h ? 0 : blur * scales.h),
  );
  const whole = { solution, resolution, unitSteps, outside };
  // With one state there is no change to measure, and a check of one must not pass for that reason.
  if (!evolves) return { ...whole, metrics };

  const rainfall = rainfallOf(setup, weights);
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
  const camera = orders && new Camera(orders, last.t);
  for (const { t, state } of states) {
    current = state;
    const soFar = unitSteps * t / last.t;
    const variables = history.recordState({
      t,
      entered: rainfall && rainfall * (t - states[0].t),
      ...roundoffOf(epsilon, soFar, soFar, 1),
    })();
    if (camera?.isDue(t)) camera.shoot(t, { ...solution, final: variables }, () => exactAt(t));
    const [values] = evaluateAll([density], { u: 0, v: 0, ...variables }, weights.length);
    const size = integrate(
      weights,
      values.map((value, i) => Math.abs(value) + g * Math.abs(state.h[i]) * scales.h),
    );
    budget.record(t, integrate(weights, values), size, 0, variables);
  }
  const totals = budget.results();
  if (read.columns.h && written.every(({ printed }) => printed.decimals === undefined)) {
    sharpen(history.drift, resolution, weights, [initial, final]);
  }
  return {
    metrics: { ...metrics, ...history.metrics(scales), ...totals.metrics },
    drift: history.drift,
    series: { ...history.series(), ...totals.series },
    entropy: totals.entropy,
    films: camera?.films,
    ...whole,
  };
}
