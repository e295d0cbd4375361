/** Values on a rectilinear grid, in one form whatever the file's format and order. */

import { InputError } from "../../support/errors.ts";
import { doublesOf } from "../../support/lists.ts";

/** The value in each of these columns and rows; NaN where missing. */
export type Lookup = (columns: Int32Array, rows: Int32Array) => Float64Array;

export interface Grid {
  /** The file, for messages. */
  path: string;
  /** Both ascend strictly; neither need be evenly spaced. A profile has one y, and holds at any. */
  x: Float64Array;
  y: Float64Array;
  /** Whether x is in degrees east, so that x and x + 360 are one place. */
  longitude: boolean;
  /** Whether values stand at the centres of cells, which reach half a step beyond the rim. */
  cells: boolean;
  at: Lookup;
  /** All values, stored [y][x], unless the file is so large that they stay in it. */
  values?: Float64Array;
}

/** A grid in the file's own order. */
export interface RawGrid extends Pick<Grid, "path" | "x" | "y" | "longitude"> {
  values: Float64Array | Lookup;
  /** Where the file does not say, it is told from the coordinates. */
  cells?: boolean;
  profile?: boolean;
}

/** An axis in ascending order, and the position that each coordinate had before. */
interface Axis {
  coordinates: Float64Array;
  from: number[];
}

/** Makes a Grid of one whose axes may descend or jump at the seam of the longitudes. */
export function orderGrid(raw: RawGrid): Grid {
  const { path, longitude, profile, values: stored } = raw;
  const sorted = ascend(path, "x", longitude ? unwrap(raw.x) : raw.x);
  const x = longitude ? joinAcrossSeam(sorted) : sorted;
  const y = profile ? { coordinates: raw.y, from: [0] } : ascend(path, "y", raw.y);
  const cells = raw.cells ?? (areCentres(x.coordinates) && (profile || areCentres(y.coordinates)));
  const grid = { path, x: x.coordinates, y: y.coordinates, longitude, cells };
  if (typeof stored === "function") {
    return { ...grid, at: (i, j) => stored(i.map((k) => x.from[k]), j.map((k) => y.from[k])) };
  }
  const nx = x.from.length, values = reorder(stored, raw.x.length, x.from, y.from);
  return { ...grid, values, at: (i, j) => doublesOf(i.length, (k) => values[j[k] * nx + i[k]]) };
}

function reorder(stored: Float64Array, width: number, xs: number[], ys: number[]): Float64Array {
  if ([xs, ys].every((from) => from.every((was, is) => was === is))) return stored;
  const values = new Float64Array(xs.length * ys.length);
  let k = 0;
  for (const j of ys) for (const i of xs) values[k++] = stored[j * width + i];
  return values;
}

/** 5, 15, 25 are the centres of cells of 10. A hundredth of a step allows for single precision. */
function areCentres(axis: Float64Array): boolean {
  const step = (axis.at(-1)! - axis[0]) / (axis.length - 1), first = Math.floor(axis[0] / step);
  return axis.every((value, i) => Math.abs(value / step - (first + i + 0.5)) < 0.01);
}

function ascend(path: string, name: string, axis: Float64Array): Axis {
  if (axis.length < 2) {
    throw new InputError(`${path} has fewer than two values of ${name}; a grid needs at least two`);
  }
  const from = axis[1] < axis[0] ? [...axis.keys()].reverse() : [...axis.keys()];
  const coordinates = Float64Array.from(from, (i) => axis[i]);
  for (let i = 1; i < axis.length; i++) {
    const step = coordinates[i] - coordinates[i - 1];
    if (step > 0 && step < Infinity) continue;
    throw new InputError(
      `${path}: ${name} = ${coordinates[i - 1]} stands next to ${name} = ${coordinates[i]}; ` +
        "the coordinates must be finite and rise or fall steadily",
    );
  }
  return { coordinates, from };
}

/** 179, -180, -179 becomes 179, 180, 181. An axis that is already in order is left alone. */
function unwrap(lon: Float64Array): Float64Array {
  const signs = lon.subarray(1).map((value, i) => Math.sign(value - lon[i]));
  if (signs.every((sign) => sign === signs[0])) return lon;
  const result = lon.slice();
  for (let i = 1; i < lon.length; i++) {
    result[i] += 360 * Math.round((result[i - 1] - lon[i]) / 360);
  }
  return result;
}

/**
 * A region astride the seam, once sorted, is two strips with most of the globe between them:
 * 0..10 and 350..359. It becomes -10..10, so that nothing is interpolated across the void.
 */
function joinAcrossSeam(axis: Axis): Axis {
  const { coordinates: lon, from } = axis;
  const gaps = lon.map((value, i) => i === 0 ? value + 360 - lon.at(-1)! : value - lon[i - 1]);
  const [second, widest] = gaps.toSorted().slice(-2);
  const cut = gaps.indexOf(widest);
  if (cut === 0 || gaps[0] < 0 || widest < 2 * second || lon.length < 3) return axis;
  const end = gaps[0] === 0 ? -1 : undefined; // the seam itself may be listed at both ends
  const western = lon.slice(cut, end).map((value) => value - 360);
  return {
    coordinates: Float64Array.from([...western, ...lon.slice(0, cut)]),
    from: [...from.slice(cut, end), ...from.slice(0, cut)],
  };
}
