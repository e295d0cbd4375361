/** One check applied to some runs. Claims and controls are both judged by such rulings. */

import { InputError } from "../../support/errors.ts";
import type { Context } from "../checks/check.ts";
import { kindOf } from "../checks/mod.ts";
import { matches, type Point } from "../common/selection.ts";
import type { CheckResult, Status } from "../formats/results.ts";
import type { Plan, PlannedCheck } from "../plan/plan.ts";
import { readFixture } from "./fixtures.ts";
import type { Problems } from "./problems.ts";
import type { Run } from "./runs.ts";

/** The experiment that is being judged. */
export interface Judging {
  plan: Plan;
  problems: Problems;
  /** The path of its fixture. */
  fixture: string;
  /** Write the fixture, for this reason. */
  update?: string;
}

/** A check's result; `rejects` says that it failed on evidence, and not for want of any. */
export interface Ruling {
  result: CheckResult;
  rejects: boolean;
}

/** Whether a back end took away precision that the experiment counts on. */
export function inSinglePrecision(runs: readonly Run[]): boolean {
  return runs.some(({ outcome }) =>
    outcome.backend !== "command" && outcome.epsilon > Number.EPSILON
  );
}

/** Whether a check holds for the runs that it selects, leaving `differs` aside. */
export function rule(
  { plan, problems, fixture }: Judging,
  { spec, name, key }: PlannedCheck,
  runs: Run[],
  elsewhere: Point[],
): Ruling {
  const kind = kindOf(spec), { claim, at, differs, reason } = spec;
  const line = plan.source.lineOf(key), property = spec.property ?? kind.property;
  const ruling = (status: Status, message: string, rejects = false, more = {}): Ruling => ({
    result: {
      kind: spec.kind,
      status,
      message,
      name,
      line,
      property,
      claim,
      at,
      differs: differs?.reason,
      difference: differs?.kind,
      reason,
      findings: [],
      ...more,
    },
    rejects,
  });
  const chosen = runs.filter((run) => matches(run, spec.where));
  const broken = chosen.filter((run) => run.failure);
  if (broken.length > 0) {
    const other = broken.find(({ failure }) => failure!.cause !== "breakdown");
    const { label, failure } = other ?? broken[0];
    const ofScheme = failure!.cause === "breakdown" || failure!.cause === "start";
    const message = `${label ? `the run ${label}` : "the run"} ${
      ofScheme ? "broke down" : "failed"
    }: ${failure!.message}`;
    return ruling(
      ofScheme ? "fail" : "error",
      message,
      !other,
    );
  }
  const context: Context = { elsewhere, fixture: () => readFixture(fixture) };
  const verdict = problems.placing(
    key,
    () => kind.judge(spec, chosen.map((run) => run.measured!), context),
  );
  if (verdict instanceof InputError) return ruling("error", verdict.message);
  const { holds, inconclusive, message, findings, convergence } = verdict;
  const reasons = [reason, verdict.reason].filter(Boolean).join("; ") || undefined;
  return ruling(holds ? "pass" : "fail", message, !holds && !inconclusive, {
    inconclusive,
    findings,
    convergence,
    reason: reasons,
  });
}
