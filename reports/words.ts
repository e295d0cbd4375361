/** The names and the unit of time in which a page speaks of an experiment. */

import type { ExperimentResult } from "../harness/formats/results.ts";
import { fieldName, type Vocabulary, withoutArticle } from "../support/names.ts";
import { SECONDS_IN } from "../support/times.ts";
import type { ChartSpec } from "./charts/spec.ts";
import { capitalised } from "./format.ts";

export function wordsOf({ names, timeUnit, systems }: ExperimentResult): Vocabulary {
  return { names, timeUnit, ownSystem: Boolean(systems) };
}

/** A name as the heading of a column or the label of an axis. */
export function heading(name: string): string {
  return name.startsWith("the ") ? capitalised(withoutArticle(name)) : name;
}

/** A figure's title in words, where it ends in formulas that all have names. */
export function titleIn(title: string, words: Vocabulary): string {
  const [, start = "", formulas] = /^(.*: )?(.*)$/s.exec(title)!;
  const names = formulas.split(/, (?![^(]*\))/).map((formula) => fieldName(formula, words));
  if (!names.every(Boolean)) return title;
  const text = names.map((name) => withoutArticle(name!)).join(", ");
  return start ? start + text : capitalised(text);
}

/** A chart against the run's own time, redrawn against the experiment's unit. */
export function inTimeUnit(spec: ChartSpec, { timeUnit }: Vocabulary): ChartSpec {
  if (!timeUnit || spec.x.label !== "t") return spec;
  const converted = <T extends { x: number[] }>(curve: T): T => (
    { ...curve, x: curve.x.map((t) => Number((t / SECONDS_IN[timeUnit]).toPrecision(6))) }
  );
  return {
    ...spec,
    x: { ...spec.x, label: `t in ${timeUnit}` },
    curves: spec.curves.map(converted),
    band: spec.band && converted(spec.band),
  };
}
