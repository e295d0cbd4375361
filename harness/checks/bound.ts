/** `bound`: a condition on each run's metrics is true. */

import { z } from "zod";
import { type CheckKind, checkSchema, verdictOf } from "./check.ts";
import { findingsOf, requireFallible } from "./condition.ts";
import { numbersOf, Quantity, readingsOf } from "./quantity.ts";

const schema = checkSchema("bound", { holds: z.string() });

export const bound: CheckKind<z.infer<typeof schema>> = {
  schema,
  property: "behaviour",
  validate({ holds }, runs) {
    const condition = new Quantity(holds, ["holds"]).requireCondition();
    // A condition on the settings alone is refused for that, once the metrics are known.
    const settings = runs.map(numbersOf);
    if (condition.names.some((name) => !(name in settings[0]))) {
      requireFallible(condition, settings);
    }
  },
  judge({ holds }, runs) {
    const condition = new Quantity(holds, ["holds"]);
    return verdictOf(runs.flatMap((run) => findingsOf(condition, readingsOf(run), run.label, run)));
  },
};
