/** The third stage: from the outcomes of an experiment's jobs to its verdicts. */

import type { Memo } from "../../support/memo.ts";
import { matches } from "../common/selection.ts";
import {
  type CheckResult,
  type ControlResult,
  type Status,
  worstStatus,
} from "../formats/results.ts";
import type { Plan } from "../plan/plan.ts";
import { judgeClaim } from "./claims.ts";
import { judgeControl } from "./controls.ts";
import { Problems } from "./problems.ts";
import type { Judging } from "./ruling.ts";
import { type OutcomeOf, type Run, runsOf } from "./runs.ts";

export { type OutcomeOf, resultOf, type Run } from "./runs.ts";

export type JudgeOptions = Pick<Judging, "fixture" | "update">;

export interface Judgement {
  /** Leaving `problems` aside. */
  status: Status;
  problems: Problems;
  runs: Run[];
  checks: CheckResult[];
  controls: ControlResult[];
}

export function judge(
  plan: Plan,
  outcomeOf: OutcomeOf,
  options: JudgeOptions,
  memo?: Memo,
): Judgement {
  const problems = new Problems(plan.source), judging = { ...options, plan, problems };
  const runs = runsOf(plan.runs, outcomeOf, problems, memo);
  const checks = plan.checks.map((check) => judgeClaim(judging, check, runs));
  const controls = plan.controls.map((control) =>
    judgeControl(judging, control, runsOf(control.runs, outcomeOf, problems, memo), runs, checks)
  );

  // A breakdown is an error unless it is the evidence that a `completes` check asks for.
  const shown = plan.checks.filter(({ spec }, i) =>
    spec.kind === "completes" && checks[i].status === "differs"
  );
  const broke = runs.some((run) =>
    run.failure && !shown.some(({ spec }) => matches(run, spec.where))
  );
  const status = broke
    ? "error"
    : worstStatus([...checks, ...controls].map(({ status }) => status));
  return { status, problems, runs, checks, controls };
}
