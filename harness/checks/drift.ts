/** `well-balanced` and `conserves`: the state, or its integrals, stay at their initial values. */

import { z } from "zod";
import { InputError } from "../../support/errors.ts";
import { metricName, theVariable, totalName } from "../../support/names.ts";
import { oneOrMore } from "../../support/schema.ts";
import { timeIn } from "../../support/times.ts";
import { figure, quote, suggest } from "../../support/words.ts";
import type { Drift, MeasuredRun } from "../common/measurement.ts";
import {
  INTEGRAL_REASON,
  VALUE_REASON,
  VISIBLE_DRIFT,
  VISIBLE_ENERGY,
} from "../common/roundoff.ts";
import type { Point } from "../common/selection.ts";
import {
  atMost,
  called,
  type CheckKind,
  checkSchema,
  type Ranked,
  Tolerance,
  type Verdict,
  verdictOf,
} from "./check.ts";
import { coarseness, digitsOf, floorOf, isSingle, percent } from "./precision.ts";
import { naming, onWholeState } from "./watched.ts";
import { type Relative, relative } from "./wording.ts";

/** With no step taken, such a check could not fail. */
export function requireSteps(runs: readonly Point[]): void {
  if (runs.some(({ settings }) => settings["time.end"] === 0)) {
    throw new InputError("this check needs the run to take steps; give a time.end above 0");
  }
}

interface Spec {
  of?: string[];
  within?: number;
  /** Whether it is enough that nothing shows in the digits that a program prints. */
  as_printed?: boolean;
}

type Norm = "linf" | "integral";

function validate({ of }: Spec, runs: readonly Point[]): void {
  requireSteps(runs);
  if (of?.every((name) => name === "b")) {
    throw new InputError("the bottom never moves, so this could not fail; name h or surface", [
      "of",
    ]);
  }
}

function driftOf(run: MeasuredRun, name: string, norm: Norm): Drift {
  const key = `${name}.${norm}`;
  if (Object.hasOwn(run.drift, key)) return run.drift[key];
  // An outside program may report a drift itself.
  const reported = [`drift.${key}`, `change.${key}`].find((one) => Object.hasOwn(run.metrics, one));
  if (reported) {
    const { value, scale } = run.metrics[reported], largest = Math.abs(value);
    const time = Number(run.settings["time.end"] ?? NaN);
    return {
      worst: { value: largest, bound: run.roundoff * scale, time },
      largest,
      scale,
      size: scale,
    };
  }
  const known = Object.keys(run.drift).filter((one) => one.endsWith(`.${norm}`))
    .map((one) => one.slice(0, -norm.length - 1));
  if (known.length > 0) {
    throw new InputError(`no variable ${quote(name)}; ${suggest(name, known)}`, ["of"]);
  }
  throw new InputError(
    "the program's output has one time only; write the first state too, or give initial and time.end",
  );
}

/** How far the digits of an output alone could move a variable. */
function printedOf(run: MeasuredRun, name: string, norm: Norm): number {
  const { printed, scale } = driftOf(run, name, norm);
  return printed ?? (run.resolution ?? 0) * scale;
}

/** What is watched: "the depth", or "mass". On an open domain the mass is net of what has come in. */
function subjectOf(run: MeasuredRun, name: string, norm: Norm): string {
  const words = run.words ?? {};
  if (norm === "linf") return theVariable(name, words);
  const net = /^(h|surface)$/.test(name) && run.metrics["h.supplied"]?.value &&
    Object.hasOwn(run.drift, `${name}.integral`);
  return `${totalName(name, words)}${net ? " net of inflow" : ""}`;
}

function nameOf(run: MeasuredRun, name: string, norm: Norm): string {
  return norm === "integral"
    ? `the change of ${subjectOf(run, name, norm)}`
    : metricName(`drift.${name}.linf`, run.words ?? {}) ?? `drift.${name}.linf`;
}

/** A drift is set against the quantity's own size, so that a far datum does not make it look small. */
function wordingOf(run: MeasuredRun, name: string, norm: Norm): Relative {
  const isMass = name === "h" && norm === "integral" && !run.words?.ownSystem &&
    Object.hasOwn(run.drift, "h.integral");
  return {
    name: nameOf(run, name, norm),
    lead: `${subjectOf(run, name, norm)} changes by`,
    none: `${subjectOf(run, name, norm)} does not change`,
    scale: driftOf(run, name, norm).size,
    of: isMass ? "itself" : undefined,
  };
}

