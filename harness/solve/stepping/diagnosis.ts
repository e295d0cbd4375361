/** Noticing that a run has broken down, and saying what, where, when and why. */

import type { Columns } from "../../../numerics/mesh/mesh.ts";
import type { Points } from "../../../numerics/points.ts";
import { extent } from "../../../numerics/quadrature.ts";
import type { Time } from "../../../solvers/common/keys/setup.ts";
import type { Discretisation, OtherSystem } from "../../../solvers/solver.ts";
import { doublesOf } from "../../../support/lists.ts";
import { figure } from "../../../support/words.ts";
import type { Clock } from "./clock.ts";
import type { Balance } from "./entropy_budget.ts";

/** A step this much shorter than the run's longest, or this many more steps than foreseen, is a stall. */
const COLLAPSE = 1e-6, OVERRUN = 200;

function depthIsAllowed({ depth, monitor }: Discretisation): boolean {
  const lowest = monitor.tally.read("lowest");
  return depth === "any" || lowest > 0 || (depth === "non-negative" && lowest === 0);
}

/** A value that is not finite anywhere in the state or its rate shows in one of these sums. */
export function isSound(
  run: Discretisation,
  { total, rate, supplied, size, unitStep }: Balance,
): boolean {
  return Number.isFinite(total + rate + supplied + size) && unitStep > 0 && depthIsAllowed(run);
}

export function firstNonFinite(columns: Columns, points: Points): string | undefined {
  for (const [name, values] of Object.entries(columns)) {
    const point = values.findIndex((value) => !Number.isFinite(value));
    if (point >= 0) return `${name} is ${values[point]} at ${points.describe(point)}`;
  }
}

/** A step this many times the default one is the likeliest cause of any breakdown. */
const OVERLONG = 1.5;

/** Water is shallow where it starts at this share of the greatest depth, or less. */
const SHALLOW = 0.1;

/** What is known of a run that has gone wrong. Its arrays must be readable. */
export interface Case {
  run: Discretisation;
  clock: Clock;
  time: Time;
  /** The variables at the start, and the first step at the default CFL number. */
  start: Columns;
  usualStep?: number;
  /** The step, if the experiment fixes it. */
  step?: number;
}

function indexOfLargest(count: number, size: (point: number) => number): number {
  const sizes = doublesOf(count, (point) => size(point) || 0);
  return sizes.indexOf(extent(sizes)[1]);
}

/** Why the step is at fault, if it is far longer than the default. */
function overlongStep({ time, usualStep: usual = NaN, step }: Case): string | undefined {
  const ratio = step ? step / usual : time.cfl / time.defaultCfl;
  if (!(ratio > OVERLONG)) return undefined;
  return `the likely cause is a step ${figure(ratio, 2)} times the default of ${figure(usual)}: ` +
    `lower time.${step ? "step" : "cfl"}, or leave it out`;
}

/** The likely cause of a breakdown at a point, with the keys that help. */
function causeAt(point: number, { run: { advice }, start: { h }, step }: Case): string {
  const shorter = step ? "shorten time.step" : "lower time.cfl";
  const [shallow, rough] = [advice?.shallow, advice?.rough];
  const remedies = (...all: (string | undefined)[]): string =>
    [...new Set(all.filter(Boolean)), `or else ${shorter}`].join(", ").replace(/^or else /, "");
  return h[point] <= SHALLOW * extent(h)[1]
    ? `the likely cause is the shallow water there: ${remedies(shallow)}`
    : `the likely cause is a bore there, or water that drains away: ${remedies(rough, shallow)}`;
}

/** Why a system that is not water may have broken down. */
function causeInSystem(known: Case): string {
  const remedies = [known.run.advice?.rough, known.step ? "shorten time.step" : "lower time.cfl"];
  return overlongStep(known) ?? "check the formulas with the identities; at a shock, " +
      remedies.filter(Boolean).join(", or ");
}

