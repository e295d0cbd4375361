/** Formulas in a run's metrics and settings. */

import {
  derivative,
  evaluate,
  type Expr,
  isCondition,
  parse,
  variable,
  variablesOf,
} from "../../formula/mod.ts";
import type { Reading } from "../../solvers/solver.ts";
import { InputError, type KeyPath } from "../../support/errors.ts";
import { named, once } from "../../support/lists.ts";
import { quote, suggest } from "../../support/words.ts";
import type { MeasuredRun } from "../common/measurement.ts";
import { numberOf, type Point } from "../common/selection.ts";
import { Phrasing } from "./phrase.ts";

/** A metric by its name. `key` is where the check names it. */
export function metricOf({ metrics }: MeasuredRun, name: string, key: KeyPath): Reading {
  if (Object.hasOwn(metrics, name)) return metrics[name];
  throw new InputError(`no metric ${quote(name)}; ${remedyFor(name, Object.keys(metrics))}`, key);
}

function remedyFor(name: string, known: string[]): string {
  const lacksErrors = /(^|\.)error\./.test(name) &&
    !known.some((other) => /(^|\.)error\./.test(other));
  return lacksErrors ? "errors need the key exact, or a reference" : suggest(name, known);
}

/** The numbers of a run's setup. A list whose entries agree, such as mesh.cells, counts as one number. */
export function numbersOf({ settings, parameters }: Point): Record<string, number> {
  const entries: [string, number][] = [];
  for (const [name, value] of [...Object.entries(parameters), ...Object.entries(settings)]) {
    const list = Array.isArray(value) ? value : [value], first = numberOf(list[0]);
    if (first === undefined) continue;
    if (list.every((other, i) => i === 0 || numberOf(other) === first)) entries.push([name, first]);
  }
  return Object.fromEntries(entries);
}

/** Everything that a formula may name. Of hundreds it takes a few, so each is looked up when asked for. */
export interface Readings {
  get(name: string): (Reading & { metric: boolean }) | undefined;
  names(): string[];
}

/** Those of one run. Settings have no round-off. */
export function readingsOf(run: Point & Partial<MeasuredRun>): Readings {
  const { metrics = {} } = run, numbers = once(() => numbersOf(run));
  return {
    get(name) {
      if (Object.hasOwn(metrics, name)) return { metric: true, ...metrics[name] };
      if (Object.hasOwn(numbers(), name)) {
        return { value: numbers()[name], scale: 0, metric: false };
      }
    },
    names: () => Object.keys({ ...numbers(), ...metrics }),
  };
}

/** Those of several runs, each under the name of its role: ROLE.METRIC. */
export function readingsOfRoles(cast: readonly (readonly [string, MeasuredRun])[]): Readings {
  const roles = cast.map(([role, run]) => [`${role}.`, readingsOf(run)] as const);
  return {
    get: (name) =>
      roles.flatMap(([role, own]) =>
        name.startsWith(role) && own.get(name.slice(role.length)) || []
      )
        .at(-1),
    names: () => roles.flatMap(([role, own]) => own.names().map((name) => role + name)),
  };
}

/** A formula in the words of a run's experiment. */
export function inWords(formula: string, { words }: Point): string {
  return new Phrasing(words).of(new Quantity(formula, []).expr);
}

export class Quantity {
  readonly expr: Expr;
  readonly names: string[];

  /** Throws InputError if `text` is no formula. Its names are looked up only when it is evaluated. */
  constructor(readonly text: string, private readonly key: KeyPath) {
    const names = new Set<string>();
    try {
      this.expr = parse(text, {
        lookup: (name) => (names.add(name), variable(name)),
        names: () => [],
      });
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.message, key) : error;
    }
    this.names = [...names];
  }

  requireCondition(): this {
    if (isCondition(this.expr)) return this;
    const what = this.expr.op === "constant"
      ? "does not depend on any metric"
      : "is not a condition";
    throw new InputError(
      `${quote(this.text)} ${what}; compare a metric, as in lowest.h >= 0`,
      this.key,
    );
  }

  /** NaN if anything that it names is not finite. Unless it is `constant`, it must depend on a metric. */
  read(readings: Readings, constant = false): Reading {
    const used = this.names.map((name) => {
      const reading = readings.get(name);
      if (reading) return reading;
      throw new InputError(
        `no metric ${quote(name)}; ${remedyFor(name, readings.names())}`,
        this.key,
      );
    });
    if (!constant && ![...variablesOf(this.expr)].some((name) => readings.get(name)!.metric)) {
      throw new InputError(
        `${quote(this.text)} names no metric; use one, such as error.h.l2`,
        this.key,
      );
    }
    if (!used.every(({ value }) => Number.isFinite(value))) return { value: NaN, scale: NaN };
    const values = named(this.names, used.map(({ value }) => value));
    return { value: evaluate(this.expr, values), scale: this.scaleOf(this.expr, readings) };
  }

  /** The size of the data behind a formula in these names, carried through its derivatives. */
  scaleOf(expr: Expr, readings: Readings): number {
    const values = named(this.names, this.names.map((name) => readings.get(name)!.value));
    return this.names.reduce((total, name) => {
      const { scale } = readings.get(name)!;
      return total + (scale && scale * Math.abs(evaluate(derivative(expr, name), values)));
    }, 0);
  }

  of(run: MeasuredRun): Reading {
    return this.read(readingsOf(run));
  }

  /** For a formula in the settings alone, such as an expected order. */
  ofSettings(run: Point): number {
    return this.read(
      readingsOf({ parameters: run.parameters, settings: run.settings, label: "" }),
      true,
    ).value;
  }
}
