/** A plot's formula, and its values at the points of a run. */

import { evaluateAll, parse, variable, variablesOf } from "../../../formula/mod.ts";
import type { Columns } from "../../../numerics/mesh/mesh.ts";
import { InputError } from "../../../support/errors.ts";
import { joined } from "../../../support/labels.ts";
import { timeIn } from "../../../support/times.ts";
import { numbersOf } from "../../checks/quantity.ts";
import type { MeasuredRun } from "../../common/measurement.ts";
import type { Plot } from "../../common/plot.ts";
import type { Interval } from "../../formats/figure.ts";

export interface Field {
  values: Float64Array;
  /** The variables that it names, whether final, initial or exact. */
  variables: string[];
  /** Whether it follows from the setup alone: the bottom, the initial state, the exact solution. */
  role?: "exact" | "given";
  /** The same formula on the exact solution, where that makes sense. */
  exact?: Float64Array;
}

function prefixed(prefix: string, columns: Columns = {}): Columns {
  return Object.fromEntries(Object.entries(columns).map(([name, v]) => [prefix + name, v]));
}

function bindingsOf(run: MeasuredRun): Record<string, number | Float64Array> {
  const { coordinates, initial, final, exact } = run.solution;
  const short: Record<string, string> = { gravity: "g", "time.end": "t" };
  const numbers = Object.entries(numbersOf(run)).map((
    [name, value],
  ) => [Object.hasOwn(short, name) ? short[name] : name.replace(/^constants\./, ""), value]);
  const columns = {
    ...final,
    ...run.fields,
    ...coordinates,
    ...prefixed("initial.", initial),
    ...prefixed("exact.", exact),
  };
  // Twice, so that the columns both lead a list of suggestions and win over a setting's name.
  return { ...columns, ...Object.fromEntries(numbers), ...columns };
}

/** Throws InputError for what is no formula, or names what the run does not have. */
export function fieldOf(text: string, run: MeasuredRun): Field {
  const { final, exact, weights } = run.solution, bindings = bindingsOf(run);
  const expr = parse(text, {
    lookup(name) {
      if (Object.hasOwn(bindings, name)) return variable(name);
      if (exact || !name.startsWith("exact.")) return undefined;
      throw new InputError(`${name} needs an exact solution; give the setup the key exact`);
    },
    names: () => Object.keys(bindings),
  });
  const [values] = evaluateAll([expr], bindings, weights.length);
  const names = [...variablesOf(expr)];
  const computed = names.filter((name) => name !== "b" && (name in final || name in run.fields));
  const namesExact = names.some((name) => name.startsWith("exact."));
  const variables = names.map((name) => name.replace(/^(initial|exact)\./, ""));
  const field = { values, variables: variables.filter((name) => name in final) };
  if (computed.length === 0) return { ...field, role: namesExact ? "exact" : "given" };
  if (!exact || namesExact || !computed.every((name) => name in exact)) return field;
  return { ...field, exact: evaluateAll([expr], { ...bindings, ...exact }, weights.length)[0] };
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
