/** Thin walls inside a mesh, along the sides of its elements. */

import { InputError } from "../../support/errors.ts";
import { figure } from "../../support/words.ts";
import { type Mesh, sideNode } from "./mesh.ts";

/** A straight line in the coordinates X and Y, which a mesh's map may bend. */
export interface Segment {
  from: [number, number];
  to: [number, number];
}

/** As a part of the segment's length: far above round-off, far below the size of an element. */
const NEAR = 1e-7;

/**
 * Gives the inner sides along these segments one more boundary name, the last. Each segment must
 * consist of whole sides, so that no wall is shorter or longer than was asked for.
 */
export function addWalls(mesh: Mesh, walls: readonly Segment[]): Mesh {
  if (walls.length === 0) return mesh;
  if (mesh.dimension === 1) {
    throw new InputError("the domain is an interval; give a rectangle, or no walls", ["walls"]);
  }
  const { neighbour, boundaryNames } = mesh.topology, boundary = mesh.topology.boundary.slice();
  const { X, Y } = mesh.locate(Float64Array.of(-1, 1));

  walls.forEach(({ from: [x0, y0], to: [x1, y1] }, wall) => {
    const [dx, dy] = [x1 - x0, y1 - y0], square = dx * dx + dy * dy;
    /** How far along the segment an end of a side lies, from 0 to 1; NaN if it is off it. */
    const along = (face: number, end: number): number => {
      const corner = face - face % 4 + sideNode(face % 4, end, 2);
      const [x, y] = [X[corner] - x0, Y[corner] - y0], s = (x * dx + y * dy) / square;
      return Math.abs(x * dy - y * dx) <= NEAR * square && s > -NEAR && s < 1 + NEAR ? s : NaN;
    };
    let covered = 0;
    for (let face = 0; face < neighbour.length; face++) {
      const part = Math.abs(along(face, 1) - along(face, 0));
      if (!(part > 0) || neighbour[face] < 0) continue;
      boundary[face] = boundaryNames.length;
      covered += part / 2;
    }
    if (Math.abs(covered - 1) <= 4 * NEAR) return;
    throw new InputError(
      `only ${figure(100 * covered)}% of this wall lies between two elements; let it run along ` +
        "their sides, from corner to corner, in the coordinates X and Y",
      ["walls", wall],
    );
  });
  const topology = { ...mesh.topology, boundary, boundaryNames: [...boundaryNames, "walls"] };
  return { ...mesh, topology };
}
