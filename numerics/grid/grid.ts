/** Values on a rectilinear grid, in one form whatever the file's format and order. */

import { InputError } from "../../support/errors.ts";

export interface Grid {
  /** The file, for messages. */
  path: string;
  /** Both ascend strictly; neither need be evenly spaced. */
  x: Float64Array;
  y: Float64Array;
  /** Stored [y][x]; NaN where missing. */
  values: Float64Array;
  /** Whether x is in degrees east, so that x and x + 360 are one place. */
  longitude: boolean;
}

export interface GridOptions {
  /** The NetCDF variable or the table's column, where the file has several. */
  variable?: string;
  /** A value that means "missing", beside any that the file declares. */
  noData?: number;
  /** Whether x is a longitude. By default it is if the file calls it one. */
  longitude?: boolean;
}

/** Which coordinate a name such as "lon", "Latitude (deg)" or "x_m" stands for, if either. */
export function axisNamed(name: string): "x" | "y" | undefined {
  if (isLongitudeName(name) || /^(x|east(ing)?)(?![a-z])/i.test(name)) return "x";
  return /^(y|lat(itude)?|north(ing)?)(?![a-z])/i.test(name) ? "y" : undefined;
}

export function isLongitudeName(name: string): boolean {
  return /^(lon|long|lng|longitude)(?![a-z])/i.test(name);
}

/** An axis in ascending order, and the position that each coordinate had before. */
interface Axis {
  coordinates: Float64Array;
  from: number[];
}

/** Makes a Grid of one whose axes may descend or jump at the seam of the longitudes. */
export function orderGrid(raw: Grid): Grid {
  const { path, longitude } = raw;
  const sorted = ascend(path, "x", longitude ? unwrap(raw.x) : raw.x);
  const x = longitude ? joinAcrossSeam(sorted) : sorted, y = ascend(path, "y", raw.y);
  const values = new Float64Array(x.from.length * y.from.length);
  let k = 0;
  for (const j of y.from) {
    for (const i of x.from) {
      const value = raw.values[j * raw.x.length + i];
      values[k++] = Number.isFinite(value) ? value : NaN;
    }
  }
  return { path, x: x.coordinates, y: y.coordinates, values, longitude };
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
