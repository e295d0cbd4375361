/** Which columns of a table hold x, y and the values, and what its header says of them. */

import { InputError } from "../../support/errors.ts";
import { listOf } from "../../support/lists.ts";
import type { TableStream } from "../../support/table.ts";
import { splitNames } from "../../support/table_header.ts";
import { metresIn } from "../../support/units.ts";
import { count, quote, suggest } from "../../support/words.ts";
import { axisNamed, axisOfWord, saysDown, unitInName, wordsOf } from "./names.ts";
import type { GridOptions, Label } from "./stored.ts";

/** A profile has no y. */
export interface Columns {
  x: number;
  y?: number;
  values: number;
  /** Whether the header names the coordinates. If not, the order decides. */
  named: boolean;
}

const HEIGHT = /^(z|b|elev|height|depth|bottom|bed|bathy|topo)/i;
const HEIGHT_WORD = /^(z|b|h|elev|elevation|height|depth|level|bed|bottom)$/;
const DISTANCE_WORD = /^(s|distance|dist|station|chainage)$/;

/** What programs call columns that have no name. */
const PLACEHOLDER = /^((v|var|col|column|field)[ _]?\d+)?$/i;

/** A name that starts with the axis wins over "POINT_X", and both over a surveyor's N and E. */
function findAxes(names: string[]): number[] {
  const words = names.map(wordsOf);
  const found = ["x", "y"].map((axis) => {
    const leading = words.findIndex(([first]) => axisOfWord(first) === axis);
    return leading >= 0 ? leading : names.findIndex((name) => axisNamed(name) === axis);
  });
  const letters = ["e", "n"].map((letter) =>
    words.findIndex((all) => all.find((word) => !/^(utm|point|coord)$/.test(word)) === letter)
  );
  return found.includes(-1) && !letters.includes(-1) ? letters : found;
}

/** The names of the columns. Degrees east and north name theirs, whatever the header calls them. */
export function namesOf({ names, units, width }: TableStream): string[] {
  return listOf(width, (c) => {
    const towards = /^(?:°|deg(?:rees?)?)[ _]?(?:(e|east)|n|north)$/i.exec(units?.[c] ?? "");
    return towards ? (towards[1] ? "lon" : "lat") : names?.[c] ?? "";
  });
}

function refuseHeader(path: string, header: string): never {
  throw new InputError(
    `${path}: the header ${quote(header)} does not say which columns are the coordinates; ` +
      "name them x and y, or lon and lat",
  );
}

/** Whether x, y and z in this order could go against what stands above the rows. */
function requireUsualOrder(path: string, table: TableStream, [x, y]: number[]): void {
  const { names = [], mayBeTitle, above } = table;
  const isHeader = !mayBeTitle || HEIGHT_WORD.test(wordsOf(names.at(-1)!).join(" "));
  const strange = x < 0 && y < 0 && isHeader &&
    !names.slice(0, 2).every((n) => PLACEHOLDER.test(n));
  if (strange || x > 0 || y === 0 || y > 1) refuseHeader(path, names.join(", "));
  // A header with a word too many or too few is not taken for one.
  for (const line of above) {
    const axes = splitNames(line.replace(/[;|]/g, " ")).map((name) => axisOfWord(wordsOf(name)[0]));
    if (axes.some((axis, k) => axis === "y" && axes[k + 1] === "x")) refuseHeader(path, line);
  }
}

export function chooseColumns(path: string, table: TableStream, options: GridOptions): Columns {
  const { names = [], width } = table, { variable, line } = options;
  const [x, y] = findAxes(namesOf(table)), named = x >= 0 && y >= 0;
  const valuesBeside = (...axes: number[]): number => chooseValues(path, table, axes, variable);
  // A profile may call its heights y, but not lat or northing.
  if (line && width === 2 && (y < 0 || wordsOf(names[y] ?? "")[0] === "y")) {
    const reversed = x === 1 || HEIGHT_WORD.test(wordsOf(names[0] ?? "")[0]) ||
      (x < 0 && DISTANCE_WORD.test(wordsOf(names[1] ?? "")[0]));
    return { x: Number(reversed), values: valuesBeside(Number(reversed)), named: x >= 0 };
  }
  if (width < 3 || (!named && width > 3 && variable === undefined && !(line && x >= 0))) {
    throw new InputError(
      `${path} has ${count(width, "column")}; give three (x, y, z), or a header that names x ` +
        "and y; on a line two (x, z) will do. Decimal commas need semicolons between the values",
    );
  }
  if (named) return { x, y, values: valuesBeside(x, y), named };
  // In "x, b, h" the second column is no coordinate.
  const second = wordsOf(names[1] ?? "")[0];
  if (x >= 0 && (HEIGHT_WORD.test(second) || names[1] === variable || (line && width > 3))) {
    if (!line) refuseHeader(path, names.join(", "));
    return { x, values: valuesBeside(x), named: true };
  }
  requireUsualOrder(path, table, [x, y]);
  return { x: 0, y: 1, values: valuesBeside(0, 1), named };
}

function chooseValues(path: string, table: TableStream, axes: number[], variable?: string): number {
  const { names = [], width } = table;
  const others = [...Array(width).keys()].filter((c) => !axes.includes(c));
  const heights = variable !== undefined
    ? others.filter((c) => names[c] === variable)
    : others.filter((c) => others.length === 1 || HEIGHT.test(names[c]));
  if (heights.length === 1) return heights[0];
  const choices = others.flatMap((c) => names[c] ?? []);
  throw new InputError(
    variable === undefined
      ? `${path} has several columns of values (${choices.join(", ")}); name the variable`
      : `${path} has no single column ${quote(variable)}; ${suggest(variable, choices)}`,
  );
}

export function labelOf(path: string, table: TableStream, c: number, named: boolean): Label {
  const { names, units, mayBeTitle } = table, name = (named || !mayBeTitle) && names?.[c] || "";
  const stated = [units?.[c].replace(/^[([](.*)[)\]]$/, "$1"), unitInName(name)].filter(Boolean);
  const lengths = stated.filter((unit) => metresIn(unit!) !== undefined) as string[];
  if (new Set(lengths.map(metresIn)).size > 1) {
    throw new InputError(
      `${path}: the column ${quote(name)} has the unit ${
        quote(lengths[0])
      } below it; keep one unit`,
    );
  }
  const down = [name, ...stated as string[]].find(saysDown);
  const source = `column ${c + 1} ${name ? quote(name) : "(by its place)"}`;
  return { source, unit: lengths[0] ?? stated[0], down: down && quote(down) };
}
