/** The metrics that a program reports itself, as JSON. */

import { Breakdown, InputError, messageOf } from "../../../../support/errors.ts";
import { parseNumber } from "../../../../support/numbers.ts";
import { isRecord } from "../../../../support/schema.ts";
import type { Outputs } from "./outputs.ts";

/** Text in quotes, or a bare word that may be a number. */
const WORD = /"(?:[^"\\]|\\.)*"|(?:[-+.\d]|nan|inf)[\w.+-]*/gi;

/** Numbers by name, in quotes or not; nested maps give dotted names. Other values are passed over. */
export function readMetrics(outputs: Outputs, name: string): Record<string, number> {
  let data: unknown;
  try {
    // Python writes NaN and Infinity, C nan and inf, and Fortran 1.0D-03, which JSON lacks.
    data = JSON.parse(
      outputs.text(outputs.one(name)).replace(WORD, (word) => word[0] === '"' ? word : `"${word}"`),
    );
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`${name} is not complete JSON (${messageOf(error)})`);
  }
  const flatten = (value: unknown, path: string): [string, number][] => {
    const number = typeof value === "string"
      ? parseNumber(value.trim())
      : value === null
      ? NaN
      : value;
    if (typeof number === "number") {
      if (Number.isFinite(number)) return [[path, number]];
      throw new Breakdown(`${path} is not finite in ${name}`);
    }
    if (typeof value !== "object") return [];
    return Object.entries(value!).flatMap(([key, inner]) =>
      flatten(inner, path ? `${path}.${key}` : key)
    );
  };
  const entries = isRecord(data) ? flatten(data, "") : [];
  if (entries.length === 0) {
    throw new InputError(`${name} holds no metric; write a map from names to numbers`);
  }
  return Object.fromEntries(entries);
}
