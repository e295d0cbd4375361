/** Grids as tables of points x, y, z, in any order. A point that is left out is missing. */

import { InputError } from "../../support/errors.ts";
import { linesOf, sizeOf } from "../../support/files.ts";
import { streamTable, type TableStream } from "../../support/table.ts";
import { isMark } from "../binary/variable.ts";
import { chooseColumns, type Columns, labelOf, namesOf } from "./columns.ts";
import { axisNamed, isLongitudeName } from "./names.ts";
import type { GridOptions, StoredGrid } from "./stored.ts";

/** Soundings in a narrow sea may fill little of their grid; scattered ones fill 1 in n of it. */
const MOST_PLACES_PER_POINT = 10;

/** Along one axis. */
const MOST_COORDINATES = 2 ** 21;

export function readXyz(path: string, options: GridOptions): StoredGrid {
  const table = streamTable(path, () => linesOf(path));
  const columns = chooseColumns(path, table, options), { named } = columns;
  const { x, y, values } = fillGrid(path, table, columns, options.noData);
  const [xName, yName] = [columns.x, columns.y].map((c) => namesOf(table)[c!] ?? "");
  // Both names must agree, or the title "Long Island Sound" would pass for a header.
  const longitude = options.longitude ?? (isLongitudeName(xName) && axisNamed(yName) === "y");
  const profile = columns.y === undefined;
  const labels = {
    x: labelOf(path, table, columns.x, named),
    y: profile ? undefined : labelOf(path, table, columns.y!, named),
    values: labelOf(path, table, columns.values, named),
  };
  const format = profile ? "table of a profile" : "table of points";
  return { path, format, x, y, values, longitude, profile, labels };
}

/** The coordinates along one axis, each kept once, and for each point which of them it has. */
class Coordinates {
  readonly ofPoint: Int32Array<ArrayBuffer>;
  readonly ids = new Map<number, number>();

  constructor(capacity: number) {
    this.ofPoint = new Int32Array(capacity);
  }

  set(point: number, value: number): void {
    let id = this.ids.get(value);
    if (id === undefined) this.ids.set(value, id = this.ids.size);
    this.ofPoint[point] = id;
  }

  /** Ascending, with the position of each id. Those that differ only by round-off count as one. */
  sorted(): { axis: Float64Array; position: Int32Array } {
    const all = Float64Array.from(this.ids.keys()).sort();
    const roundOff = 1e-12 * Math.max(Math.abs(all[0]), Math.abs(all.at(-1)!));
    const axis: number[] = [], position = new Int32Array(all.length);
    for (const value of all) {
      if (axis.length === 0 || value - axis.at(-1)! > roundOff) axis.push(value);
      position[this.ids.get(value)!] = axis.length - 1;
    }
    return { axis: new Float64Array(axis), position };
  }
}

function scattered(path: string, points: number, nx: number, ny: number): InputError {
  return new InputError(
    `${path} is not a grid: ${points} of its points have ${nx} values of x and ${ny} of y; ` +
      "interpolate scattered points onto a grid first, as with `gmt surface` or `gdal_grid`",
  );
}

/** The text is never held. A point takes 16 bytes until the grid, of 8 a place, has been filled. */
function fillGrid(
  path: string,
  table: TableStream,
  columns: Columns,
  noData = NaN,
): { x: Float64Array; y: Float64Array; values: Float64Array } {
  // A row takes three characters or more; pages that are never written cost no memory.
  const capacity = Math.ceil(sizeOf(path) / (table.width + 1)) + 1;
  const xs = new Coordinates(capacity), ys = new Coordinates(capacity);
  const zs = new Float64Array(capacity);
  let points = 0;
  table.forEachRow((row, line) => {
    const x = row[columns.x], y = columns.y === undefined ? 0 : row[columns.y];
    if (!Number.isFinite(x + y)) {
      throw new InputError(`${path}, line ${line}: the point has no finite x and y; give both`);
    }
    xs.set(points, x);
    ys.set(points, y);
    zs[points++] = isMark(row[columns.values], noData) ? NaN : row[columns.values];
    if (Math.max(xs.ids.size, ys.ids.size) > MOST_COORDINATES) {
      throw scattered(path, points, xs.ids.size, ys.ids.size);
    }
  });

  const x = xs.sorted(), y = ys.sorted(), nx = x.axis.length, ny = y.axis.length;
  if (nx * ny > MOST_PLACES_PER_POINT * points || (nx === points && ny === nx && nx > 1)) {
    throw scattered(path, points, nx, ny);
  }
  const placeOf = (k: number): number => y.position[ys.ofPoint[k]] * nx + x.position[xs.ofPoint[k]];
  const values = new Float64Array(nx * ny).fill(NaN), taken = new Uint8Array(nx * ny);
  for (let k = 0; k < points; k++) {
    const place = placeOf(k);
    if (taken[place] && zs[k] !== values[place] && !Object.is(zs[k], values[place])) {
      const earlier = zs.findIndex((_, other) => placeOf(other) === place);
      const at = [x.axis[place % nx], ...columns.y === undefined ? [] : [y.axis[(place / nx) | 0]]];
      throw new InputError(
        `${path}, line ${lineOf(table, k)}: (${at.join(", ")}) has the value ${zs[k]}, ` +
          `but ${values[place]} on line ${lineOf(table, earlier)}; keep one of them`,
      );
    }
    values[place] = zs[k];
    taken[place] = 1;
  }
  // Left to the collector, they might still be there when a worker reads the same file.
  for (const { buffer } of [xs.ofPoint, ys.ofPoint, zs, taken]) buffer.transfer(0);
  return { x: x.axis, y: y.axis, values };
}

function lineOf(table: TableStream, point: number): number {
  let row = 0, found = 0;
  table.forEachRow((_, line) => found = row++ === point ? line : found);
  return found;
}
