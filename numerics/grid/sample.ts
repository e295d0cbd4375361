/** Bilinear interpolation on a grid. No slope is extrapolated, and no gap is filled unasked. */

import { InputError } from "../../support/errors.ts";
import { doublesOf } from "../../support/lists.ts";
import { decimal } from "../../support/words.ts";
import { intervalOf } from "../search.ts";
import type { Grid } from "./grid.ts";

export interface SampleOptions {
  /** Stands in for each missing value of the grid. Without it, to touch one is an error. */
  fill?: number;
}

/** A weight below this is round-off: a point on a grid line does not touch the next line. */
const NEGLIGIBLE = 1e-9;

/** The longitude lon + 360 k that is in, or else nearest to, the range from west to east. */
export function nearestTurn(lon: number, west: number, east: number): number {
  if (lon >= west && lon <= east) return lon;
  return lon + 360 * Math.round(((west + east) / 2 - lon) / 360);
}

export function sampleGrid(
  grid: Grid,
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  { fill }: SampleOptions = {},
): Float64Array {
  const { columns, rows, along, across } = cornersOf(grid, x, y), values = grid.at(columns, rows);
  return doublesOf(x.length, (k) => {
    const s = along[k], t = across[k];
    const at = (corner: number, weight: number): number => {
      const m = 4 * k + corner;
      if (!Number.isNaN(values[m])) return values[m];
      if (fill !== undefined) return fill;
      if (weight < NEGLIGIBLE) return NaN;
      throw new InputError(
        `${grid.path} has a missing value at ${
          place(grid, grid.x[columns[m]], grid.y[rows[m]])
        }, ` +
          `which the point ${place(grid, x[k], y[k])} needs; give a fill value, or mend the file`,
      );
    };
    return between(
      between(at(0, (1 - s) * (1 - t)), at(1, s * (1 - t)), s),
      between(at(2, (1 - s) * t), at(3, s * t), s),
      t,
    );
  });
}

/** The four values around each point, stored [point][j][i], and its place between them. */
interface Corners {
  columns: Int32Array;
  rows: Int32Array;
  along: Float64Array;
  across: Float64Array;
}

function cornersOf(grid: Grid, x: ArrayLike<number>, y: ArrayLike<number>): Corners {
  const n = x.length, nx = grid.x.length, profile = grid.y.length === 1;
  const xs = closesTheCircle(grid) ? Float64Array.from([...grid.x, grid.x[0] + 360]) : grid.x;
  const west = xs[0], east = xs[xs.length - 1], rim = grid.cells ? 0.5 : 0;
  const columns = new Int32Array(4 * n), rows = new Int32Array(4 * n);
  const along = new Float64Array(n), across = new Float64Array(n);
  for (let k = 0; k < n; k++) {
    const xk = grid.longitude ? nearestTurn(x[k], west, east) : x[k];
    const i = intervalOf(xs, xk), j = intervalOf(grid.y, y[k]);
    along[k] = fraction(xs, i, xk, rim);
    across[k] = profile ? 0 : fraction(grid.y, j, y[k], rim);
    if (Number.isNaN(along[k] + across[k])) throw outside(grid, x[k], y[k]);
    for (let corner = 0; corner < 4; corner++) {
      columns[4 * k + corner] = (i + corner % 2) % nx;
      rows[4 * k + corner] = profile ? 0 : j + (corner >> 1);
    }
  }
  return { columns, rows, along, across };
}

/** Exact at both ends and where a = b, so a flat bed stays flat. An end that is NaN is left out. */
function between(a: number, b: number, t: number): number {
  if (Number.isNaN(b)) return a;
  return Number.isNaN(a) || t === 1 ? b : a + t * (b - a);
}

/** Whether the gap from the last longitude round to the first is just one more cell. */
function closesTheCircle({ x, longitude }: Grid): boolean {
  const n = x.length, gap = x[0] + 360 - x[n - 1];
  return longitude && gap > 0 && gap < 1.5 * Math.max(x[1] - x[0], x[n - 1] - x[n - 2]);
}

/**
 * How far along interval `i` a coordinate lies, from 0 to 1. Up to `rim` intervals beyond an end it
 * counts as the end; further out it is NaN.
 */
function fraction(axis: Float64Array, i: number, value: number, rim: number): number {
  const width = axis[i + 1] - axis[i], t = (value - axis[i]) / width;
  if (t >= 0 && t <= 1) return t;
  // Axes are often stored in single precision, so a mesh that ends on the rim may overshoot it.
  const slack = rim + Math.min(0.01, 2 ** -23 * (1 + Math.abs(value) / width));
  return t >= -slack && t <= 1 + slack ? Number(t > 1) : NaN;
}

/** The least and the greatest coordinate that the grid covers along one of its axes. */
export function reachOf({ cells }: Grid, axis: Float64Array): [number, number] {
  const n = axis.length, rim = cells && n > 1 ? 0.5 : 0;
  const beyond = (end: number, next = end): number => {
    const edge = end + rim * (end - next);
    return Math.abs(edge) < NEGLIGIBLE * Math.abs(end) ? 0 : edge;
  };
  return [beyond(axis[0], axis[1]), beyond(axis[n - 1], axis[n - 2])];
}

function place(grid: Grid, x: number, y: number): string {
  return grid.y.length === 1 ? `x = ${decimal(x)}` : `(${decimal(x)}, ${decimal(y)})`;
}

function outside(grid: Grid, x: number, y: number): InputError {
  const [west, east] = reachOf(grid, grid.x), [south, north] = reachOf(grid, grid.y);
  return new InputError(
    `the point ${place(grid, x, y)} is outside ${grid.path}, which reaches from ` +
      `${place(grid, west, south)} to ${place(grid, east, north)}; ` +
      "use a grid that covers the mesh, in the same units",
  );
}
