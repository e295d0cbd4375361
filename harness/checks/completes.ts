/**
 * `completes`: the runs reach their end. A run that broke down never gets this far, with any kind of
 * check. This kind alone may say, with `differs`, that a breakdown is what is to be shown.
 */

import type { z } from "zod";
import { withTimesIn } from "../../support/times.ts";
import { count, figure } from "../../support/words.ts";
import type { MeasuredRun } from "../common/measurement.ts";
import { called, type CheckKind, checkSchema, finding, type Ranked, verdictOf } from "./check.ts";
import { requireSteps } from "./drift.ts";

const schema = checkSchema("completes", {});

/** A solver of ours breaks down at a negative depth. An outside program may go on. */
function completion({ label, metrics, outside, words }: MeasuredRun): Ranked {
  if (!outside?.negative) {
    const steps = metrics.steps?.value ?? 1;
    return {
      ...finding(label, "steps", steps, "as many as reach the end", true),
      sentence: `the run${label && ` ${label}`} reaches its end` +
        (metrics.steps ? ` in ${count(steps, "step")}` : ""),
    };
  }
  const { value, allowed, where } = outside.negative;
  const found = finding(
    label,
    `the depth at ${where}`,
    value,
    `at least ${figure(-allowed)}`,
    false,
  );
  return called(withTimesIn(found.quantity, words?.timeUnit), found);
}

export const completes: CheckKind<z.infer<typeof schema>> = {
  schema,
  property: "behaviour",
  validate: (_spec, runs) => requireSteps(runs),
  judge: (_spec, runs) => verdictOf(runs.map(completion)),
};
