/** The verdict on a control: it passes when a check rejects it and accepts the right scheme. */

import type { CheckResult, ControlResult, Status } from "../formats/results.ts";
import type { PlannedCheck, PlannedControl } from "../plan/plan.ts";
import { type Judging, rule } from "./ruling.ts";
import { resultOf, type Run } from "./runs.ts";

export function judgeControl(
  judging: Judging,
  { spec, name, key, checks }: PlannedControl,
  runs: Run[],
  right: Run[],
  claims: CheckResult[],
): ControlResult {
  const { plan } = judging, elsewhere = [...plan.runs, ...plan.elsewhere];
  const rulings = checks.map((check) => rule(judging, check, runs, elsewhere));
  // A check that also rejects the right scheme, on all its runs or on these, has not told the two apart.
  const twins = right.filter(({ label }) => runs.some((run) => run.label === label));
  const accepted = (check: PlannedCheck): boolean =>
    claims[plan.checks.indexOf(check)].status === "pass" &&
    rule(judging, check, twins, elsewhere).result.status === "pass";
  const rejection = rulings.find(({ rejects }, i) => rejects && accepted(checks[i]));
  const { result, rejects } = rejection ??
    rulings.find(({ result }) => result.status !== "pass") ?? rulings[0];
  const [status, what]: [Status, string] = rejection
    ? ["pass", "rejects it"]
    : result.status === "pass"
    ? ["fail", "does not reject it"]
    : rejects
    ? ["fail", "rejects it, but the right scheme as well"]
    : [result.status, "could not judge it"];
  return {
    name,
    line: plan.source.lineOf(key),
    set: spec.set,
    fails: spec.fails,
    status,
    message: `${result.name} ${what}: ${result.message}`,
    runs: runs.map(resultOf),
    checks: rulings.map((ruling) => ruling.result),
  };
}