function againstRoundoff(run: MeasuredRun, name: string, norm: Norm, asPrinted?: boolean): Ranked {
  const { worst, largest, scale, size, sizeThen } = driftOf(run, name, norm);
  const { value, bound, time } = worst, quantity = `drift.${name}.${norm}`;
  const wording = wordingOf(run, name, norm), subject = subjectOf(run, name, norm);
  const dated = value > 0 && time >= 0;
  const when = dated ? `by t = ${timeIn(time, run.words?.timeUnit)}` : "";
  const then = { ...wording, when, scale: sizeThen || size };
  let ranked = relative(atMost(run.label, quantity, value, bound), bound, then);
  if (dated) ranked.required += ` by t = ${figure(time, 4)}`;

  const printed = printedOf(run, name, norm), full = run.roundoff * scale;
  if (printed > full && value <= bound + printed && largest <= full + printed) {
    const digits = digitsOf(run.resolution || printed / scale);
    if (!asPrinted && !run.statesDigits) {
      const unsettled =
        `${subject} holds to the ${digits} digits that the output has, too few to ` +
        "show round-off; print 17 to see more, or give as_printed or within";
      return { ...ranked, holds: false, unsettled };
    }
    const note = `, the last of ${digits} printed digits`, allowed = full + printed;
    ranked = relative(atMost(run.label, quantity, largest, allowed), allowed, { ...wording, note });
    ranked.required += note;
  }
  const [share, visible, of] = name === "entropy"
    ? [run.entropy?.hidden.change ?? 0, VISIBLE_ENERGY, "the flow's own energy"]
    : [largest / size, VISIBLE_DRIFT, "its own size"];
  if (!ranked.holds || !(share > visible)) return ranked;
  const unsettled = `${subject} moves by ${percent(share)} of ${of}, and ${coarseness(run)}`;
  return { ...ranked, holds: false, unsettled };
}

function againstTolerance(run: MeasuredRun, name: string, norm: Norm, within: number): Ranked {
  const { worst, largest, scale } = driftOf(run, name, norm);
  const found = atMost(run.label, `drift.${name}.${norm}`, largest, within);
  found.floor = floorOf(run, scale);
  const ranked = called(nameOf(run, name, norm), found);
  const printed = printedOf(run, name, norm);
  // The tolerance was chosen for doubles, or for more digits than the output has.
  const blurred = ranked.holds
    ? within < printed / 2
    : largest <= within + printed || (isSingle(run) && worst.value <= worst.bound);
  if (!blurred) return ranked;
  const unsettled = `${nameOf(run, name, norm)} is held to ${figure(within)}, and ${
    coarseness(run)
  }`;
  return { ...ranked, holds: false, unsettled };
}

function compareDrift(spec: Spec, runs: readonly MeasuredRun[], norm: Norm): Verdict {
  const { of, within, as_printed } = spec;
  const watched = runs.flatMap((run) =>
    (of ?? run.solution.state).filter((name) => name !== "b").map((name) => ({ run, name }))
  );
  if (within === undefined) {
    const findings = watched.map(({ run, name }) => againstRoundoff(run, name, norm, as_printed));
    return verdictOf(findings, norm === "linf" ? VALUE_REASON : INTEGRAL_REASON);
  }
  const findings = watched.map(({ run, name }) => againstTolerance(run, name, norm, within));
  const sizes = watched.map(({ run, name }) => driftOf(run, name, norm).size);
  const verdict = verdictOf(findings);
  if (verdict.holds && sizes.every((size) => size > 0 && within >= size)) {
    throw new InputError(
      `${figure(within)} is as large as the data (${figure(Math.max(...sizes))}), so this could ` +
        "not fail; within is an absolute bound: give a smaller one",
      ["within"],
    );
  }
  return verdict;
}

function judgeDrift(spec: Spec, runs: readonly MeasuredRun[], norm: Norm): Verdict {
  const verdict = compareDrift(spec, runs, norm);
  return spec.of ? naming(verdict, runs, spec.of) : onWholeState(verdict, runs);
}

const names = oneOrMore(z.string());
const TOLERANCES = { within: Tolerance.optional(), as_printed: z.boolean().optional() };
const balancedSchema = checkSchema("well-balanced", {
  of: names.optional(),
  ...TOLERANCES,
});
const conservesSchema = checkSchema("conserves", { of: names, ...TOLERANCES });

export const wellBalanced: CheckKind<z.infer<typeof balancedSchema>> = {
  schema: balancedSchema,
  property: "well-balancing",
  validate,
  judge: (spec, runs) => judgeDrift(spec, runs, "linf"),
};

export const conserves: CheckKind<z.infer<typeof conservesSchema>> = {
  schema: conservesSchema,
  property: "conservation",
  validate,
  judge: (spec, runs) => judgeDrift(spec, runs, "integral"),
};
