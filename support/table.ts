/**
 * Tables of numbers in text, as programs and spreadsheets save them. The first row of numbers
 * decides the separator; what stands above it is a title or a header; all below must be like it.
 */

import { InputError } from "./errors.ts";
import { parseLocalNumber } from "./numbers.ts";
import { count, quote } from "./words.ts";

export interface Table {
  /** One per column, if the file has a header. */
  names?: string[];
  columns: Float64Array[];
  /** The line of each row, from 1. */
  lines: Int32Array;
}

export interface TableOptions {
  /** With "keep", NaN and the infinities are returned, and an empty field is NaN. */
  nonFinite?: "refuse" | "keep";
}

/** In bytes: the longest file that fits in a JavaScript string. */
export const LONGEST_TEXT = 500 * 2 ** 20;

/** In order of trial: a comma separates only where nothing before it does. " " is any spacing. */
const SEPARATORS = [";", "\t", "|", ",", " "];

const BLANK = /^[\s,;|"]*$/;
/** A spreadsheet's #DIV/0! or ##### in a first column marks a damaged row, not a comment. */
const COMMENT = /^\s*(?!#(?:N\/A|[A-Z/0]+[!?]|#+[,;\t]))(?:[#%!]|\/\/)+/;
const UNIT = /^(?:[([].*[)\]]|k?m|s|m\/s|-|°\w?|deg\w*|met(?:er|re)s?)$/i;
const THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** `text` has "\n" line ends; `path` is for messages. */
export function parseTable(path: string, text: string, options: TableOptions = {}): Table {
  if (text.includes("\0")) {
    throw new InputError(`${path} is not a text file; save the table as CSV`);
  }
  const lines = text.split("\n");
  const layout = findLayout(path, lines);
  const rows = readRows(path, lines, layout);
  const table = nameColumns(rows, lines.slice(0, layout.start), layout);
  if (table.names === undefined) refuseMisfitHeader(path, lines, layout, table.columns.length);
  if (options.nonFinite !== "keep") refuseNonFinite(path, table);
  return table;
}

interface Layout {
  /** The index of the first row among the lines. */
  start: number;
  separator: string;
  /** Columns of labels or remarks, which are left out. */
  wordColumns: Set<number>;
}

function findLayout(path: string, lines: string[]): Layout {
  const last = lines.findLast((line) => !BLANK.test(line) && !COMMENT.test(line));
  const advice = "write one row of numbers per line, between commas, semicolons or spaces";
  if (last === undefined) throw new InputError(`${path} is empty; ${advice}`);

  const first = lines.findIndex((line) => separatorOf(line) !== undefined);
  if (first >= 0) {
    const separator = separatorOf(lines[first])!;
    return { start: startOfRows(lines, first, separator), separator, wordColumns: new Set() };
  }
  // Every row has words in it, so the last one shows which columns hold numbers.
  for (const separator of SEPARATORS) {
    const fields = split(last, separator);
    const wordColumns = new Set([...fields.keys()].filter((c) => !isNumber(fields[c])));
    const areWords = [...wordColumns].every((c) => /^(\p{L}|$)/u.test(fields[c]));
    if (!areWords || fields.length - wordColumns.size < 2) continue;
    const firstAlike = lines.findIndex((line) => {
      const others = split(line, separator);
      return fields.every((_, c) => wordColumns.has(c) || isNumber(others[c] ?? ""));
    });
    return { start: startOfRows(lines, firstAlike, separator), separator, wordColumns };
  }
  throw new InputError(`${path} has no row of numbers (it ends with ${quote(last)}); ${advice}`);
}

function split(line: string, separator: string): string[] {
  if (separator === " ") return (line.match(/"[^"]*"|\S+/g) ?? []).map(unquote);
  if (!line.includes('"')) return line.split(separator).map(unquote);
  const fields = [""];
  let quoted = false;
  for (const character of line) {
    if (character === '"') quoted = !quoted;
    if (character === separator && !quoted) fields.push("");
    else fields[fields.length - 1] += character;
  }
  return fields.map(unquote);
}

function unquote(field: string): string {
  const text = field.trim(), mark = text[0];
  const quoted = (mark === '"' || mark === "'") && text.length > 1 && text.endsWith(mark);
  return quoted ? text.slice(1, -1).trim() : text;
}

function isNumber(field: string): boolean {
  return parseLocalNumber(field) !== undefined;
}

/** The separator that makes this line a row of numbers, if one does. */
function separatorOf(line: string): string | undefined {
  return SEPARATORS.find((separator) => {
    const fields = split(line, separator).filter(Boolean);
    return fields.length > (separator === " " ? 0 : 1) && fields.every(isNumber);
  });
}

/** Rows with a typing error must not pass for a title: they are included, to be refused. */
function startOfRows(lines: string[], first: number, separator: string): number {
  const width = split(lines[first], separator).length;
  let belowHeader = false;
  for (let index = 0; index < first; index++) {
    if (COMMENT.test(lines[index])) continue;
    const fields = split(lines[index], separator), numbers = fields.filter(isNumber).length;
    if (numbers > fields.length / 2) return index;
    if (fields.length !== width) continue;
    // Between spaces, a title such as "Survey of 2004" has the width of a row by chance.
    const couldBeTitle = separator === " " && !belowHeader && /^\p{L}/u.test(fields[0]);
    if (numbers > 0 && !couldBeTitle) return index;
    belowHeader = true;
  }
  return first;
}

/** Columns with `empty` marking those in which no row has anything. */
interface Rows extends Table {
  empty: boolean[];
}

function readRows(path: string, lines: string[], layout: Layout): Rows {
  const { start, separator, wordColumns } = layout;
  const fail = (index: number, problem: string): never => {
    throw new InputError(`${path}, line ${index + 1}: ${problem}`);
  };
  const firstRow = split(lines[start], separator), width = firstRow.length;
  const leastWidth = firstRow.findLastIndex(Boolean) + 1;
  const values: number[][] = firstRow.map(() => []), rowLines: number[] = [];
  const empty = firstRow.map(() => true);
  const marks = new DecimalMarks();

  for (let index = start; index < lines.length; index++) {
    const line = lines[index];
    if (BLANK.test(line) || COMMENT.test(line) || line === "\x1a") continue;
    const fields = split(line, separator);
    for (let c = 0; c < width; c++) {
      const field = wordColumns.has(c) ? "" : fields[c] ?? "";
      const value = field === "" ? NaN : parseLocalNumber(field) ?? fail(
        index,
        `${quote(field)} is not a number; correct it, with no units or thousands separators, ` +
          "or start the line with # to skip it",
      );
      values[c].push(value);
      if (field !== "") empty[c] = false;
      marks.note(field, index);
    }
    if (fields.length < leastWidth || fields.findLastIndex(Boolean) >= width) {
      fail(
        index,
        `${count(fields.length, "value")} where line ${start + 1} has ${width}; ` +
          "give every row the same columns, and check that the file is complete" +
          (separator === "," ? " (decimal commas need semicolons between the values)" : ""),
      );
    }
    rowLines.push(index + 1);
  }
  marks.check(separator, fail);
  const columns = values.map((column) => new Float64Array(column));
  return { columns, lines: new Int32Array(rowLines), empty };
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

/** Finds the header, and drops the empty, nameless columns that spare separators leave. */
function nameColumns({ columns, lines, empty }: Rows, above: string[], layout: Layout): Table {
  const { separator, wordColumns } = layout;
  const filled = [...empty.keys()].filter((c) => !empty[c]);
  for (const line of above.toReversed()) {
    const text = line.replace(COMMENT, "");
    for (const candidate of [separator, ",", " "]) {
      const fields = candidate === " " ? splitNames(text) : split(text, candidate);
      const names = fields.filter(Boolean);
      if (names.every((name) => UNIT.test(name))) break;
      const aligned = candidate === separator && fields.length === columns.length;
      if (aligned && names.length >= filled.length - 1 && names.length > 1) {
        const kept = [...empty.keys()].filter((c) =>
          !wordColumns.has(c) && (!empty[c] || fields[c] !== "")
        );
        return { names: kept.map((c) => fields[c]), columns: kept.map((c) => columns[c]), lines };
      }
      // A title's words are not names if the columns are parted by something else.
      const comparable = candidate === separator || /\s/.test(separator) || COMMENT.test(line);
      if (comparable && names.length === filled.length) {
        return { names, columns: filled.map((c) => columns[c]), lines };
      }
    }
  }
  return { columns: filled.map((c) => columns[c]), lines };
}

/** Bare names that do not match the columns are no title: the rows may have been split wrongly. */
function refuseMisfitHeader(path: string, lines: string[], layout: Layout, width: number): void {
  const { start, separator } = layout;
  const index = lines.slice(0, start).findLastIndex((line) => !BLANK.test(line));
  if (index < 0 || separator === " " || COMMENT.test(lines[index])) return;
  const names = split(lines[index], separator).filter(Boolean);
  if (names.length < 2 || names.length === width || names.some((name) => /\s/.test(name))) return;
  throw new InputError(
    `${path}, line ${index + 1}: the header has ${names.length} names, but the rows have ` +
      `${count(width, "value")}; name every column (decimal commas need semicolons between values)`,
  );
}

/** As `split` at spaces, but a unit in brackets stays with its name, as in "depth (m)". */
function splitNames(text: string): string[] {
  const names = text.match(/"[^"]*"|[^\s,]+(?: [([][^()[\]]*[)\]])?/g) ?? [];
  return names.map(unquote);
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
