/** The verdicts of one experiment that changed, were added or are gone. */

import type { Pairing } from "../../support/pairs.ts";
import { count } from "../../support/words.ts";
import {
  type Comparison,
  type Edit,
  fallOf,
  gradeOf,
  type VerdictChange,
} from "../formats/comparison.ts";
import {
  type CheckResult,
  type ControlResult,
  type ExperimentResult,
  formatProblem,
} from "../formats/results.ts";
import { hasOwnName, pairControls } from "./counterparts.ts";

type Judged = CheckResult | ControlResult;

function nameOf(one: Judged): string {
  return "fails" in one ? `control ${one.name}` : one.name;
}

/** Why an experiment fails, if it does. */
function causeOf(
  { status, problems, runs, checks, controls }: ExperimentResult,
): string | undefined {
  if (problems.length > 0) return formatProblem(problems[0]);
  const broken = status === "error" && runs.find((run) => run.status === "error");
  if (broken) return `${`the run ${broken.label}`.trim()} broke down: ${broken.message}`;
  const bad = [...checks, ...controls].find((one) => fallOf("differs", gradeOf(one)) > 0);
  return bad && `${nameOf(bad)}: ${bad.message}`;
}

/** An experiment that only one side has. */
export function whole(one: ExperimentResult, side: "before" | "after"): VerdictChange {
  const { id, checks, controls } = one;
  const size = `${count(checks.length, "check")} and ${count(controls.length, "control")}`;
  const message = [size, side === "after" && causeOf(one)].filter(Boolean).join("; ");
  return { experiment: id, [side]: gradeOf(one), message };
}

/** What has gone wrong that no check's change tells: a new problem or breakdown, or a new failure. */
function ownChange(
  before: ExperimentResult,
  after: ExperimentResult,
  told: VerdictChange[],
): VerdictChange[] {
  const grades = { before: gradeOf(before), after: gradeOf(after) };
  const fall = fallOf(grades.before, grades.after), experiment = after.id;
  const isTold = told.some((one) => Math.sign(fallOf(one.before!, one.after!)) === Math.sign(fall));
  // An added check that is marked `differs` takes nothing from what held before.
  if (fall !== 0 && !isTold && (fall < 0 || grades.after !== "differs")) {
    return [{ experiment, ...grades, message: causeOf(after) ?? "" }];
  }
  if (after.status !== "error") return [];
  const ended = new Set(
    before.runs.filter(({ status }) => status === "ok").map((run) => run.label),
  );
  return after.runs.filter(({ status, label, message = "" }) =>
    status === "error" && ended.has(label) && !told.some((one) => one.message.includes(message))
  ).map(({ label, message = "" }) => (
    { experiment, name: `run ${label}`.trim(), before: "pass", after: "error", message }
  ));
}

export function verdictChanges(
  before: ExperimentResult,
  after: ExperimentResult,
  checks: Pairing<CheckResult>,
): Pick<Comparison, "worse" | "better" | "gone" | "added" | "renamed"> {
  const experiment = after.id, controls = pairControls(before, after);
  const pairs: [Judged, Judged][] = [...checks.pairs, ...controls.pairs];
  const told = pairs.filter(([a, b]) => gradeOf(a) !== gradeOf(b)).map(([a, b]) => (
    { experiment, name: nameOf(b), before: gradeOf(a), after: gradeOf(b), message: b.message }
  ));
  const changed = [...told, ...ownChange(before, after, told)];
  const alone = (side: "before" | "after") => (one: Judged): VerdictChange => ({
    experiment,
    name: nameOf(one),
    [side]: gradeOf(one),
    message: ("claim" in one && side === "before" && one.claim) || one.message,
  });
  const gone = [...checks.gone, ...controls.gone].map(alone("before"));
  const unread = after.problems.length > 0 && after.checks.length === 0 && gone.length > 0;
  const renamed = pairs.filter(([a, b]) =>
    a.name !== b.name && [a, b].some((one) => "fails" in one || hasOwnName(one))
  ).map(([a, b]): Edit => ({ experiment, name: nameOf(b), before: nameOf(a), after: nameOf(b) }));
  if (before.id !== after.id) renamed.unshift({ experiment, before: before.id, after: after.id });
  return {
    worse: changed.filter((one) => fallOf(one.before!, one.after!) > 0),
    better: changed.filter((one) => fallOf(one.before!, one.after!) < 0),
    gone: unread ? [{ ...whole(before, "before"), experiment }] : gone,
    added: [...checks.added, ...controls.added].map(alone("after")),
    renamed,
  };
}
