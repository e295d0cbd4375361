/** Where the rows of a table in text begin, and what parts their fields. */

import { InputError } from "./errors.ts";
import { isGrouped, parseLocalNumber } from "./numbers.ts";
import { quote } from "./words.ts";

/** In order of trial: a comma separates only where nothing before it does. " " is any spacing. */
const SEPARATORS = [";", "\t", "|", ",", " "];

export const BLANK = /^[\s,;|"]*$/;
/** A spreadsheet's #DIV/0! or ##### in a first column marks a damaged row, not a comment. */
export const COMMENT = /^\s*(?!#(?:N\/A|[A-Z/0]+[!?]|#+[,;\t]))(?:[#%!]|\/\/)+/;

export interface Layout {
  /** The index of the first row among the lines. */
  start: number;
  separator: string;
  /** Columns of labels or remarks, which are left out. */
  wordColumns: Set<number>;
}

export function findLayout(path: string, lines: string[]): Layout {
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
    const wordColumns = new Set([...fields.keys()].filter((c) => !isNumber(fields[c], separator)));
    const areWords = [...wordColumns].every((c) => /^(\p{L}|$)/u.test(fields[c]));
    if (!areWords || fields.length - wordColumns.size < 2) continue;
    const firstAlike = lines.findIndex((line) => {
      const others = split(line, separator);
      return fields.every((_, c) => wordColumns.has(c) || isNumber(others[c] ?? "", separator));
    });
    return { start: startOfRows(lines, firstAlike, separator), separator, wordColumns };
  }
  // One column may be wrong all the way down. Its first row is then refused for that.
  for (const separator of SEPARATORS) {
    const start = startOfRows(lines, lines.lastIndexOf(last), separator);
    const numbers = split(last, separator).filter((field) => isNumber(field, separator));
    if (numbers.length > 1) return { start, separator, wordColumns: new Set() };
  }
  throw new InputError(`${path} has no row of numbers (it ends with ${quote(last)}); ${advice}`);
}

export function split(line: string, separator: string): string[] {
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

export function unquote(field: string): string {
  const text = field.trim(), mark = text[0];
  const quoted = (mark === '"' || mark === "'") && text.length > 1 && text.endsWith(mark);
  return quoted ? text.slice(1, -1).trim() : text;
}

/** One with thousands separators counts, so that its row is refused for them and for nothing else. */
function isNumber(field: string, separator: string): boolean {
  if (parseLocalNumber(field) !== undefined) return true;
  // Between commas, "5 100" is more likely the halves of two numbers with decimal commas.
  return isGrouped(field) && !(separator === "," && /^\S+ \S+$/.test(field));
}

/** The separator that makes this line a row of numbers, if one does. */
function separatorOf(line: string): string | undefined {
  return SEPARATORS.find((separator) => {
    const fields = split(line, separator).filter(Boolean);
    return fields.length > (separator === " " ? 0 : 1) &&
      fields.every((field) => isNumber(field, separator));
  });
}

/** Rows with a typing error must not pass for a title: they are included, to be refused. */
function startOfRows(lines: string[], first: number, separator: string): number {
  const width = split(lines[first], separator).length;
  let belowHeader = false;
  for (let index = 0; index < first; index++) {
    if (COMMENT.test(lines[index])) continue;
    const fields = split(lines[index], separator),
      numbers = fields.filter((field) => isNumber(field, separator)).length;
    if (numbers > fields.length / 2) return index;
    if (fields.length !== width) continue;
    // Between spaces, a title such as "Survey of 2004" has the width of a row by chance.
    const couldBeTitle = separator === " " && !belowHeader && /^\p{L}/u.test(fields[0]);
    if (numbers > 0 && !couldBeTitle) return index;
    belowHeader = true;
  }
  return first;
}
