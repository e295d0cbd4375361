/** The image of a mesh. Its elements turn with it, so that all stay anticlockwise. */

import type { Mesh } from "../../../numerics/mesh/mesh.ts";
import { doublesOf, mapValues } from "../../../support/lists.ts";
import { type Motion, moveCoordinates } from "./motion.ts";

/** The side of the image, or of one of its elements, that a side becomes. */
export function moveSide({ axes, signs }: Motion, side: number): number {
  const axis = axes.indexOf(side >> 1);
  return 2 * axis + (signs[axis] < 0 ? 1 - side % 2 : side % 2);
}

/** For a place [row][column] in the image of a grid of these counts, the place that it comes from. */
function sourceIn({ axes, signs }: Motion, counts: number[], place: number): number {
  const width = counts[axes[0]], from = [0, 0];
  [place % width, Math.floor(place / width)].forEach((at, i) =>
    from[axes[i]] = signs[i] < 0 ? counts[axes[i]] - 1 - at : at
  );
  return from[1] * counts[0] + from[0];
}

function sourceElement(motion: Motion, { lattice: { nx, ny } }: Mesh, element: number): number {
  return element - element % (nx * ny) + sourceIn(motion, [nx, ny], element % (nx * ny));
}

/** From values at the points of a mesh, `n` along each element, to their order in its image. */
export function reorder(motion: Motion, mesh: Mesh, n: number, values: Float64Array): Float64Array {
  if (motion.axes.length === 3) return values;
  const counts = [n, mesh.dimension === 2 ? n : 1], size = counts[0] * counts[1];
  return doublesOf(
    values.length,
    (i) =>
      values[
        sourceElement(motion, mesh, Math.floor(i / size)) * size +
        sourceIn(motion, counts, i % size)
      ],
  );
}

function moveTopology(motion: Motion, mesh: Mesh): Mesh["topology"] {
  const { topology: old, elements, dimension } = mesh, sides = 2 * dimension;
  const topology = structuredClone(old), images = new Int32Array(elements);
  for (let i = 0; i < elements; i++) images[sourceElement(motion, mesh, i)] = i;
  const flips = (side: number): number =>
    Number(motion.signs[motion.axes.indexOf(1 - (side >> 1))] < 0);
  old.neighbour.forEach((neighbour, face) => {
    const side = face % sides;
    const to = images[Math.floor(face / sides)] * sides + moveSide(motion, side);
    topology.neighbour[to] = neighbour < 0 ? -1 : images[neighbour];
    topology.side[to] = moveSide(motion, old.side[face]);
    topology.reversed[to] = neighbour < 0
      ? 0
      : old.reversed[face] ^ flips(side) ^ flips(old.side[face]);
    topology.boundary[to] = old.boundary[face];
  });
  return topology;
}

/** The cubed sphere is its own image; there only the coordinates move, to sample fields at. */
export function moveMesh(motion: Motion, mesh: Mesh): Mesh {
  const { panels, nx, ny } = mesh.lattice, sphere = motion.axes.length === 3;
  return {
    ...mesh,
    lattice: motion.axes[0] === 1 ? { panels, nx: ny, ny: nx } : mesh.lattice,
    topology: sphere ? mesh.topology : moveTopology(motion, mesh),
    locate: (xi) =>
      mapValues(
        moveCoordinates(motion, mesh.locate(xi)),
        (values) => reorder(motion, mesh, xi.length, values),
      ),
  };
}
