/** Grids as tables of points x, y, z, in any order. A point that is left out is missing. */

import { InputError } from "../../support/errors.ts";
import { parseTable, type Table } from "../../support/table.ts";
import { count, quote, suggest } from "../../support/words.ts";
import { axisNamed, type Grid, type GridOptions, isLongitudeName, orderGrid } from "./grid.ts";

/** Soundings in a narrow sea may fill little of their grid; scattered ones fill 1 in n of it. */
const MOST_PLACES_PER_POINT = 10;

const HEIGHT_NAME = /^(z|b|elev|height|depth|bottom|bed|bathy|topo)/i;

export function parseXyz(path: string, text: string, options: GridOptions): Grid {
  const table = parseTable(path, text, { nonFinite: "keep" });
  const chosen = chooseColumns(path, table, options.variable);
  const [xs, ys, zs] = chosen.map((c) => table.columns[c]);
  const unplaced = xs.findIndex((x, row) => !Number.isFinite(x + ys[row]));
  if (unplaced >= 0) {
    throw new InputError(
      `${path}, line ${table.lines[unplaced]}: the point has no finite x and y; give both`,
    );
  }

  const x = distinct(xs), y = distinct(ys), nx = x.axis.length, ny = y.axis.length;
  if (nx * ny > MOST_PLACES_PER_POINT * zs.length || (nx === zs.length && ny === nx && nx > 1)) {
    throw new InputError(
      `${path} is not a grid: its ${zs.length} points have ${nx} values of x and ${ny} of y; ` +
        "interpolate scattered points onto a grid first, as with `gmt surface` or `gdal_grid`",
    );
  }
  const values = new Float64Array(nx * ny).fill(NaN), lineAt = new Int32Array(nx * ny);
  zs.forEach((z, row) => {
    const k = y.position.get(ys[row])! * nx + x.position.get(xs[row])!;
    const value = z === options.noData ? NaN : z;
    if (lineAt[k] > 0 && value !== values[k] && !Object.is(value, values[k])) {
      throw new InputError(
        `${path}, line ${table.lines[row]}: (${xs[row]}, ${ys[row]}) has the value ${value}, ` +
          `but ${values[k]} on line ${lineAt[k]}; keep one of them`,
      );
    }
    values[k] = value;
    lineAt[k] = table.lines[row];
  });
  // Both names must agree, or the title "Long Island Sound" would pass for a header.
  const [xName, yName] = chosen.map((c) => table.names?.[c] ?? "");
  const longitude = options.longitude ?? (isLongitudeName(xName) && axisNamed(yName) === "y");
  return orderGrid({ path, x: x.axis, y: y.axis, values, longitude });
}

/** The columns of x, y and z: by name where the header says, else in that order. */
function chooseColumns(path: string, { names = [], columns }: Table, variable?: string): number[] {
  const [x, y] = ["x", "y"].map((axis) => names.findIndex((name) => axisNamed(name) === axis));
  const named = x >= 0 && y >= 0;
  if (columns.length < 3 || (!named && columns.length > 3 && variable === undefined)) {
    throw new InputError(
      `${path} has ${count(columns.length, "column")}; give three (x, y, z), or a header that ` +
        "names x and y. Decimal commas need semicolons between the values",
    );
  }
  if (!named && (x > 0 || y === 0 || y > 1)) {
    throw new InputError(
      `${path}: the header ${quote(names.join(", "))} does not say which columns are the ` +
        "coordinates; name them x and y, or lon and lat",
    );
  }
  const axes = named ? [x, y] : [0, 1];
  const others = [...columns.keys()].filter((c) => !axes.includes(c));
  const heights = variable !== undefined
    ? others.filter((c) => names[c] === variable)
    : others.filter((c) => others.length === 1 || HEIGHT_NAME.test(names[c]));
  if (heights.length === 1) return [...axes, heights[0]];
  const choices = others.flatMap((c) => names[c] ?? []);
  throw new InputError(
    variable === undefined
      ? `${path} has several columns of values (${choices.join(", ")}); name the variable`
      : `${path} has no single column ${quote(variable)}; ${suggest(variable, choices)}`,
  );
}

/** The distinct coordinates, ascending. Those that differ only by round-off count as one. */
function distinct(values: Float64Array): { axis: Float64Array; position: Map<number, number> } {
  const sorted = Float64Array.from(new Set(values)).sort();
  const roundOff = 1e-12 * Math.max(Math.abs(sorted[0]), Math.abs(sorted.at(-1)!));
  const axis: number[] = [], position = new Map<number, number>();
  for (const value of sorted) {
    if (axis.length === 0 || value - axis.at(-1)! > roundOff) axis.push(value);
    position.set(value, axis.length - 1);
  }
  return { axis: new Float64Array(axis), position };
}
