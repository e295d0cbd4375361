/** From a program's names for its columns to ours. */

import type { Columns } from "../../../../numerics/mesh/mesh.ts";
import { Breakdown, InputError } from "../../../../support/errors.ts";
import { count, figure, quote, suggest } from "../../../../support/words.ts";
import type { Printed } from "./digits.ts";
import type { Sheet } from "./sheet.ts";

/** Which column holds what: its number, from 1, or its name. */
export type ColumnMap = Record<string, string | number | undefined>;

export interface NamedTable {
  file: string;
  columns: Columns;
  printed: Record<string, Printed>;
  /** The columns that have no meaning for us, by the program's names. */
  others: Columns;
  lines?: Int32Array;
}

/** Other usual names of the columns, in lower case. */
const SYNONYMS: Record<string, string> = {
  time: "t",
  mass: "h",
  energy: "entropy",
  eta: "surface",
  area: "weight",
};

/** Without the number before it, as in "3:P", or the unit after it. */
function bare(name: string): string {
  return name.replace(/^\d+:\s*/, "").replace(/\s*[([].*/, "");
}

/** Beside a map, names count only as they are spelt: to one code H is the surface, and U a discharge. */
export function meaningOf(name: string, mapped: boolean): string {
  const word = mapped ? bare(name) : bare(name).toLowerCase();
  return Object.hasOwn(SYNONYMS, word) ? SYNONYMS[word] : word;
}

function find({ file, names, columns }: Sheet, key: string, wanted: string | number): number {
  const remedy = `correct columns.${key}`;
  if (typeof wanted === "number") {
    if (wanted <= columns.length) return wanted - 1;
    throw new InputError(
      `${file} has ${count(columns.length, "column")}, not ${wanted}; ${remedy}`,
    );
  }
  if (!names) throw new InputError(`${file} has no header; give columns.${key} as a number`);
  const place = names.includes(wanted) ? names.indexOf(wanted) : names.map(bare).indexOf(wanted);
  if (place >= 0) return place;
  throw new InputError(
    `${file} has no column ${quote(wanted)} for ${key}; ${suggest(wanted, names.map(bare))}`,
  );
}

/** The place of each column that has a meaning: those of the map, and the rest by their names. */
export function identify(sheet: Sheet, map?: ColumnMap, known?: string[]): Map<string, number> {
  const { file, names = [] } = sheet, places = new Map<string, number>();
  if (!sheet.names && !map) {
    throw new InputError(
      `${file} has no header; name its columns in the first line, or by number under columns`,
    );
  }
  for (const [key, wanted] of Object.entries(map ?? {})) {
    if (wanted !== undefined) places.set(key, find(sheet, key, wanted));
  }
  const taken = [...places.values()];
  names.forEach((name, column) => {
    const meaning = meaningOf(name, map !== undefined);
    if (taken.includes(column) || map?.[meaning] || known?.includes(meaning) === false) return;
    if (places.has(meaning)) {
      throw new InputError(
        `${file} has a column twice among ${names.join(", ")}; keep one, or say under columns ` +
          `which is ${meaning}`,
      );
    }
    places.set(meaning, column);
  });
  return places;
}

export function tableOf(sheet: Sheet, places: Map<string, number>): NamedTable {
  const { file, names, columns, printed, lines } = sheet, used = [...places.values()];
  const pick = <T>(list: T[]): Record<string, T> =>
    Object.fromEntries([...places].map(([name, column]) => [name, list[column]]));
  const others = columns.flatMap((values, column) =>
    used.includes(column) ? [] : [[bare(names?.[column] ?? "") || `column ${column + 1}`, values]]
  );
  return {
    ...{ file, lines, others: Object.fromEntries(others) },
    ...{ columns: pick(columns), printed: pick(printed) },
  };
}

/** No scheme computes these, so a fault in them is no evidence against it. */
const FIXED = ["x", "y", "weight", "b"];

/** Throws Breakdown at the first row with a value that is not finite. */
export function requireFinite({ file, columns, lines }: NamedTable): void {
  const [first] = Object.entries(columns)
    .map(([name, values]) => ({ name, row: values.findIndex((value) => !Number.isFinite(value)) }))
    .filter(({ row }) => row >= 0).sort((a, b) => a.row - b.row);
  if (!first) return;
  const { name, row } = first, where = lines ? `line ${lines[row]}` : `row ${row + 1}`;
  const when = columns.t ? `, t = ${figure(columns.t[row], 6)}` : "";
  const message = `${name} is ${columns[name][row]} in ${where} of ${file}${when}`;
  throw FIXED.includes(name) ? new InputError(message) : new Breakdown(message);
}
