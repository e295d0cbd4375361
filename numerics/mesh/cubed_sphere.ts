/**
 * The equiangular cubed sphere (Rancic, Purser and Mesinger, 1996). A panel with centre c and axes
 * e1, e2 is the set of directions c + tan(A) e1 + tan(B) e2, with A and B in [-pi/4, pi/4] cut into
 * equal parts. The poles and lon = 0 lie at the centres of panels.
 */

import { doublesOf, listOf, named } from "../../support/lists.ts";
import type { Mesh } from "./mesh.ts";
import { pairSides } from "./unstructured.ts";

/** A tangent vector at each point, by its components to the east and to the north. */
export type Tangents = [east: Float64Array, north: Float64Array];

export interface CubedSphere extends Mesh {
  /** The covariant base vectors dx/dxi and dx/deta at the points of `locate`, from the exact map. */
  basis(xi: Float64Array): [Tangents, Tangents];
}

/** c, e1 and e2 of each panel. Since e1 x e2 = c, every element is anticlockwise seen from outside. */
const PANELS = [
  [[1, 0, 0], [0, 1, 0], [0, 0, 1]],
  [[0, 1, 0], [-1, 0, 0], [0, 0, 1]],
  [[-1, 0, 0], [0, -1, 0], [0, 0, 1]],
  [[0, -1, 0], [1, 0, 0], [0, 0, 1]],
  [[0, 0, 1], [0, 1, 0], [-1, 0, 0]],
  [[0, 0, -1], [0, 1, 0], [1, 0, 0]],
];

/** Numbers the corners of the elements by where they lie on a cube of side `cells`. */
function cornersOf(cells: number): number[] {
  return PANELS.flatMap(([c, e1, e2]) =>
    listOf(cells * cells, (element) =>
      [[0, 0], [1, 0], [1, 1], [0, 1]].map(([right, up]) => {
        const p = 2 * (element % cells + right) - cells;
        const q = 2 * (Math.floor(element / cells) + up) - cells;
        const along = (axis: number): number =>
          (cells + cells * c[axis] + p * e1[axis] + q * e2[axis]) / 2;
        return (along(0) * (cells + 1) + along(1)) * (cells + 1) + along(2);
      })).flat()
  );
}

/**
 * The tangent of the angle of each abscissa in each cell. It is exactly odd, and exactly 1 at a
 * panel's edge, so all copies of a node get the same bits.
 */
function tangentsAlong(cells: number, xi: Float64Array): Float64Array {
  return doublesOf(cells * xi.length, (i) => {
    const s = (2 * Math.floor(i / xi.length) + 1 - cells + xi[i % xi.length]) / cells;
    return Math.abs(s) === 1 ? s : Math.tan(Math.PI / 4 * s);
  });
}

/** `cells` elements lie along each edge of a panel. Longitudes are in (-pi, pi], and 0 at a pole. */
export function cubedSphere(cells: number, radius: number): CubedSphere {
  const elements = 6 * cells * cells;

  /** Calls `visit` for each point in turn, with its panel and p = tan(A), q = tan(B). */
  function walk(
    xi: Float64Array,
    visit: (point: number, panel: number[][], p: number, q: number) => void,
  ): void {
    const n = xi.length, tangents = tangentsAlong(cells, xi);
    for (let element = 0, point = 0; element < elements; element++) {
      const panel = PANELS[Math.floor(element / (cells * cells))];
      const column = element % cells * n, row = Math.floor(element / cells) % cells * n;
      for (let j = 0; j < n; j++) {
        for (let i = 0; i < n; i++) visit(point++, panel, tangents[column + i], tangents[row + j]);
      }
    }
  }

  const columns = (count: number, xi: Float64Array): Float64Array[] =>
    listOf(count, () => new Float64Array(elements * xi.length ** 2));

  const locate: Mesh["locate"] = (xi) => {
    const [lon, lat, ...unit] = columns(5, xi), [X, Y, Z] = unit;
    walk(xi, (i, [c, e1, e2], p, q) => {
      const r = Math.sqrt(1 + (p * p + q * q));
      // Adding 0 turns -0 into 0, which atan2 would tell apart.
      for (let a = 0; a < 3; a++) unit[a][i] = (c[a] + p * e1[a] + q * e2[a]) / r + 0;
      lon[i] = Math.atan2(Y[i], X[i]);
      lat[i] = Math.atan2(Z[i], Math.sqrt(X[i] * X[i] + Y[i] * Y[i]));
    });
    return named(["lon", "lat", "X", "Y", "Z"], [lon, lat, X, Y, Z]);
  };

  const basis: CubedSphere["basis"] = (xi) => {
    const { X, Y, Z } = locate(xi);
    const g = listOf(2, () => columns(2, xi)) as [Tangents, Tangents];
    walk(xi, (i, panel, p, q) => {
      const cosLat = Math.sqrt(X[i] * X[i] + Y[i] * Y[i]);
      const cosLon = cosLat === 0 ? 1 : X[i] / cosLat, sinLon = cosLat === 0 ? 0 : Y[i] / cosLat;
      // dx/dA is radius (1 + p^2) / r times the part of e1 that is tangent to the sphere.
      const size = radius * Math.PI / (4 * cells) / Math.sqrt(1 + (p * p + q * q));
      for (let axis = 0; axis < 2; axis++) {
        const e = panel[1 + axis], length = size * (1 + (axis === 0 ? p * p : q * q));
        g[axis][0][i] = length * (e[1] * cosLon - e[0] * sinLon);
        g[axis][1][i] = length * (e[2] * cosLat - Z[i] * (e[0] * cosLon + e[1] * sinLon));
      }
    });
    return g;
  };

  return {
    dimension: 2,
    elements,
    lattice: { panels: 6, nx: cells, ny: cells },
    topology: pairSides(cornersOf(cells)),
    locate,
    basis,
  };
}
