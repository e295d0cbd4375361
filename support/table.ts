/**
 * Tables of numbers in text, as programs and spreadsheets save them. The first row of numbers
 * decides the separator; what stands above it is a title or a header; all below must be like it.
 */

import { InputError } from "./errors.ts";
import { isGrouped, parseLocalNumber } from "./numbers.ts";
import { findHeader, type Header, refuseMisfitHeader } from "./table_header.ts";
import { BLANK, COMMENT, findLayout, type Layout, split } from "./table_layout.ts";
import { count, quote } from "./words.ts";

export interface Table extends Header {
  columns: Float64Array[];
  /** The line of each row, from 1. */
  lines: Int32Array;
}

/** A table whose rows are handed over one by one, and not kept. */
export interface TableStream extends Header {
  /** The lines above the rows. */
  above: string[];
  width: number;
  /** `row` is overwritten after each call. An empty field is NaN. */
  forEachRow(visit: (row: Float64Array, line: number) => void): void;
}

export interface TableOptions {
  /** With "keep", NaN and the infinities are returned, and an empty field is NaN. */
  nonFinite?: "refuse" | "keep";
}

/** In bytes: the longest file that fits in a JavaScript string. */
export const LONGEST_TEXT = 500 * 2 ** 20;

/** The rows must begin within so many lines. */
const OPENING_LINES = 10_000;

const THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** `text` has "\n" line ends; `path` is for messages. */
export function parseTable(path: string, text: string, options: TableOptions = {}): Table {
  const all = text.split("\n");
  const { width, forEachRow, above: _, ...header } = streamTable(path, () => all.values());
  const values = Array.from({ length: width }, (): number[] => []), lines: number[] = [];
  forEachRow((row, line) => {
    for (let c = 0; c < width; c++) values[c].push(row[c]);
    lines.push(line);
  });
  const columns = values.map((column) => new Float64Array(column));
  const table = { ...header, columns, lines: new Int32Array(lines) };
  if (options.nonFinite !== "keep") refuseNonFinite(path, table);
  return table;
}

/** `lines` starts from the top on each call. */
export function streamTable(path: string, lines: () => IteratorObject<string>): TableStream {
  const opening = lines().take(OPENING_LINES).toArray();
  if (opening.some((line) => line.includes("\0"))) {
    throw new InputError(`${path} is not a text file; save the table as CSV`);
  }
  const layout = findLayout(path, opening), above = opening.slice(0, layout.start);
  const firstRow = split(opening[layout.start], layout.separator);

  const empty = firstRow.map(() => true);
  forEachLine(path, lines(), layout, (fields) => {
    empty.forEach((was, c) => empty[c] = was && (layout.wordColumns.has(c) || !fields[c]));
    return empty.some((is, c) => is && !layout.wordColumns.has(c));
  });
  const { columns, ...header } = findHeader(above, layout, empty);
  if (header.names === undefined) refuseMisfitHeader(path, opening, layout, columns.length);

  function forEachRow(visit: (row: Float64Array, line: number) => void): void {
    const row = new Float64Array(columns.length), marks = new DecimalMarks();
    forEachLine(path, lines(), layout, (fields, index) => {
      for (let c = 0; c < row.length; c++) {
        const field = fields[columns[c]] ?? "";
        row[c] = field === "" ? NaN : parseLocalNumber(field) ?? fail(path, index, noNumber(field));
        marks.note(field, index);
      }
      visit(row, index + 1);
      return true;
    });
    marks.check(layout.separator, (index, problem) => fail(path, index, problem));
  }
  return { ...header, above, width: columns.length, forEachRow };
}

function fail(path: string, index: number, problem: string): never {
  throw new InputError(`${path}, line ${index + 1}: ${problem}`);
}

function noNumber(field: string): string {
  return isGrouped(field)
    ? `${quote(field)} has thousands separators; save the numbers without them`
    : `${quote(field)} is not a number; correct it, with no units, or start the line with # to ` +
      "skip it";
}

/** Hands on the fields of each row, for as long as `visit` returns true. */
function forEachLine(
  path: string,
  lines: Iterable<string>,
  { start, separator }: Layout,
  visit: (fields: string[], index: number) => boolean,
): void {
  let index = -1, width = 0, leastWidth = 0;
  for (const line of lines) {
    if (++index < start || BLANK.test(line) || COMMENT.test(line) || line === "\x1a") continue;
    const fields = split(line, separator), filled = fields.findLastIndex(Boolean) + 1;
    if (width === 0) [width, leastWidth] = [fields.length, filled];
    if (fields.length < leastWidth || filled > width) {
      fail(
        path,
        index,
        `${count(fields.length, "value")} where line ${start + 1} has ${width}; ` +
          "give every row the same columns, and check that the file is complete and has no " +
          "thousands separators" +
          (separator === "," ? " (decimal commas need semicolons between the values)" : ""),
      );
    }
    if (!visit(fields, index)) return;
  }
}

/** Gathers the evidence on whether the commas within numbers are decimal marks. */
class DecimalMarks {
  private point?: { field: string; index: number };
  private comma?: { field: string; index: number };
  private couldBeThousands = true;

  note(field: string, index: number): void {
    if (field.includes(",")) {
      this.comma ??= { field, index };
      this.couldBeThousands &&= THOUSANDS.test(field);
    } else if (this.point === undefined && field.includes(".")) this.point = { field, index };
  }

  check(separator: string, fail: (index: number, problem: string) => never): void {
    const { point, comma } = this;
    if (comma === undefined) return;
    if (point !== undefined) {
      fail(
        comma.index,
        `${quote(comma.field)} has a comma, but ${quote(point.field)} on line ${point.index + 1} ` +
          "has a point; use one decimal mark and no thousands separators",
      );
    }
    // Spreadsheets write semicolons precisely where the comma is the decimal mark.
    if (this.couldBeThousands && separator !== ";") {
      fail(
        comma.index,
        `the comma in ${quote(comma.field)} may mark decimals or thousands; ` +
          "use decimal points and no thousands separators",
      );
    }
  }
}

function refuseNonFinite(path: string, { names, columns, lines }: Table): void {
  columns.forEach((column, c) => {
    const row = column.findIndex((value) => !Number.isFinite(value));
    if (row < 0) return;
    throw new InputError(
      `${path}, line ${lines[row]}: column ${names ? quote(names[c]) : c + 1} is ` +
        `${Number.isNaN(column[row]) ? "empty or NaN" : "infinite"}; give a finite number`,
    );
  });
}
