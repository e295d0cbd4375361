/** A uniform mesh of an interval or a rectangle, which a map may bend. */

import { evaluateAll, type Expr } from "../../formula/mod.ts";
import { type Columns, emptyTopology, type Mesh } from "./mesh.ts";

export interface Box {
  /** One interval and one count for each dimension. */
  domain: readonly (readonly [number, number])[];
  cells: readonly number[];
  periodic: readonly boolean[];
  /** x and y in terms of the uniform mesh's X and Y. */
  map?: readonly Expr[];
}

export const BOX_SIDES = ["left", "right", "bottom", "top"];

/** The coordinate of each abscissa in each cell. Neighbours get the same bits for a shared edge. */
function along([a, b]: readonly [number, number], cells: number, xi: Float64Array): Float64Array {
  const edge = (i: number): number => i === cells ? b : a + (b - a) * i / cells;
  const positions = new Float64Array(cells * xi.length);
  for (let cell = 0; cell < cells; cell++) {
    const [left, right] = [edge(cell), edge(cell + 1)];
    xi.forEach((s, i) => positions[cell * xi.length + i] = ((1 - s) * left + (1 + s) * right) / 2);
  }
  return positions;
}

export function boxMesh({ domain, cells, periodic, map }: Box): Mesh {
  const dimension = domain.length as 1 | 2;
  const [nx, ny = 1] = cells;
  const elements = nx * ny, sides = 2 * dimension;

  const topology = emptyTopology(elements * sides, BOX_SIDES.slice(0, sides));
  for (let element = 0; element < elements; element++) {
    for (let side = 0; side < sides; side++) {
      const axis = side >> 1, step = axis === 0 ? 1 : nx, count = cells[axis];
      const own = Math.floor(element / step) % count;
      const next = own + (side % 2 === 0 ? -1 : 1);
      if ((next >= 0 && next < count) || periodic[axis]) {
        topology.neighbour[element * sides + side] = element +
          ((next + count) % count - own) * step;
        topology.side[element * sides + side] = side ^ 1;
      } else {
        topology.boundary[element * sides + side] = side;
      }
    }
  }

  function locate(xi: Float64Array): Columns {
    const n = xi.length;
    const [columns, rows] = domain.map((interval, axis) => along(interval, cells[axis], xi));
    const X = rows ? new Float64Array(elements * n * n) : columns;
    const Y = new Float64Array(X.length);
    for (let element = 0, node = 0; rows && element < elements; element++) {
      const column = element % nx * n, row = Math.floor(element / nx) * n;
      for (let j = 0; j < n; j++) {
        for (let i = 0; i < n; i++, node++) {
          X[node] = columns[column + i];
          Y[node] = rows[row + j];
        }
      }
    }
    const [x, y = Y] = map ? evaluateAll(map, { X, Y }, X.length) : [X, Y];
    return dimension === 1 ? { x, X } : { x, y, X, Y };
  }

  return { dimension, elements, lattice: { panels: 1, nx, ny }, topology, locate };
}
