/** A VTK data set of either file format, as rows: cells at their centroids or points, with weights. */

import { extent } from "../../../../numerics/quadrature.ts";
import { InputError } from "../../../../support/errors.ts";
import { doublesOf, listOf } from "../../../../support/lists.ts";
import { DOUBLE, type Printed } from "./digits.ts";
import type { Sheet } from "./sheet.ts";

export interface VtkArray {
  name: string;
  components: number;
  values: Float64Array;
  printed: Printed;
}

export interface VtkCells {
  connectivity: Float64Array;
  /** Where each cell ends in `connectivity`. */
  ends: Float64Array;
  /** Without these, the cells are lines and polygons. */
  types?: Float64Array;
}

export interface VtkData {
  /** x, y and z of each point. A structured set may have `axes` instead, or `origin` and `spacing`. */
  points?: Float64Array;
  axes?: Float64Array[];
  origin?: number[];
  spacing?: number[];
  /** The points along each axis of a structured set. */
  shape?: number[];
  cells?: VtkCells;
  onCells: VtkArray[];
  onPoints: VtkArray[];
  /** Of the whole set, such as its time. */
  fields: VtkArray[];
}

const LINE = 3, PIXEL = 8;
/** A line, a triangle, a polygon, a pixel and a quadrilateral. */
const LINEAR = [LINE, 5, 7, PIXEL, 9];

function coordinatesOf(file: string, data: VtkData): Float64Array[] {
  const { points, shape, origin = [0, 0], spacing = [1, 1] } = data;
  if (points) {
    return [0, 1].map((axis) => doublesOf(points.length / 3, (i) => points[3 * i + axis]));
  }
  if (!shape) throw new InputError(`${file} has no points; it may be partial`);
  const [nx, ny] = shape;
  const [xs, ys] = data.axes ??
    [nx, ny].map((n, axis) => doublesOf(n, (i) => origin[axis] + i * spacing[axis]));
  return [doublesOf(nx * ny, (i) => xs[i % nx]), doublesOf(nx * ny, (i) => ys[Math.floor(i / nx)])];
}

/** The corners of each cell, in order around it. */
function cornersOf(file: string, { shape, cells }: VtkData): number[][] {
  if (shape) {
    const [nx, ny, nz] = shape;
    if (nz > 1) throw new InputError(`${file} has ${nz} layers of points; write a line or a plane`);
    if (ny === 1) return listOf(nx - 1, (i) => [i, i + 1]);
    return listOf((nx - 1) * (ny - 1), (cell) => {
      const first = cell + Math.floor(cell / (nx - 1));
      return [first, first + 1, first + nx + 1, first + nx];
    });
  }
  if (!cells) return [];
  const { connectivity, ends, types } = cells;
  // Vertices have no size, and leave the points to be weighed as a table's are.
  if (ends.length === connectivity.length) return [];
  const other = types?.find((type) => !LINEAR.includes(type));
  if (other !== undefined) {
    throw new InputError(
      `${file} has cells of VTK type ${other}; write lines, triangles, quadrilaterals or polygons`,
    );
  }
  return listOf(ends.length, (cell) => {
    const corners = [...connectivity.subarray(ends[cell - 1] ?? 0, ends[cell])];
    return types?.[cell] === PIXEL ? [0, 1, 3, 2].map((i) => corners[i]) : corners;
  });
}

/** By a fan of triangles from the first corner, which keeps the digits of a mesh far from the origin. */
function measureCell(corners: number[], [x, y]: Float64Array[]): [number, number, number] {
  const [x0, y0] = [x[corners[0]], y[corners[0]]];
  const offsets = corners.map((corner) => [x[corner] - x0, y[corner] - y0]);
  if (corners.length === 2) {
    const [dx, dy] = offsets[1];
    return [x0 + dx / 2, y0 + dy / 2, Math.hypot(dx, dy)];
  }
  let area = 0, momentX = 0, momentY = 0;
  for (let i = 2; i < corners.length; i++) {
    const [[ax, ay], [bx, by]] = [offsets[i - 1], offsets[i]], part = (ax * by - ay * bx) / 2;
    area += part;
    momentX += part * (ax + bx) / 3;
    momentY += part * (ay + by) / 3;
  }
  return [x0 + momentX / area, y0 + momentY / area, Math.abs(area)];
}

/** The cells' data if the depth is among them, and else the points'. A vector v gives v.x and v.y. */
export function sheetOf(
  file: string,
  data: VtkData,
  isDepth: (name: string) => boolean,
): Sheet {
  const coordinates = coordinatesOf(file, data), corners = cornersOf(file, data);
  const cells = corners.map((cell) => measureCell(cell, coordinates));
  if (cells.some((cell) => !cell.every(Number.isFinite))) {
    throw new InputError(`${file} has a cell with no size, or with a point that it lacks`);
  }
  const namesOf = ({ name, components }: VtkArray): string[] =>
    components === 1 ? [name] : listOf(components, (i) => `${name}.${"xyz"[i] ?? i + 1}`);
  const cellular = cells.length > 0 &&
    (data.onPoints.length === 0 || data.onCells.flatMap(namesOf).some(isDepth));
  const arrays = cellular ? data.onCells : data.onPoints;

  const [x, y, weight] = cellular
    ? listOf(3, (k) => doublesOf(cells.length, (cell) => cells[cell][k]))
    : [...coordinates, new Float64Array(coordinates[0].length)];
  if (!cellular) {
    // Each corner takes an equal share, which integrates a linear field on triangles exactly.
    corners.forEach((cell, i) =>
      cell.forEach((point) => weight[point] += cells[i][2] / cell.length)
    );
  }
  const [low, high] = extent(coordinates[1]), taken = arrays.flatMap(namesOf);
  const place = Object.entries({ x, ...low < high && { y }, ...cells.length > 0 && { weight } })
    .filter(([name]) => !taken.includes(name));

  const columns = arrays.flatMap(({ name, components, values }) => {
    if (values.length === components * x.length) {
      return listOf(components, (k) => doublesOf(x.length, (i) => values[i * components + k]));
    }
    throw new InputError(
      `${file} has ${values.length / components} values of ${name} for ${x.length} ` +
        `${cellular ? "cells" : "points"}; it may be partial`,
    );
  });
  return {
    file,
    names: [...place.map(([name]) => name), ...taken],
    columns: [...place.map(([, values]) => values), ...columns],
    printed: [
      ...place.map(() => DOUBLE),
      ...arrays.flatMap(({ components, printed }) => listOf(components, () => printed)),
    ],
    time: data.fields.find(({ name }) => /^(t|time|timevalue)$/i.test(name))?.values[0],
  };
}
