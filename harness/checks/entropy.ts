/**
 * `entropy`: at every step the semi-discrete rate is zero; or it is not positive and the total does
 * not rise. Both are net of what open boundaries, sources and friction supply.
 */

import type { z } from "zod";
import { InputError } from "../../support/errors.ts";
import { choice } from "../../support/schema.ts";
import { timeIn } from "../../support/times.ts";
import { figure } from "../../support/words.ts";
import type { Extreme, MeasuredRun } from "../common/measurement.ts";
import { RATE_REASON, RISE_REASON, VISIBLE_ENERGY } from "../common/roundoff.ts";
import { atMost, type CheckKind, checkSchema, type Ranked, verdictOf } from "./check.ts";
import { requireSteps } from "./drift.ts";
import { coarseness, percent } from "./precision.ts";
import { onEntropy } from "./watched.ts";
import { relative } from "./wording.ts";

const schema = checkSchema("entropy", {
  expect: choice(["conserved", "decays"]),
  /** For `decays`: the rate alone is the theorem; the total also depends on the integrator. */
  of: choice(["both", "rate", "total"]).default("both"),
});

/** An extreme against its bound, unless that bound has let a visible part of the flow go by. */
function held(
  run: MeasuredRun,
  what: string,
  extreme: Extreme | undefined,
  way: "gain" | "loss" | "rise",
): Ranked {
  if (!extreme) {
    throw new InputError(
      `this run has no record of ${what}; write its entropy in time, and expect it to decay or use conserves`,
    );
  }
  const { value, bound, time } = extreme, share = run.entropy!.hidden[way];
  const quantity = `${what} at t = ${figure(time, 4)}`;
  const found = atMost(run.label, quantity, way === "loss" ? -value : value, bound);
  const name = way === "loss" ? "the rate of entropy loss" : what;
  const ranked = relative(found, bound, {
    name,
    lead: `${name} is`,
    none: `${name} is 0`,
    scale: run.metrics[way === "rise" ? "entropy.rise.max" : "entropy.rate.max"]?.scale,
    when: `at t = ${timeIn(time, run.words?.timeUnit)}`,
  });
  if (!ranked.holds || share <= VISIBLE_ENERGY) return ranked;
  const amount = Number.isFinite(share) ? percent(share) : "any part";
  const unsettled = `the flow may ${
    way === "loss" ? "lose" : "gain"
  } ${amount} of its own energy within the bound, and ${coarseness(run)}`;
  return { ...ranked, holds: false, unsettled };
}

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
    const findings = runs.flatMap((run): Ranked[] => {
      const { entropy } = run;
      if (expect === "conserved") {
        return [
          held(run, "the entropy rate", entropy?.highestRate, "gain"),
          held(run, "minus the entropy rate", entropy?.lowestRate, "loss"),
        ];
      }
      // An outside program gives totals alone.
      const rise = `the entropy's rise${entropy?.highestRate ? " in one step" : ""}`;
      return [
        ...of === "total" || (of === "both" && entropy && !entropy.highestRate)
          ? []
          : [held(run, "the entropy rate", entropy?.highestRate, "gain")],
        ...of === "rate" ? [] : [held(run, rise, entropy?.rise, "rise")],
      ];
    });
    const rate = of === "total" || !runs.some((run) => run.entropy?.highestRate)
      ? []
      : [RATE_REASON];
    const rise = expect === "decays" && of !== "rate" ? [RISE_REASON] : [];
    return onEntropy(verdictOf(findings, [...rate, ...rise].join("; ")), runs);
  },
};
