/** The numbers of one experiment that moved beyond round-off, and the bounds that gave way. */

import { count } from "../../support/words.ts";
import { type Comparison, type Edit, gradeOf, type Move } from "../formats/comparison.ts";
import type { RunResult } from "../formats/results.ts";
import type { Observed } from "./counterparts.ts";
import { estimatedFloor, hasMoved, noiseOf, type Noisy } from "./noise.ts";
import { marginOf, type Observation } from "./observations.ts";

/** A bound that is a formula in the metrics is stored to four digits. */
const LAST_DIGIT = 1e-3;
const COMPUTED = / = \S+$/;

/** How much of the margin is lost, if that is more than round-off. */
function marginLost(a: Observation, b: Observation): number {
  const lost = marginOf(a) - marginOf(b), noise = noiseOf(a, b);
  if (!Number.isFinite(lost)) return 0;
  if (a.derived && b.derived) {
    const grown = b.value - a.value > noise;
    if (!b.holds || a.value < 0) return grown ? (b.value - a.value) / Math.abs(marginOf(a)) : 0;
    // The bound is that of the worst step, which noise picks; so the shares of it count too.
    const [before, after] = [a, b].map(({ value, limits }) => value / limits[1] || 0);
    const real = grown || after - before > Math.max(1 / 2, noiseOf(b) / b.limits[1]);
    return real && after > before ? (after - before) / (1 - before) : 0;
  }
  const rounded = a.required !== b.required && COMPUTED.test(b.required);
  const slack = rounded ? LAST_DIGIT * Math.abs(b.limits.find(Number.isFinite)!) : 0;
  return lost > noise + slack ? lost / Math.abs(marginOf(a)) : 0;
}

function isLooser(a: Observation, b: Observation): boolean {
  const [before, after] = [a, b].map(({ required }) => required.replace(COMPUTED, ""));
  return before !== after && !b.derived && a.isOrder === b.isOrder &&
    (b.limits[0] < a.limits[0] || b.limits[1] > a.limits[1]);
}

function subjectOf({ quantity, run }: Observation): string {
  return run ? `${quantity} for ${run}` : quantity;
}

/** A fixture's findings do not tell its tolerance, so that is read from the file. */
function toleranceOf({ wording }: Observed): number {
  return Number(wording?.match(/\bwithin: *([\d.e+-]+)/)?.[1] ?? 0);
}

export function checkMoves(
  experiment: string,
  before: Observed,
  after: Observed,
): Pick<Comparison, "orders" | "margins" | "weakened"> {
  const { name } = after, now = new Map(after.observations.map((one) => [one.key, one]));
  const orders: Move[] = [], margins: Move[] = [], weakened: Edit[] = [];
  const edit = (all: Observation[], then: (first: Observation) => string): void => {
    if (all.length === 0) return;
    const more = all.length > 1 ? ` (and ${count(all.length - 1, "other")})` : "";
    const was = `${subjectOf(all[0])}: ${all[0].required}${more}`;
    weakened.push({ experiment, name, before: was, after: then(all[0]) });
  };
  const kept = before.observations.filter(({ key }) => now.has(key));
  edit(kept.filter((a) => isLooser(a, now.get(a.key)!)), ({ key }) => now.get(key)!.required);
  const [strict, lax] = [before, after].map(toleranceOf);
  if (after.kind === "regression" && before.wording && lax > strict) {
    const was = `within ${strict || "round-off"}`;
    weakened.push({ experiment, name, before: was, after: `within ${lax}` });
  }
  // A verdict that has changed tells its own story, and a fixture lists only some of its findings.
  const sameGrade = gradeOf(before) === gradeOf(after);
  if (after.kind !== "regression" && (sameGrade || after.status === "pass")) {
    const then = new Set(before.observations.map(({ key }) => key));
    const fresh = after.observations.filter(({ key }) => !then.has(key));
    edit(before.observations.filter(({ key }) => !now.has(key)), ({ subject }) => {
      const other = fresh.find((one) => one.subject === subject) ?? fresh[0];
      return other ? `in its place, ${subjectOf(other)}: ${other.required}` : "not compared";
    });
  }
  for (const a of kept) {
    const b = now.get(a.key)!, { run, quantity } = b;
    const move = (loss: number): Move => ({
      ...{ experiment, name, run, quantity, before: a.value, after: b.value },
      required: [a.required, b.required],
      loss,
    });
    if (a.isOrder !== b.isOrder) continue;
    if (a.isOrder && hasMoved(a, b)) {
      orders.push(move(marginOf({ ...b, value: a.value }) - marginOf(b)));
    } else if (sameGrade && marginLost(a, b) > 0) margins.push(move(marginLost(a, b)));
  }
  return { orders, margins, weakened };
}

function errorOf(run: RunResult, name: string): Noisy {
  const floor = run.floors?.[name],
    value = Math.abs(run.metrics[name]);
  return { value, floor: floor ?? estimatedFloor([run], name), estimated: floor === undefined };
}

/** The metrics `error.*`, whether or not a check reads them. */
export function errorMoves(experiment: string, before: RunResult, after: RunResult): Move[] {
  return Object.keys(after.metrics).flatMap((quantity) => {
    const [then, now] = [before.metrics[quantity], after.metrics[quantity]];
    if (!quantity.startsWith("error.") || then === undefined || then === now) return [];
    const [a, b] = [errorOf(before, quantity), errorOf(after, quantity)];
    if (!hasMoved(a, b)) return [];
    const noise = noiseOf(a, b), loss = Math.log((b.value + noise) / (a.value + noise));
    return { experiment, run: after.label, quantity, before: then, after: now, loss };
  });
}
