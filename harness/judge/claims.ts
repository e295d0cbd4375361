/** The verdict of a check on the experiment's own runs: with `differs`, and with `--update`. */

import { InputError } from "../../support/errors.ts";
import { matches } from "../common/selection.ts";
import type { CheckResult } from "../formats/results.ts";
import type { PlannedCheck } from "../plan/plan.ts";
import { judgeDifference } from "./differs.ts";
import { readFixture, writeFixture } from "./fixtures.ts";
import { inSinglePrecision, type Judging, rule } from "./ruling.ts";
import type { Run } from "./runs.ts";

function updateFixture(
  { problems, fixture }: Judging,
  { key }: PlannedCheck,
  result: CheckResult,
  runs: Run[],
  reason: string,
): CheckResult {
  const left = "the fixture is left as it was, since";
  if (runs.some((run) => run.failure)) return { ...result, message: `${left} ${result.message}` };
  const { file, flaw } = readFixture(fixture);
  const written = problems.placing(key, () => {
    if (inSinglePrecision(runs)) {
      throw new InputError(
        `${left} these runs are in single precision; update it with --backend wasm or native`,
      );
    }
    writeFixture(fixture, runs.map((run) => run.measured!), reason);
  });
  const settled = { ...result, inconclusive: undefined };
  if (written instanceof InputError) {
    return { ...settled, status: "error", message: written.message };
  }
  const changes = flaw
    ? `there was none to compare with`
    : result.message.replace(/\. If that is.*/s, "");
  return {
    ...settled,
    status: "pass",
    message: `wrote ${file} (${reason}); before that, ${changes}`,
  };
}

export function judgeClaim(judging: Judging, check: PlannedCheck, runs: Run[]): CheckResult {
  const { spec } = check, { plan, update } = judging;
  const regression = spec.kind === "regression";
  const ruling = rule(judging, check, runs, regression ? [] : plan.elsewhere);
  if (spec.differs) return judgeDifference(judging, check, ruling, runs);
  if (!regression || update === undefined) return ruling.result;
  const chosen = runs.filter((run) => matches(run, spec.where));
  return updateFixture(judging, check, ruling.result, chosen, update);
}
