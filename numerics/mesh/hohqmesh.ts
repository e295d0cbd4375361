/**
 * The curved sides and boundary names that HOHQMesh appends to an Abaqus file as comments:
 *
 *     ** ***** HOHQMesh boundary information ***** **
 *     ** mesh polynomial degree = N
 *     per element: its corners; four flags, 1 for a curved side; N + 1 points per curved side
 *     per element: four names, "---" for none
 */

import { InputError } from "../../support/errors.ts";
import { parseNumber } from "../../support/numbers.ts";
import type { MeshFile, Quadrilateral } from "./elements.ts";
import { sideNode } from "./mesh.ts";
import { applyTensor, blendInterior, lagrange, type Shape } from "./shape.ts";

/** Flags and curves come in the order eta = -1, xi = 1, eta = 1, xi = -1; names in ours. */
const SIDES_OF_CURVES = [2, 1, 3, 0];
const CORNERS_OF_SIDES = [[0, 3], [1, 2], [0, 1], [3, 2]];

/** Curves the elements of `file` and names its edges, if the lines hold such comments. */
export function applyHohqmeshComments(path: string, lines: string[], file: MeshFile): void {
  let at = lines.findIndex((line) => line.includes("HOHQMesh boundary information"));
  if (at < 0) return;

  const fail = (wanted: string): never => {
    throw new InputError(
      `${path}, line ${Math.min(at + 1, lines.length)}: expected ${wanted}; the HOHQMesh ` +
        "comments are truncated or were edited, so generate the mesh again",
    );
  };
  const nextWords = (): string[] => {
    while (++at < lines.length) {
      const words = lines[at].replace(/^\s*\*\*/, "").match(/\S+/g);
      if (words) return words;
    }
    return [];
  };

  const degree = Number(/degree = (\d\d?)$/.exec(nextWords().join(" "))?.[1]);
  if (!(degree >= 1)) fail("the mesh polynomial degree");
  const n = degree + 1;
  // Chebyshev-Lobatto points; written with a sine, they are exactly symmetric.
  const knots = Array.from({ length: n }, (_, j) => Math.sin(Math.PI * (j - degree / 2) / degree));
  const bilinear = lagrange([-1, 1], knots).value;
  const refine = (corners: number[]): number[] => {
    const values = new Float64Array(n * n);
    applyTensor(values, corners, bilinear, bilinear);
    return [...values];
  };

  const readCurve = (shape: Shape, side: number, label: number): void => {
    const size = Math.hypot(shape.x[n * n - 1] - shape.x[0], shape.y[n * n - 1] - shape.y[0]);
    for (let m = 0; m < n; m++) {
      const [x = NaN, y = NaN] = nextWords().map(parseNumber), k = sideNode(side, m, n);
      if (!Number.isFinite(x + y)) fail(`a point on a side of element ${label}`);
      if (m > 0 && m < degree) [shape.x[k], shape.y[k]] = [x, y];
      // The ends repeat the corners to fewer digits; the corners are kept, as neighbours share them.
      else if (Math.hypot(x - shape.x[k], y - shape.y[k]) > 1e-4 * size) {
        fail(`a corner of element ${label}`);
      }
    }
  };

  const readShape = ({ label, corners, shape }: Quadrilateral): Shape => {
    if (nextWords().join() !== corners.join() || shape.knots.length !== 2) {
      fail(`the corners of element ${label}`);
    }
    const flags = nextWords().join("");
    if (!/^[01]{4}$/.test(flags)) fail(`four flags for element ${label}`);
    if (flags === "0000") return shape;
    const curved = { knots, x: refine(shape.x), y: refine(shape.y) };
    SIDES_OF_CURVES.forEach((side, k) => flags[k] === "1" && readCurve(curved, side, label));
    blendInterior(curved);
    return curved;
  };

  for (const element of file.quadrilaterals) element.shape = readShape(element);
  for (const { label, corners } of file.quadrilaterals) {
    const names = nextWords();
    if (names.length !== 4) fail(`four boundary names for element ${label}`);
    CORNERS_OF_SIDES.forEach(([a, b], side) => {
      const name = names[side];
      if (name !== "---") file.edges.push({ ends: [corners[a], corners[b]], name });
    });
  }
}
