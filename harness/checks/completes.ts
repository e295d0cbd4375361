/**
 * `completes`: the runs reach their end. A run that broke down never gets this far, with any kind of
 * check. This kind alone may say, with `differs`, that a breakdown is what is to be shown.
 */

import type { z } from "zod";
import { type CheckKind, checkSchema, finding, verdictOf } from "./check.ts";
import { requireSteps } from "./drift.ts";

const schema = checkSchema("completes", {});

export const completes: CheckKind<z.infer<typeof schema>> = {
  schema,
  property: "behaviour",
  validate: (_spec, runs) => requireSteps(runs),
  judge: (_spec, runs) =>
    verdictOf(
      runs.map((run) =>
        finding(run.label, "steps", run.metrics.steps?.value ?? 1, "as many as reach the end", true)
      ),
    ),
};
