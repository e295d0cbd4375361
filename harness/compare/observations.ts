/**
 * A check's findings as numbers: each value with its bounds and its round-off. The bounds are read
 * from the words of `required`, which results of every release have.
 */

import type { CheckResult, Finding, RunResult } from "../formats/results.ts";
import { estimatedFloor, FLOORS, type Noisy } from "./noise.ts";

type Limits = [low: number, high: number];

/** `value` is NaN where there was none. */
export interface Observation extends Noisy {
  /** What is measured and on which side it is bounded, free of all that round-off could change. */
  subject: string;
  /** The subject and the run. It is unique within the check. */
  key: string;
  run: string;
  /** In words, where the results have them. */
  quantity: string;
  required: string;
  holds: boolean;
  limits: Limits;
  /** The bound is one on round-off, which the harness derives anew for each run. */
  derived: boolean;
  isOrder: boolean;
}

const NUMBER = String.raw`-?\d+(?:\.\d+)?(?:e[-+]?\d+)?`;
const AROUND = new RegExp(`^(${NUMBER}) ± (${NUMBER})`);
const RELATION = /^(at most|below|at least|above|exactly) (.*)/s;
const LIMIT = new RegExp(`^(${NUMBER})(?:$|, | by )| = (${NUMBER})$`);
const PRINTED = new RegExp(`, (?:within (${NUMBER})%|to (\\d+) digits?)$`);

export function limitsOf({ required, printed }: Pick<Finding, "required" | "printed">): Limits {
  if (printed !== undefined) {
    const [, percent = 0, digits] = required.match(PRINTED) ?? [];
    const allowed = digits
      ? 0.5 * 10 ** (Number(printed.toExponential().split("e")[1]) + 1 - Number(digits))
      : Math.abs(printed) * Number(percent) / 100;
    return [required.startsWith("at most") ? -Infinity : printed - allowed, printed + allowed];
  }
  const [centre, within] = required.match(AROUND)?.slice(1).map(Number) ?? [];
  if (centre !== undefined) return [centre - within, centre + within];
  const [, relation, rest = ""] = required.match(RELATION) ?? [];
  const [, stated, computed] = rest.match(LIMIT) ?? [], limit = Number(stated ?? computed);
  if (Number.isNaN(limit)) return [-Infinity, Infinity];
  if (relation === "exactly") return [limit, limit];
  return relation === "at most" || relation === "below" ? [-Infinity, limit] : [limit, Infinity];
}

/** The distance to the nearer bound; negative beyond it. */
export function marginOf({ value, limits: [low, high] }: Observation): number {
  return Math.min(value - low, high - value);
}

/**
 * The share of a bound on round-off that noise takes up. The shipped experiments use up to 0.3 of
 * theirs. An identity is a handful of roundings, and its bound is tighter. A fixture with no `within`
 * allows for amplified round-off alone, which may take all of it.
 */
function noiseShareOf(kind: string, reason: string): number {
  if (kind === "regression" && reason.includes("times the round-off of the run")) return 1;
  return kind === "identity" ? 1 / 2 : 1 / 3;
}

/** How the checks of every release explain a bound that they derive, when they have no `within`. */
const DERIVED = /eps \(1 \+ sqrt\(steps\)|bound on one run's round-off/;

/** The sum of the errors' shares of round-off, over the least step between levels. */
function doubtOf({ convergence = [] }: Partial<CheckResult>, found: Finding): number {
  const doubts = convergence.filter(({ label, quantity }) =>
    label === found.run && found.quantity.includes(quantity)
  ).flatMap(({ points }) =>
    points.filter(({ error, floor }) => error > floor).flatMap((fine, i, usable) => {
      const coarse = usable[i - 1];
      if (!coarse) return [];
      const shares = coarse.floor / coarse.error + fine.floor / fine.error;
      return shares / Math.abs(Math.log(fine.level / coarse.level));
    })
  );
  return Math.max(0, ...doubts);
}

/** A fixture's finding is about whichever value has moved most, so only its share is comparable. */
function asShare(found: Finding): Finding {
  const [centre, allowed] = found.required.match(AROUND)?.slice(1).map(Number) ?? [];
  const moved = Math.abs((found.measured ?? NaN) - centre), share = moved && moved / allowed;
  return {
    ...found,
    quantity: "the distance from the fixture, over what is allowed",
    measured: Number.isFinite(moved + share) ? share : null,
    required: "at most 1",
    shown: undefined,
  };
}

function topicOf(kind: string, quantity: string): string {
  if (kind === "order") return quantity.replace(/^the order of | (over|at) \d.*$/g, "");
  return kind === "entropy" ? quantity.replace(/ at t = \S+$/, "") : quantity;
}

/** The keys of a sweep may change places, and with them the parts of a label. */
export function sortedLabel(label: string): string {
  return label.split(", ").sort().join();
}

/** A condition's words may be those of one of its terms, or in another unit. */
function nameOf(kind: string, { quantity, shown }: Finding): string {
  const isOther = shown?.pair || (shown?.scale && (kind === "bound" || kind === "compare"));
  return shown && !isOther ? shown.name : quantity;
}

type Evidence = Pick<CheckResult, "kind" | "status" | "findings" | "reason" | "convergence">;

function observe(check: Evidence, found: Finding, runs: readonly RunResult[]): Observation {
  const { kind, reason = "" } = check, { run, quantity, required, holds } = found;
  const limits = limitsOf(found), value = found.measured ?? NaN;
  const derived = ["entropy", "identity", "regression"].includes(kind) || DERIVED.test(reason);
  const isOrder = kind === "spectral" || (kind === "order" && quantity.startsWith("the order of"));
  let floor = found.floor;
  if (isOrder) floor = doubtOf(check, found) * (kind === "spectral" ? Math.abs(value) : 1) / FLOORS;
  else if (derived && limits[1] < Infinity) {
    floor = limits[1] * noiseShareOf(kind, reason) / FLOORS;
  } else if (kind === "completes") floor = 0;
  const own = runs.filter(({ label }) => label === run);
  const side = kind === "bound" || kind === "compare" ? limits.map(Number.isFinite).join() : "";
  const subject = `${topicOf(kind, quantity)}\n${side}`;
  return {
    ...{
      subject,
      key: `${subject}\n${sortedLabel(run)}`,
      run,
      quantity: nameOf(kind, found),
      required,
      holds,
    },
    ...{ value, limits, derived, isOrder },
    floor: floor ?? estimatedFloor(own.length > 0 ? own : runs, quantity),
    estimated: floor === undefined,
  };
}

/** Those of the claim, and then those of what is found in its place. */
export function observationsOf(check: CheckResult, runs: readonly RunResult[]): Observation[] {
  const seen = new Map<string, number>();
  return [check, ...check.instead ? [check.instead] : []].flatMap((evidence, place) => {
    const { kind, status, findings } = evidence;
    // A fixture that was just written keeps the findings against the one before it.
    const own = kind !== "regression"
      ? findings
      : findings.filter(({ holds }) => holds || status !== "pass").map(asShare);
    return own.map((found) => {
      const one = observe(evidence, found, runs), n = seen.get(place + one.key) ?? 0;
      seen.set(place + one.key, n + 1);
      return { ...one, key: `${one.key}\n${place}\n${n}` };
    });
  });
}
