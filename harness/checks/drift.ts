/** `well-balanced` and `conserves`: the state, or its integrals, stay at their initial values. */

import { z } from "zod";
import { InputError } from "../../support/errors.ts";
import { oneOrMore } from "../../support/schema.ts";
import { quote, suggest } from "../../support/words.ts";
import type { MeasuredRun } from "../common/measurement.ts";
import { ROUNDOFF_REASON } from "../common/roundoff.ts";
import type { Point } from "../common/selection.ts";
import {
  atMost,
  type CheckKind,
  checkSchema,
  inconclusive,
  Tolerance,
  type Verdict,
  verdictOf,
} from "./check.ts";
import { metricOf } from "./quantity.ts";

/** With no step taken, such a check could not fail. */
export function requireSteps(runs: readonly Point[]): void {
  if (runs.some(({ settings }) => settings["time.end"] === 0)) {
    throw new InputError("this check needs the run to take steps; give a time.end above 0");
  }
}

interface Drift {
  of?: string[];
  within?: number;
}

/** The state's variables are watched through the run; any other is compared at its two ends. */
function judgeDrift(
  { of, within }: Drift,
  runs: readonly MeasuredRun[],
  norm: "linf" | "integral",
): Verdict {
  const findings = runs.flatMap((run) =>
    (of ?? run.solution.state).map((name) => {
      const { final, initial, scales } = run.solution;
      const watched = `drift.${name}.${norm}`, changed = `change.${name}.${norm}`;
      const limit = (scale: number): number => within ?? run.roundoff * scale;
      if (watched in run.metrics || changed in run.metrics) {
        const metric = watched in run.metrics ? watched : changed;
        const { value, scale } = metricOf(run, metric, ["of"]);
        return atMost(run.label, metric, Math.abs(value), limit(scale));
      }
      if (
        !Object.keys(run.metrics).some((metric) =>
          metric.startsWith(`drift.`) && metric.endsWith(norm)
        )
      ) {
        throw new InputError(
          "the program's output has one time only; write the first state too, or give initial and time.end",
        );
      }
      if (norm === "integral" || !Object.hasOwn(final, name)) {
        throw new InputError(`no variable ${quote(name)}; ${suggest(name, Object.keys(final))}`, [
          "of",
        ]);
      }
      const moved = final[name].reduce(
        (most, value, i) => Math.max(most, Math.abs(value - initial[name][i])),
        0,
      );
      return atMost(run.label, `the largest change of ${name}`, moved, limit(scales[name]));
    })
  );
  const verdict = verdictOf(findings, within === undefined ? ROUNDOFF_REASON : undefined);
  const coarse = runs.find(({ resolution = 0, roundoff }) => resolution > roundoff);
  if (!verdict.holds || !coarse || within !== undefined) return verdict;
  const digits = Math.round(1 - Math.log10(coarse.resolution!));
  return inconclusive(
    `the output has ${digits} digits, too few to show round-off; print 17, or give within`,
  );
}

const names = oneOrMore(z.string());
const balancedSchema = checkSchema("well-balanced", {
  of: names.optional(),
  within: Tolerance.optional(),
});
const conservesSchema = checkSchema("conserves", { of: names, within: Tolerance.optional() });

export const wellBalanced: CheckKind<z.infer<typeof balancedSchema>> = {
  schema: balancedSchema,
  property: "well-balancing",
  validate: (_spec, runs) => requireSteps(runs),
  judge: (spec, runs) => judgeDrift(spec, runs, "linf"),
};

export const conserves: CheckKind<z.infer<typeof conservesSchema>> = {
  schema: conservesSchema,
  property: "conservation",
  validate: (_spec, runs) => requireSteps(runs),
  judge: (spec, runs) => judgeDrift(spec, runs, "integral"),
};
