/** A plot's formula at the end of a run, and what a figure says of it. */

import { joined } from "../../../support/labels.ts";
import { timeIn } from "../../../support/times.ts";
import { numbersOf } from "../../checks/quantity.ts";
import { evaluateField, type Field } from "../../common/field.ts";
import type { MeasuredRun } from "../../common/measurement.ts";
import type { Plot } from "../../common/plot.ts";
import type { Interval } from "../../formats/figure.ts";

/** Throws InputError for what is no formula, or names what the run does not have. */
export function fieldOf(text: string, run: MeasuredRun): Field {
  return evaluateField(text, { ...run, settings: numbersOf(run) });
}

/** What to take from values that agree in too many digits for an axis to tell them apart. */
export function offsetOf([low, high]: Interval): number {
  const middle = (low + high) / 2;
  if (!(high > low && high - low < 1e-5 * Math.abs(middle))) return 0;
  for (let digits = 1;; digits++) {
    const round = Number(middle.toPrecision(digits));
    if (Math.abs(round - middle) <= 2 * (high - low)) return round;
  }
}

export function labelLess(label: string, offset: number): string {
  if (offset === 0) return label;
  return `${/^[\w.]+$/.test(label) ? label : `(${label})`} ${offset > 0 ? "−" : "+"} ${
    Math.abs(offset)
  }`;
}

/** For a figure of some of a plot's formulas. */
export function titleOf({ title, of }: Plot, shown: readonly string[]): string {
  if (title === undefined) return shown.join(", ");
  return shown.length < of.length ? `${title}: ${shown.join(", ")}` : title;
}

/** Which run a figure shows, and how long it was. */
export function noteOf({ label, parameters, settings, words }: MeasuredRun): string {
  const end = "time.end" in parameters ? undefined : settings["time.end"];
  return joined(label, typeof end === "number" && `run to t = ${timeIn(end, words?.timeUnit, 6)}`);
}
