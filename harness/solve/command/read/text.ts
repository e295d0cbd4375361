/** Tables in text: whole, in blocks under a line with the time, or among a program's other printing. */

import { InputError } from "../../../../support/errors.ts";
import { listOf } from "../../../../support/lists.ts";
import { parseLocalNumber } from "../../../../support/numbers.ts";
import { parseTable } from "../../../../support/table.ts";
import { quote } from "../../../../support/words.ts";
import { type Printed, printedAs } from "./digits.ts";
import { rowsOf, type Sheet } from "./sheet.ts";

export interface TextOptions {
  skip?: number;
  /** A line that gives the time of the rows below it. */
  timeLine?: string;
  /** Whether lines of other text may stand between the rows. */
  mixed?: boolean;
}

/** So many rows are looked at for the format of each column. */
const SAMPLES = 256;

/** The number in the first group of a pattern, if the text has it. */
export function timeIn(text: string, pattern: RegExp, where: string): number | undefined {
  const found = pattern.exec(text)?.[1];
  if (found === undefined) return undefined;
  const time = parseLocalNumber(found.trim());
  if (Number.isFinite(time)) return time;
  throw new InputError(`${where}: the time ${quote(found)} is no number; correct time's pattern`);
}

function fieldsOf(line: string): string[] {
  return line.match(/[^\s,;|"']+/g) ?? [];
}

function isNumber(field: string): boolean {
  return parseLocalNumber(field) !== undefined;
}

/** Blanks all but the rows, which are the lines of numbers of the commonest width, and their header. */
function keepRows(lines: string[]): void {
  const widths = lines.map((line) => {
    const fields = fieldsOf(line);
    return fields.every(isNumber) ? fields.length : 0;
  });
  const counts = Map.groupBy(widths.filter(Boolean), (width) => width);
  const [width] = [...counts].reduce((a, b) => b[1].length > a[1].length ? b : a, [0, []]);
  if (width === 0) return;
  const first = widths.indexOf(width);
  const header = lines.slice(0, first).findLastIndex((line) => {
    const names = fieldsOf(line.replace(/^\s*[#%!]+|[([][^)\]]*[)\]]/g, ""));
    return names.length === width && !names.some(isNumber);
  });
  widths.forEach((own, i) => {
    if (own !== width && i !== header) lines[i] = "";
  });
}

function formatsOf(lines: string[], rows: Int32Array, width: number): Printed[] {
  const count = Math.min(SAMPLES, rows.length);
  const samples = listOf(count, (i) => {
    const line = lines[rows[Math.floor(i * rows.length / count)] - 1];
    const fields = fieldsOf(line).filter(isNumber);
    // A comma may be a decimal mark.
    return fields.length === width ? fields : (line.match(/[^\s;|"']+/g) ?? []).filter(isNumber);
  }).filter((fields) => fields.length === width);
  return listOf(width, (column) => printedAs(samples.map((fields) => fields[column])));
}

/** One sheet; or with `timeLine`, one for each block. */
export function readTable(file: string, text: string, options: TextOptions = {}): Sheet[] {
  const { skip = 0, timeLine, mixed } = options, lines = text.split("\n");
  const starts: { line: number; time: number }[] = [];
  if (timeLine !== undefined) {
    const pattern = new RegExp(timeLine);
    lines.forEach((line, i) => {
      const time = timeIn(line, pattern, `${file}, line ${i + 1}`);
      if (time === undefined) return;
      starts.push({ line: i + 1, time });
      lines[i] = "";
    });
    if (starts.length === 0) {
      throw new InputError(`no line of ${file} matches ${quote(timeLine)}; correct time.line`);
    }
  }
  lines.fill("", 0, skip);
  if (mixed || starts.length > 0) keepRows(lines);
  const table = parseTable(file, lines.join("\n"), { nonFinite: "keep" });
  const { names, columns } = table, rows = table.lines;
  const whole = {
    file,
    names,
    columns,
    lines: rows,
    printed: formatsOf(lines, rows, columns.length),
  };
  if (starts.length === 0) return [whole];
  if (starts.length === 1) return [{ ...whole, time: starts[0].time }];
  if (rows[0] < starts[0].line) {
    throw new InputError(
      `${file}, line ${
        rows[0]
      }: no line above gives this row's time; correct time.line, or give skip`,
    );
  }
  let end = 0;
  return starts.flatMap(({ time }, block) => {
    const from = end, next = starts[block + 1]?.line ?? Infinity;
    while (end < rows.length && rows[end] < next) end++;
    // A log may tell the time of steps at which it writes no frame.
    return end === from ? [] : { ...rowsOf(whole, from, end), time };
  });
}
