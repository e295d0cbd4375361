/** Telling runs apart, and choosing among them with `where`. */

import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { parse, scopeOf } from "../../formula/mod.ts";
import { InputError } from "../../support/errors.ts";
import type { Vocabulary } from "../../support/names.ts";
import { isRecord } from "../../support/schema.ts";
import { quote, suggest } from "../../support/words.ts";

export type Parameters = Record<string, unknown>;

/** One run of an experiment, as checks know it. */
export interface Point {
  /** The swept values by key, and `case`. */
  parameters: Parameters;
  label: string;
  /** Every number, word and list of numbers in its setup, by path, with defaults and formulas resolved. */
  settings: Record<string, unknown>;
  /** How verdicts and figures speak of it. */
  words?: Vocabulary;
}

/** A map from keys to a value, or to a list of values of which any will do. */
export const Where = z.record(z.string(), z.unknown());
export type Where = z.infer<typeof Where>;

export function labelOf(parameters: Parameters): string {
  const show = (value: unknown): string =>
    typeof value === "string" ? value : JSON.stringify(value);
  return Object.entries(parameters)
    .map(([key, value]) => key === "case" ? show(value) : `${key} = ${show(value)}`).join(", ");
}

/** Most texts are words, such as a flux's name, and are asked about again and again. */
const numbers = new Map<string, number | undefined>();

/** The value of a number, or of a formula such as 1/250. */
export function numberOf(value: unknown): number | undefined {
  if (typeof value !== "string") return typeof value === "number" ? value : undefined;
  if (!numbers.has(value)) {
    try {
      numbers.set(value, parse(value, scopeOf({})).value);
    } catch {
      numbers.set(value, undefined);
    }
  }
  return numbers.get(value);
}

function has(point: Point, key: string, wanted: unknown): boolean {
  const own = Object.hasOwn(point.parameters, key) ? point.parameters[key] : point.settings[key];
  if (isDeepStrictEqual(own, wanted)) return true;
  if (Array.isArray(wanted)) return wanted.some((one) => has(point, key, one));
  const number = numberOf(wanted);
  const values = [numberOf(own) ?? point.settings[key]].flat();
  return number !== undefined && values.every((value) => value === number);
}

export function matches(point: Point, where: Where = {}): boolean {
  return Object.entries(where).every(([key, wanted]) => has(point, key, wanted));
}

/** Throws InputError, with the key at fault, if `where` selects nothing. */
export function select<P extends Point>(points: readonly P[], where: Where = {}): P[] {
  const chosen = points.filter((point) => matches(point, where));
  if (chosen.length > 0) return chosen;
  const known = [
    ...new Set(points.flatMap((point) => Object.keys({ ...point.parameters, ...point.settings }))),
  ];
  for (const [key, wanted] of Object.entries(where)) {
    if (!known.includes(key)) {
      throw new InputError(`selects no run, since none has ${quote(key)}; ${suggest(key, known)}`, [
        key,
      ]);
    }
    if (points.some((point) => has(point, key, wanted))) continue;
    const values = new Set(
      points.map((point) => JSON.stringify(point.parameters[key] ?? point.settings[key])),
    );
    throw new InputError(`selects no run; choose from ${[...values].join(", ")}`, [key]);
  }
  throw new InputError("selects no run, since none has all these values together; ask for fewer");
}

/** Throws InputError for an entry in a list of swept values or cases that none of the runs has. */
export function requireEveryValue(points: readonly Point[], where: Where = {}): void {
  for (const [key, wanted] of Object.entries(where)) {
    const swept = points.filter(({ parameters }) => Object.hasOwn(parameters, key));
    const values = swept.map(({ parameters }) => parameters[key]);
    if (!Array.isArray(wanted) || swept.length === 0 || values.some(Array.isArray)) continue;
    const stray = wanted.findIndex((one) => !points.some((point) => has(point, key, one)));
    if (stray < 0) continue;
    const known = new Set(values.map((value) => JSON.stringify(value)));
    throw new InputError(
      `no run of any profile has ${JSON.stringify(wanted[stray])}; choose from ${
        [...known].join(", ")
      }`,
      [key, stray],
    );
  }
}

/** Runs that agree in every parameter but those named, under a label made of the rest. */
export function groupExcept<P extends Point>(
  points: readonly P[],
  keys: readonly string[],
): Map<string, P[]> {
  return Map.groupBy(
    points,
    ({ parameters }) =>
      labelOf(
        Object.fromEntries(Object.entries(parameters).filter(([key]) => !keys.includes(key))),
      ),
  );
}

/** The `settings` of a parsed setup. */
export function settingsOf(value: unknown, path = ""): Record<string, unknown> {
  if (isRecord(value) && "op" in value && "args" in value) return settingsOf(value.value, path);
  if (value === undefined || typeof value === "function") return {};
  if (
    typeof value !== "object" ||
    (Array.isArray(value) && value.every((one) => typeof one === "number"))
  ) {
    return { [path]: value };
  }
  const parts = Object.entries(value ?? {}).map(([key, inner]) =>
    settingsOf(inner, path ? `${path}.${key}` : key)
  );
  return Object.assign({}, ...parts);
}
