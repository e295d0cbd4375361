/** Among the lines above a table's rows, the header and the row of units. */

import { InputError } from "./errors.ts";
import { BLANK, COMMENT, type Layout, split, unquote } from "./table_layout.ts";
import { isDegrees, metresIn } from "./units.ts";
import { count } from "./words.ts";

export interface Header {
  /** One per column, if the file has a header. */
  names?: string[];
  /** Likewise, if it has a row of units. */
  units?: string[];
  /** The names stand in a comment or between spaces, so they may be the words of a title. */
  mayBeTitle?: boolean;
}

const OTHER_UNIT = /^(?:[([].*[)\]]|s|sec(?:ond)?s?|min|-|k?m[\d^²³*]*[/ ]s[\d^²-]*)$/i;

/** What columns are often called. They tell a header from a remark with as many words. */
const USUAL_NAME =
  /^(?:point_|utm_?)?(?:[txyzbhuvne]|h[uv]|time|lon|long|lng|longitude|lat|latitude|(?:east|north)(?:ing)?|elev|elevation|depth|height|level|surface|eta|mass|energy|entropy)(?![a-z])/i;

/** A line with a field for each column. */
interface Candidate {
  fields: string[];
  /** The columns that the fields stand over. */
  columns: number[];
  comment: boolean;
  spaced: boolean;
}

function isUnit(field: string): boolean {
  if (USUAL_NAME.test(field)) return false;
  return OTHER_UNIT.test(field) || isDegrees(field) || metresIn(field)! > 0;
}

/** As `split` at spaces, but a unit in brackets stays with its name, as in "depth (m)". */
export function splitNames(text: string): string[] {
  const names = text.match(/"[^"]*"|[([][^()[\]]*[)\]]|[^\s,([]+(?: ?[([][^()[\]]*[)\]])?/g) ?? [];
  return names.map(unquote);
}

/** `empty` marks the columns in which no row has anything. Those without a name are dropped. */
function candidateOf(line: string, layout: Layout, empty: boolean[]): Candidate | undefined {
  const { separator, wordColumns } = layout, comment = COMMENT.test(line);
  const filled = [...empty.keys()].filter((c) => !empty[c]);
  const text = line.replace(COMMENT, "").replace(
    /^\s*(columns|fields|variables|units)\s*[:=]/i,
    "",
  );
  for (const tried of [separator, ",", " "]) {
    const all = tried === " " ? splitNames(text) : split(text, tried), fields = all.filter(Boolean);
    const kind = { comment, spaced: tried === " " };
    const aligned = tried === separator && all.length === empty.length;
    if (aligned && fields.length >= filled.length - 1 && fields.length > 1) {
      const columns = [...empty.keys()]
        .filter((c) => !wordColumns.has(c) && (!empty[c] || all[c] !== ""));
      return { ...kind, fields: columns.map((c) => all[c]), columns };
    }
    // A title's words are not names if the columns are parted by something else.
    const comparable = tried === separator || /\s/.test(separator) || comment;
    if (comparable && fields.length === filled.length) return { ...kind, fields, columns: filled };
  }
}

function usualNames({ fields }: Candidate): number {
  return fields.filter((name) => USUAL_NAME.test(name)).length;
}

function isAllUnits({ fields }: Candidate): boolean {
  return fields.filter(Boolean).every(isUnit);
}

/** The header of the lines `above` the rows, and the columns that it leaves. */
export function findHeader(
  above: string[],
  layout: Layout,
  empty: boolean[],
): Header & { columns: number[] } {
  const nearestFirst = above.flatMap((line) => candidateOf(line, layout, empty) ?? []).reverse();
  const named = nearestFirst.filter((line) => !isAllUnits(line));
  const header = named.find((line) => !line.comment && usualNames(line) > 1) ??
    named.toSorted((a, b) =>
      usualNames(b) - usualNames(a) || Number(a.comment) - Number(b.comment)
    )[0];
  const below = header ? nearestFirst.slice(0, nearestFirst.indexOf(header)) : nearestFirst;
  // Directly under a header, even words that are not known can only be units.
  const units = below.findLast((line) =>
    isAllUnits(line) || (!line.comment && line.fields.some(isUnit)) ||
    (!line.comment && !line.spaced && usualNames(header) > 1)
  );
  const columns = header?.columns ?? [...empty.keys()].filter((c) => !empty[c]);
  return {
    columns,
    ...header && { names: header.fields, mayBeTitle: header.comment || header.spaced },
    ...units && { units: columns.map((c) => units.fields[units.columns.indexOf(c)] ?? "") },
  };
}

/** Bare names that do not match the columns are no title: the rows may have been split wrongly. */
export function refuseMisfitHeader(
  path: string,
  lines: string[],
  layout: Layout,
  width: number,
): void {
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
