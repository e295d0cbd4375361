/**
 * `entropy`: at every step the semi-discrete rate is zero; or it is not positive and the total does
 * not rise. Both are net of what open boundaries, sources and friction supply.
 */

import type { z } from "zod";
import { InputError } from "../../support/errors.ts";
import { choice } from "../../support/schema.ts";
import { figure } from "../../support/words.ts";
import type { Extreme } from "../common/measurement.ts";
import { RATE_REASON, RISE_REASON } from "../common/roundoff.ts";
import { atMost, type CheckKind, checkSchema, type Ranked, verdictOf } from "./check.ts";
import { requireSteps } from "./drift.ts";

const schema = checkSchema("entropy", {
  expect: choice(["conserved", "decays"]),
  /** For `decays`: the rate alone is the theorem; the total also depends on the integrator. */
  of: choice(["both", "rate", "total"]).default("both"),
});

export const entropy: CheckKind<z.infer<typeof schema>> = {
  schema,
  property: "entropy",
  validate({ expect, of }, runs) {
    if (expect === "conserved" && of === "total") {
      throw new InputError(
        "only the rate is conserved; for the total, use conserves with of: [entropy]",
        ["of"],
      );
    }
    requireSteps(runs);
  },
  judge({ expect, of }, runs) {
    // An outside program gives totals alone.
    const findings = runs.flatMap(({ label, entropy }): Ranked[] => {
      const held = (what: string, extreme: Extreme | undefined, sign = 1): Ranked => {
        if (!extreme) {
          throw new InputError(
            `this run has no record of ${what}; write its entropy in time, and expect it to decay or use conserves`,
          );
        }
        return atMost(
          label,
          `${what} at t = ${figure(extreme.time, 4)}`,
          sign * extreme.value,
          extreme.bound,
        );
      };
      if (expect === "conserved") {
        return [
          held("the entropy rate", entropy?.highestRate),
          held("minus the entropy rate", entropy?.lowestRate, -1),
        ];
      }
      const rise = `the entropy's rise${entropy?.highestRate ? " in one step" : ""}`;
      return [
        ...of === "total" || (of === "both" && entropy && !entropy.highestRate)
          ? []
          : [held("the entropy rate", entropy?.highestRate)],
        ...of === "rate" ? [] : [held(rise, entropy?.rise)],
      ];
    });
    const rate = of === "total" || !runs.some((run) => run.entropy?.highestRate)
      ? []
      : [RATE_REASON];
    return verdictOf(
      findings,
      [...rate, ...expect === "decays" && of !== "rate" ? [RISE_REASON] : []].join("; "),
    );
  },
};
