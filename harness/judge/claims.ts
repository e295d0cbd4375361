/** The verdict of a check on the experiment's own runs: with `differs`, and with `--update`. */

import { InputError } from "../../support/errors.ts";
import { matches } from "../common/selection.ts";
import type { CheckResult } from "../formats/results.ts";
import type { PlannedCheck } from "../plan/plan.ts";
import { readFixture, writeFixture } from "./fixtures.ts";
import { type Judging, rule } from "./ruling.ts";
import type { Run } from "./runs.ts";

export function judgeClaim(judging: Judging, check: PlannedCheck, runs: Run[]): CheckResult {
  const { spec } = check, { plan, problems, update, fixture } = judging;
  const regression = spec.kind === "regression";
  const { result, rejects } = rule(judging, check, runs, regression ? [] : plan.elsewhere);
  const chosen = runs.filter((run) => matches(run, spec.where));
  const broke = chosen.some((run) => run.failure);

  if (regression && update !== undefined) {
    if (broke) {
      return { ...result, message: `the fixture is left as it was, since ${result.message}` };
    }
    const { file, flaw } = readFixture(fixture);
    const written = problems.placing(
      check.key,
      () => writeFixture(fixture, chosen.map((run) => run.measured!), update),
    );
    if (written instanceof InputError) {
      return { ...result, status: "error", message: written.message };
    }
    const changes = flaw
      ? `there was none to compare with`
      : result.message.replace(/\. If that is.*/s, "");
    return {
      ...result,
      status: "pass",
      message: `wrote ${file} (${update}); before that, ${changes}`,
    };
  }
  if (spec.differs === undefined) return result;
  if (result.status === "pass") {
    return {
      ...result,
      status: "fail",
      message: `this is marked as differs, but it holds: ${result.message}`,
    };
  }
  const finite = result.findings.every(({ measured }) => measured !== null);
  return rejects && finite && (!broke || spec.kind === "completes")
    ? { ...result, status: "differs" }
    : result;
}
