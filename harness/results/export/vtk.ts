/** A solution as a VTK unstructured grid (.vtu): its points, joined by straight lines or quadrilaterals. */

import { Buffer } from "node:buffer";
import type { Columns } from "../../../numerics/mesh/mesh.ts";
import type { Solution } from "../../../numerics/solution.ts";
import { doublesOf } from "../../../support/lists.ts";

/** VTK's cell types, by their number of points. */
const CELL_TYPES: Record<number, number> = { 1: 1, 2: 3, 4: 9 };

/**
 * Elements that have nodes on their ends are drawn each on its own, so that jumps between them show.
 * Otherwise neighbouring elements are joined, to leave no gaps.
 */
function cellsOf(
  { dimension, lattice: { panels, nx, ny }, rule: { abscissae }, weights }: Solution,
): { size: number; corners: number[] } {
  const n = abscissae.length, apart = abscissae[0] === -1, corners: number[] = [];
  const point = (panel: number, i: number, j: number): number =>
    ((panel * ny + Math.floor(j / n)) * nx + Math.floor(i / n)) * n ** dimension + j % n * n +
    i % n;
  const joined = (i: number, cells: number): boolean =>
    i + 1 < cells * n && !(apart && (i + 1) % n === 0);
  for (let panel = 0; panel < panels; panel++) {
    for (let j = 0; j < (dimension === 2 ? ny * n : 1); j++) {
      for (let i = 0; i < nx * n; i++) {
        if (!joined(i, nx) || (dimension === 2 && !joined(j, ny))) continue;
        corners.push(point(panel, i, j), point(panel, i + 1, j));
        if (dimension === 2) corners.push(point(panel, i + 1, j + 1), point(panel, i, j + 1));
      }
    }
  }
  return corners.length > 0
    ? { size: 2 * dimension, corners }
    : { size: 1, corners: Array.from(weights, (_, i) => i) };
}

/** Three bytes make four characters, so pieces of this size join without padding. */
const PIECE = 3 * 2 ** 18;

/** Base 64 of the length in bytes, followed by the little-endian values. */
function* dataArray(
  attributes: string,
  values: Float64Array | Int32Array | Uint8Array,
): Generator<string> {
  const type = values instanceof Float64Array
    ? "Float64"
    : values instanceof Int32Array
    ? "Int32"
    : "UInt8";
  const parts = [Uint32Array.of(values.byteLength), values].map((part) =>
    Buffer.from(part.buffer, part.byteOffset, part.byteLength)
  );
  const bytes = Buffer.concat(parts);
  yield `<DataArray type="${type}" ${attributes} format="binary">`;
  for (let at = 0; at < bytes.length; at += PIECE) yield bytes.toString("base64", at, at + PIECE);
  yield "</DataArray>\n";
}

/** The names of `fields` must need no escaping. A sphere is the unit sphere. */
export function* vtkOf(solution: Solution, fields: Columns): Generator<string> {
  const { x, y, X, Y, Z } = solution.coordinates, count = solution.weights.length;
  const axes = Z ? [X, Y, Z] : [x, y];
  const positions = doublesOf(3 * count, (i) => axes[i % 3]?.[Math.floor(i / 3)] ?? 0);
  const { size, corners } = cellsOf(solution), cells = corners.length / size;
  yield `<?xml version="1.0"?>
<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt32">
<UnstructuredGrid>
<Piece NumberOfPoints="${count}" NumberOfCells="${cells}">
<Points>\n`;
  yield* dataArray('NumberOfComponents="3"', positions);
  yield "</Points>\n<Cells>\n";
  yield* dataArray('Name="connectivity"', Int32Array.from(corners));
  yield* dataArray('Name="offsets"', Int32Array.from({ length: cells }, (_, i) => (i + 1) * size));
  yield* dataArray('Name="types"', new Uint8Array(cells).fill(CELL_TYPES[size]));
  yield `</Cells>\n<PointData Scalars="${"h" in fields ? "h" : solution.state[0]}">\n`;
  for (const [name, values] of Object.entries(fields)) yield* dataArray(`Name="${name}"`, values);
  yield "</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n";
}
