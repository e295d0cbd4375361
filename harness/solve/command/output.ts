/** The files that an outside program writes. Whatever is missing, partial or not finite is refused. */

import { join } from "node:path";
import type { Columns } from "../../../numerics/mesh/mesh.ts";
import { Breakdown, InputError, messageOf } from "../../../support/errors.ts";
import { exists, readText } from "../../../support/files.ts";
import { parseNumber } from "../../../support/numbers.ts";
import { isRecord } from "../../../support/schema.ts";
import { LONGEST_TEXT, parseTable } from "../../../support/table.ts";
import { figure } from "../../../support/words.ts";

/** Other usual names of the columns, in lower case. */
const SYNONYMS: Record<string, string> = {
  time: "t",
  mass: "h",
  energy: "entropy",
  eta: "surface",
  area: "weight",
};

function textOf(folder: string, name: string): string {
  if (exists(join(folder, name))) return readText(join(folder, name), LONGEST_TEXT);
  const written = [...Deno.readDirSync(folder)].map((entry) => entry.name).slice(0, 8).join(", ") ||
    "nothing";
  throw new InputError(`the program did not write ${name}; it wrote ${written}`);
}

/** A table's columns by name. Throws Breakdown for a value that is not finite. */
export function readColumns(folder: string, name: string): Columns {
  const { names, columns, lines } = parseTable(name, textOf(folder, name), { nonFinite: "keep" });
  if (!names) throw new InputError(`${name} has no header; name its columns in the first line`);
  const table = Object.fromEntries(names.map((given, i) => {
    const lower = given.toLowerCase().replace(/\s*[([].*/, "");
    return [Object.hasOwn(SYNONYMS, lower) ? SYNONYMS[lower] : lower, columns[i]];
  }));
  if (Object.keys(table).length < names.length) {
    throw new InputError(`${name} has a column twice among ${names.join(", ")}; keep one`);
  }
  for (let row = 0; row < lines.length; row++) {
    const column = columns.findIndex((values) => !Number.isFinite(values[row]));
    if (column < 0) continue;
    const when = table.t ? `, t = ${figure(table.t[row], 6)}` : "";
    throw new Breakdown(
      `${names[column]} is ${columns[column][row]} in line ${lines[row]} of ${name}${when}`,
    );
  }
  return table;
}

/** Times must not go back, and must reach the end if one is given. */
export function requireWholeRun(name: string, t: Float64Array, end: number | undefined): void {
  const back = t.findIndex((time, i) => i > 0 && time < t[i - 1]);
  if (back > 0) {
    throw new InputError(
      `${name} goes back from t = ${t[back - 1]} to ${t[back]}; write the times in order`,
    );
  }
  // Six digits are the fewest that programs print by default.
  if (end !== undefined && Math.abs(t.at(-1)! - end) > 1e-5 * end) {
    throw new InputError(
      `${name} ends at t = ${
        t.at(-1)
      }, not at time.end = ${end}; it is partial, or the last step overshoots`,
    );
  }
}

/** Text in quotes, or a bare word that may be a number. */
const WORD = /"(?:[^"\\]|\\.)*"|(?:[-+.\d]|nan|inf)[\w.+-]*/gi;

/** Numbers by name, in quotes or not; nested maps give dotted names. Other values are passed over. */
export function readMetrics(folder: string, name: string): Record<string, number> {
  let data: unknown;
  try {
    // Python writes NaN and Infinity, C nan and inf, and Fortran 1.0D-03, which JSON lacks.
    data = JSON.parse(
      textOf(folder, name).replace(WORD, (word) => word[0] === '"' ? word : `"${word}"`),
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

/**
 * How finely values were written, relative to their size; 0 if to the last bit. Values that all have
 * three digits or fewer, as in a lake of depth 1, are taken to be exact.
 */
export function resolutionOf(columns: readonly Float64Array[]): number {
  let digits = 0;
  for (const values of columns) {
    for (let i = 0; i < values.length && digits < 15; i++) {
      digits = Math.max(digits, Math.abs(values[i]).toExponential().replace(/\.|e.*/g, "").length);
    }
  }
  return digits <= 3 || digits >= 15 ? 0 : 10 ** (1 - digits);
}
