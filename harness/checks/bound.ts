/** `bound`: a condition on each run's metrics is true. */

import { z } from "zod";
import { type CheckKind, checkSchema, verdictOf } from "./check.ts";
import { findingsOf } from "./condition.ts";
import { Quantity, readingsOf } from "./quantity.ts";

const schema = checkSchema("bound", { holds: z.string() });

export const bound: CheckKind<z.infer<typeof schema>> = {
  schema,
  property: "behaviour",
  validate: ({ holds }) => void new Quantity(holds, ["holds"]).requireCondition(),
  judge({ holds }, runs) {
    const condition = new Quantity(holds, ["holds"]);
    return verdictOf(runs.flatMap((run) => findingsOf(condition, readingsOf(run), run.label)));
  },
};
