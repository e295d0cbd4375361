/** The verdict on a control: it passes when a check rejects it and accepts the right scheme. */

import type { CheckResult, ControlResult, Status } from "../formats/results.ts";
import type { PlannedControl } from "../plan/plan.ts";
import { inSinglePrecision, type Judging, rule, type Ruling } from "./ruling.ts";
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

interface Verdict {
  /** The check that decides, and what it does with the control. */
  by: CheckResult;
  what: string;
  status: Status;
  inconclusive?: boolean;
}

/** What a check says of the right scheme: on all its runs, and, if asked, on the control's twins. */
interface OnRight {
  claim: CheckResult;
  twins(): CheckResult;
}

function accepts({ claim, twins }: OnRight): boolean {
  return claim.status === "pass" && twins().status === "pass";
}

function verdictOf(rulings: Ruling[], onRight: OnRight[], single: boolean): Verdict {
  // A check that also rejects the right scheme has not told the two apart.
  const rejection = rulings.find(({ rejects }, i) => rejects && accepts(onRight[i]));
  if (rejection) return { by: rejection.result, what: "rejects it", status: "pass" };

  const { result: by, rejects } = rulings.find(({ result }) => result.status !== "pass") ??
    rulings[0];
  const fails = (what: string, inconclusive?: true): Verdict => ({
    by,
    what,
    status: "fail",
    inconclusive,
  });
  if (by.status === "pass" && single) {
    return fails("does not reject it in single precision, which may be too coarse", true);
  }
  if (by.status === "pass") return fails("does not reject it");
  if (!rejects) {
    return { by, what: "could not judge it", status: by.status, inconclusive: by.inconclusive };
  }
  if (onRight.some(({ claim, twins }) => claim.inconclusive || twins().inconclusive)) {
    return fails("rejects it, but could not judge the right scheme", true);
  }
  return fails("rejects it, but the right scheme as well");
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
  const twins = right.filter(({ label }) => runs.some((run) => run.label === label));
  const onRight = checks.map((check): OnRight => {
    let known: CheckResult | undefined;
    return {
      claim: claims[plan.checks.indexOf(check)],
      twins: () => known ??= rule(judging, check, twins, elsewhere).result,
    };
  });
  const { by, what, status, inconclusive } = verdictOf(rulings, onRight, inSinglePrecision(runs));
  return {
    name,
    line: plan.source.lineOf(key),
    set: spec.set,
    fails: spec.fails,
    status,
    inconclusive,
    message: `${by.name} ${what}: ${by.message}`,
    runs: runs.map(resultOf),
    checks: rulings.map((ruling) => ruling.result),
  };
}
