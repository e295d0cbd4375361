/** What every reader of a program's files gives: columns of numbers, under the program's own names. */

import type { Printed } from "./digits.ts";

export interface Sheet {
  /** For messages. */
  file: string;
  /** One for each column, if the file has them. */
  names?: string[];
  columns: Float64Array[];
  /** How each column was written. */
  printed: Printed[];
  /** For text, the line of each row. */
  lines?: Int32Array;
  /** The time of all its rows, where that is known and no column. */
  time?: number;
}

export function rowsOf(sheet: Sheet, from: number, to: number): Sheet {
  const columns = sheet.columns.map((values) => values.subarray(from, to));
  return { ...sheet, columns, lines: sheet.lines?.subarray(from, to) };
}

/** One after another. */
export function joined(parts: readonly Float64Array[]): Float64Array {
  if (parts.length === 1) return parts[0];
  const whole = new Float64Array(parts.reduce((total, { length }) => total + length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}
