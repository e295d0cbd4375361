/**
 * `completes`: the runs reach their end. A run that broke down never gets this far, with any kind of
 * check. This kind alone may say, with `differs`, that a breakdown is what is to be shown.
 */

import type { z } from "zod";
import { figure } from "../../support/words.ts";
import type { MeasuredRun } from "../common/measurement.ts";
import type { Finding } from "../formats/results.ts";
import { type CheckKind, checkSchema, finding, verdictOf } from "./check.ts";
import { requireSteps } from "./drift.ts";

const schema = checkSchema("completes", {});

/** A solver of ours breaks down at a negative depth. An outside program may go on. */
function completion({ label, metrics, outside }: MeasuredRun): Finding {
  if (!outside?.negative) {
    return finding(label, "steps", metrics.steps?.value ?? 1, "as many as reach the end", true);
  }
  const { value, allowed, where } = outside.negative;
  return finding(label, `the depth at ${where}`, value, `at least ${figure(-allowed)}`, false);
}

export const completes: CheckKind<z.infer<typeof schema>> = {
  schema,
  property: "behaviour",
  validate: (_spec, runs) => requireSteps(runs),
  judge: (_spec, runs) => verdictOf(runs.map(completion)),
};
