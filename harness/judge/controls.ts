/** The verdict on a control: it passes when a check rejects it and accepts the right scheme. */

import type { CheckResult, ControlResult, Status } from "../formats/results.ts";
import type { PlannedCheck, PlannedControl } from "../plan/plan.ts";
import { inSinglePrecision, type Judging, rule } from "./ruling.ts";
import { resultOf, type Run } from "./runs.ts";

/**
 * On a closed domain the claim is that the mass stays. A control that opens the domain is held to
 * that same claim, and gets no credit for what flows in.
 */
function asItsTwin(run: Run, right: Run[]): Run {
  const twin = right.find(({ label }) => label === run.label)?.measured;
  if (!run.measured?.metrics["h.supplied"] || !twin || twin.metrics["h.supplied"]?.value) {
    return run;
  }
  // Without the net drift, the check takes that of the metrics.
  const { "h.integral": _, "surface.integral": __, ...drift } = run.measured.drift;
  return { ...run, measured: { ...run.measured, drift } };
}

export function judgeControl(
  judging: Judging,
  { spec, name, key, checks }: PlannedControl,
  runs: Run[],
  right: Run[],
  claims: CheckResult[],
): ControlResult {
  const { plan } = judging, elsewhere = [...plan.runs, ...plan.elsewhere];
  const wrong = runs.map((run) => asItsTwin(run, right));
  const rulings = checks.map((check) => rule(judging, check, wrong, elsewhere));
  // A check that also rejects the right scheme, on all its runs or on these, has not told the two apart.
  const twins = right.filter(({ label }) => runs.some((run) => run.label === label));
  const accepted = (check: PlannedCheck): boolean =>
    claims[plan.checks.indexOf(check)].status === "pass" &&
    rule(judging, check, twins, elsewhere).result.status === "pass";
  const rejection = rulings.find(({ rejects }, i) => rejects && accepted(checks[i]));
  const { result, rejects } = rejection ??
    rulings.find(({ result }) => result.status !== "pass") ?? rulings[0];
  const unsettled = !rejection &&
    checks.some((check) =>
      claims[plan.checks.indexOf(check)].inconclusive ||
      rule(judging, check, twins, elsewhere).result.inconclusive
    );
  const [status, what, inconclusive]: [Status, string, boolean?] = rejection
    ? ["pass", "rejects it"]
    : result.status === "pass"
    ? inSinglePrecision(runs)
      ? ["fail", "does not reject it in single precision, which may be too coarse", true]
      : ["fail", "does not reject it"]
    : !rejects
    ? [result.status, "could not judge it", result.inconclusive]
    : unsettled
    ? ["fail", "rejects it, but could not judge the right scheme", true]
    : ["fail", "rejects it, but the right scheme as well"];
  return {
    name,
    line: plan.source.lineOf(key),
    set: spec.set,
    fails: spec.fails,
    status,
    inconclusive,
    message: `${result.name} ${what}: ${result.message}`,
    runs: runs.map(resultOf),
    checks: rulings.map((ruling) => ruling.result),
  };
}
