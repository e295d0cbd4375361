/** What a mesh file says, whatever its format, and the node order that Gmsh and Abaqus share. */

import { InputError } from "../../support/errors.ts";
import { blendInterior, equispaced, type Shape } from "./shape.ts";

export interface Quadrilateral {
  /** The element's number in the file. */
  label: number;
  /** Node numbers at (xi, eta) = (-1, -1), (1, -1), (1, 1), (-1, 1). */
  corners: number[];
  shape: Shape;
}

/** An edge that the file lists, by the node numbers of its ends. */
export interface Edge {
  ends: readonly [number, number];
  name?: string;
}

export interface MeshFile {
  /** Such as "Gmsh 4.1, binary". */
  format: string;
  quadrilaterals: Quadrilateral[];
  edges: Edge[];
  /** Sets of node numbers, which name those boundary edges that `edges` leaves unnamed. */
  nodeSets?: Map<string, Set<number>>;
}

/** Coordinates x, y, z by node number. */
export type Nodes = Map<number, readonly number[]>;

/** An element as listed: corners, the nodes of each side in turn, then any inner ones. */
export interface ListedElement {
  label: number;
  order: number;
  nodes: number[];
}

export const TRIANGLE_REMEDY = "only quadrilaterals can be used. In Gmsh, add `Recombine " +
  "Surface{:};` and, if triangles remain, `Mesh.SubdivisionAlgorithm = 1;`";

/** The place [j][i] of each listed node. Inner nodes repeat the pattern, ring within ring. */
function placesOfNodes(order: number): number[] {
  const places: number[] = [];
  const add = (i: number, j: number): number => places.push(j * (order + 1) + i);
  for (let low = 0, high = order; low <= high; low++, high--) {
    add(low, low);
    if (low === high) break;
    add(high, low);
    add(high, high);
    add(low, high);
    for (let k = low + 1; k < high; k++) add(k, low);
    for (let k = low + 1; k < high; k++) add(high, k);
    for (let k = high - 1; k > low; k--) add(k, high);
    for (let k = high - 1; k > low; k--) add(low, k);
  }
  return places;
}

/** Looks up the coordinates of each element's nodes. */
export function placeElements(
  path: string,
  listed: ListedElement[],
  nodes: Nodes,
): Quadrilateral[] {
  const layouts: { knots: number[]; places: number[] }[] = [];
  let plane: number | undefined;
  return listed.map(({ label, order, nodes: numbers }) => {
    const { knots, places } = layouts[order] ??= {
      knots: equispaced(order),
      places: placesOfNodes(order),
    };
    const shape = { knots, x: places.map(() => 0), y: places.map(() => 0) };
    numbers.forEach((number, k) => {
      const point = nodes.get(number);
      if (point === undefined) {
        throw new InputError(
          `${path}: element ${label} uses node ${number}, which the file does not define; ` +
            "export the mesh again",
        );
      }
      const [x, y, z = 0] = point;
      plane ??= z;
      // CAD kernels leave noise of up to 1e-7 in a coordinate that is meant to be constant.
      if (Math.abs(z - plane) > 1e-7 * (1 + Math.abs(x) + Math.abs(y))) {
        throw new InputError(
          `${path}: node ${number} of element ${label} has z = ${z}, others z = ${plane}; ` +
            "draw the mesh in the x-y plane and give the bottom separately",
        );
      }
      shape.x[places[k]] = x;
      shape.y[places[k]] = y;
    });
    if (numbers.length < places.length) blendInterior(shape);
    return { label, corners: numbers.slice(0, 4), shape };
  });
}
