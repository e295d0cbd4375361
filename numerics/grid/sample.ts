/** Bilinear interpolation on a grid. Nothing is extrapolated, and no gap is filled unasked. */

import { InputError } from "../../support/errors.ts";
import { figure } from "../../support/words.ts";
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
  const nx = grid.x.length;
  const columns = closesTheCircle(grid) ? Float64Array.from([...grid.x, grid.x[0] + 360]) : grid.x;
  const west = columns[0], east = columns[columns.length - 1];
  const samples = new Float64Array(x.length);
  for (let k = 0; k < samples.length; k++) {
    const xk = grid.longitude ? nearestTurn(x[k], west, east) : x[k];
    const i = intervalOf(columns, xk), j = intervalOf(grid.y, y[k]);
    const s = fraction(columns, i, xk), t = fraction(grid.y, j, y[k]);
    if (Number.isNaN(s + t)) throw outside(grid, x[k], y[k]);

    const at = (column: number, row: number, weight: number): number => {
      const value = grid.values[row * nx + column % nx];
      if (!Number.isNaN(value)) return value;
      if (fill !== undefined) return fill;
      if (weight < NEGLIGIBLE) return NaN;
      throw new InputError(
        `${grid.path} has a missing value at ${place(grid.x[column % nx], grid.y[row])}, which ` +
          `the point ${place(x[k], y[k])} needs; give a fill value, or mend the file`,
      );
    };
    samples[k] = between(
      between(at(i, j, (1 - s) * (1 - t)), at(i + 1, j, s * (1 - t)), s),
      between(at(i, j + 1, (1 - s) * t), at(i + 1, j + 1, s * t), s),
      t,
    );
  }
  return samples;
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

/** How far along interval `i` a coordinate lies, from 0 to 1; NaN if it is outside. */
function fraction(axis: Float64Array, i: number, value: number): number {
  const width = axis[i + 1] - axis[i], t = (value - axis[i]) / width;
  if (t >= 0 && t <= 1) return t;
  // Axes are often stored in single precision, so a mesh that ends on the rim may overshoot it.
  const slack = Math.min(0.01, 2 ** -23 * (1 + Math.abs(value) / width));
  return t >= -slack && t <= 1 + slack ? Math.round(Math.abs(t)) : NaN;
}

function place(x: number, y: number): string {
  return `(${figure(x, 9)}, ${figure(y, 9)})`;
}

function outside(grid: Grid, x: number, y: number): InputError {
  return new InputError(
    `the point ${place(x, y)} is outside ${grid.path}, whose values stand from ` +
      `${place(grid.x[0], grid.y[0])} to ${place(grid.x.at(-1)!, grid.y.at(-1)!)}; ` +
      "use a grid that covers the mesh, in the same units",
  );
}
