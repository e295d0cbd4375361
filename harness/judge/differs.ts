/** `differs`: a claim that is known not to hold. It excuses what was found, and no other fault. */

import type { CheckSpec } from "../checks/mod.ts";
import { matches } from "../common/selection.ts";
import type { CheckResult } from "../formats/results.ts";
import type { PlannedCheck } from "../plan/plan.ts";
import { inSinglePrecision, type Judging, rule, type Ruling } from "./ruling.ts";
import type { Run } from "./runs.ts";

/** An order below this, where at least 1 is claimed, is an error that does not fall. */
const STAGNANT = 0.25;

/** What a reason in words cannot be trusted to have meant, since any fault would look the same. */
function grossFault({ where }: CheckSpec, result: CheckResult, runs: Run[]): string | undefined {
  const { kind, findings, convergence } = result;
  if (kind === "completes" && !where && runs.length > 1 && runs.every(({ failure }) => failure)) {
    return "every run breaks down, which points to the setup; name those that are meant with where";
  }
  if (kind !== "order" || !convergence?.every(({ expect }) => expect! >= 1)) return undefined;
  if (!findings.some(({ measured }) => measured! < STAGNANT)) return undefined;
  return "the error does not converge at all; if that is meant, pin it with differs.instead";
}

/** From the ruling on a check that is marked `differs` to its verdict. */
export function judgeDifference(
  judging: Judging,
  { spec, instead }: PlannedCheck,
  { result, rejects }: Ruling,
  runs: Run[],
): CheckResult {
  const chosen = runs.filter((run) => matches(run, spec.where));
  const failing = (message: string, more = {}): CheckResult => (
    { ...result, status: "fail", message, ...more }
  );
  if (result.status === "pass") {
    return inSinglePrecision(chosen)
      ? failing(`single precision does not show the difference: ${result.message}`, {
        inconclusive: true,
      })
      : failing(`this is marked as differs, but it holds: ${result.message}`);
  }
  const finite = result.findings.every(({ measured }) => measured !== null);
  const broke = chosen.some((run) => run.failure);
  if (!rejects || !finite || (broke && spec.kind !== "completes")) return result;

  if (!instead) {
    const fault = grossFault(spec, result, runs);
    return fault
      ? failing(`${result.message}. A reason alone does not excuse this: ${fault}`)
      : { ...result, status: "differs" };
  }
  const pinned = rule(judging, instead, runs, judging.plan.elsewhere).result;
  const { kind, status, message, claim, findings, inconclusive } = pinned;
  const found = { instead: { kind, status, message, claim, findings } };
  if (status === "pass") return { ...result, status: "differs", ...found };
  // What was pinned is what doubles gave, often for a form that amplifies round-off.
  const single = status === "fail" && inSinglePrecision(chosen);
  const how = single ? "in single precision it differs" : "it differs";
  return failing(`${how}, but not as instead says: ${message}`, {
    status,
    inconclusive: single || inconclusive,
    ...found,
  });
}