function diagnoseSystem(known: Case, system: OtherSystem, when: string, invalid?: string): string {
  const { steps } = known.clock,
    what = [invalid, system.violation()].filter(Boolean).join(" after ");
  const otherwise = "dU/dt, the entropy or the speed is not finite";
  if (steps > 0) return `${what || otherwise}, ${when} (step ${steps}); ${causeInSystem(known)}`;
  return what
    ? `${what}, ${when}; check the formulas of the initial state and the bottom`
    : `${otherwise} at ${when}; check that the formulas have values at the initial state ` +
      "and on the boundary, that speed is not negative, and that the entropy is strictly convex";
}

/** The message for a run that is not sound. */
export function diagnose(known: Case): string {
  const { run, clock: { t, steps } } = known;
  const variables = run.variables(run.read());
  const when = `t = ${figure(t, 6)}`;
  const invalid = firstNonFinite(
    steps === 0 && variables.b ? { b: variables.b, ...variables } : variables,
    run.points,
  );
  if (run.system) return diagnoseSystem(known, run.system, when, invalid);
  const lowest = run.monitor.tally.read("lowest"), { h } = variables;
  const worst = indexOfLargest(
    h.length,
    (point) => Number.isFinite(h[point]) ? -h[point] : Infinity,
  );
  const place = ` at ${run.points.describe(worst)}`;
  if (steps === 0) {
    if (invalid) {
      return `${invalid}, ${when}; check the formulas of the initial state and the bottom`;
    }
    if (!depthIsAllowed(run)) {
      const remedy = ["raise the surface", run.advice?.shallow].filter(Boolean).join(", or ");
      return `the depth h is ${
        figure(lowest)
      }${place}, ${when}; this setup needs water everywhere: ${remedy}`;
    }
    return `dU/dt is not finite at ${when}; check the formulas of the sources and the boundary data`;
  }
  const fell = lowest <= 0 && !depthIsAllowed(run)
    ? `the depth h fell to ${figure(lowest)}`
    : undefined;
  const what = invalid
    ? [invalid, fell].filter(Boolean).join(" after ")
    : fell
    ? fell + place
    : `dU/dt is not finite, and the water is shallowest${place}`;
  return `${what}, ${when} (step ${steps}); ${overlongStep(known) ?? causeAt(worst, known)}`;
}

/** What has made the step so short, and where. */
export function diagnoseStall(known: Case): string {
  if (known.run.system) return `${known.run.system.fastest()}; ${causeInSystem(known)}`;
  const { run } = known, { tally } = run.monitor, { h, u, v } = run.variables(run.read());
  const speed = (point: number): number => Math.hypot(u?.[point] ?? 0, v?.[point] ?? 0);
  // Where friction sets the step, its rate times the unit step is at least about 1.
  const friction = tally.names.includes("speedOfFriction") &&
    tally.read("speedOfFriction") * run.unitStep() > 0.5;
  const point = indexOfLargest(h.length, (i) => friction ? speed(i) / h[i] : speed(i));
  const water = `water ${figure(h[point])} deep runs at ${figure(speed(point))} at ${
    run.points.describe(point)
  }`;
  if (!friction) return `${water}; ${overlongStep(known) ?? causeAt(point, known)}`;
  return `friction sets the step, since ${water}: ${run.advice?.friction ?? "lower friction"}`;
}

/** Ends a run whose step shrinks to nothing, or that creeps on without end. */
export class StallWatch {
  private longest = 0;
  private allowed = Infinity;

  /** What has happened, if a step of `dt` means that the run has stalled. */
  check(dt: number, { t, steps, end }: Clock): string | undefined {
    if (steps === 0) this.allowed = OVERRUN * (end / dt + 50);
    this.longest = Math.max(this.longest, Math.min(dt, end));
    if (dt > COLLAPSE * this.longest && steps < this.allowed) return undefined;
    return `the run stalled at t = ${figure(t, 6)} (step ${steps}): ` +
      `dt has shrunk from ${figure(this.longest)} to ${figure(dt)}`;
  }
}
