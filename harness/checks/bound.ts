/** `bound`: a condition on each run's metrics is true. */

import { z } from "zod";
import { type CheckKind, checkSchema, verdictOf } from "./check.ts";
import { findingsOf, requireFallible, requireNames, WORDING_KEYS } from "./condition.ts";
import { numbersOf, Quantity, readingsOf } from "./quantity.ts";

const schema = checkSchema("bound", { holds: z.string(), ...WORDING_KEYS });

export const bound: CheckKind<z.infer<typeof schema>> = {
  schema,
  property: "behaviour",
  validate({ holds, quantity }, runs) {
    const condition = new Quantity(holds, ["holds"]).requireCondition();
    requireNames(condition, quantity);
    // A condition on the settings alone is refused for that, once the metrics are known.
    const settings = runs.map(numbersOf);
    if (condition.names.some((name) => !(name in settings[0]))) {
      requireFallible(condition, settings);
    }
  },
  judge(spec, runs) {
    const condition = new Quantity(spec.holds, ["holds"]);
    return verdictOf(
      runs.flatMap((run) => findingsOf(condition, readingsOf(run), run.label, run, spec)),
    );
  },
};
