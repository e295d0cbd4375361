/**
 * HOHQMesh's meshes. Its formats ISM, ISM-V2 and ISM-MM hold:
 *
 *     the format's name, but for ISM
 *     the numbers of nodes, of edges (but for ISM) and of elements; the degree N of the curves
 *     per node: x, y, z
 *     per edge: six numbers, which repeat what the elements say
 *     per element: its corners; four flags, 1 for a curved side; N + 1 points per curved side;
 *                  four names, "---" for none
 *
 * To an Abaqus file it appends the degree, the elements' curves and then their names, as comments.
 */

import { InputError } from "../../support/errors.ts";
import { parseNumber } from "../../support/numbers.ts";
import {
  type Edge,
  type MeshFile,
  type Nodes,
  placeElements,
  type Quadrilateral,
} from "./elements.ts";
import { sideNode } from "./mesh.ts";
import { applyTensor, blendInterior, lagrange, type Shape } from "./shape.ts";

/** HOHQMesh's sides are eta = -1, xi = 1, eta = 1, xi = -1. Names in comments are in our order. */
const SIDES = [2, 1, 3, 0];
const CORNERS_OF_SIDES = [[0, 3], [1, 2], [0, 1], [3, 2]];

const HIGHEST_DEGREE = 99;

/** Hands out the words of one line after another. */
class Lines {
  constructor(private readonly path: string, private readonly lines: string[], private at = -1) {}

  next(): string[] {
    while (++this.at < this.lines.length) {
      const words = this.lines[this.at].replace(/^\s*\*\*/, "").match(/[^\s,]+/g);
      if (words) return words;
    }
    return [];
  }

  fail(problem: string): never {
    const line = Math.min(this.at + 1, this.lines.length);
    throw new InputError(`${this.path}, line ${line}: ${problem}`);
  }

  expected(wanted: string): never {
    this.fail(
      `expected ${wanted}; what HOHQMesh wrote is truncated or was edited, so generate the mesh again`,
    );
  }

  /** A line of finite numbers, of one of these lengths. */
  numbers(lengths: number[], wanted: string): number[] {
    const values = this.next().map((word) => parseNumber(word) ?? NaN);
    if (!lengths.includes(values.length) || !values.every(Number.isFinite)) this.expected(wanted);
    return values;
  }
}

/** A function that reads an element's flags and curves, and gives its shape. */
function shapeReader(lines: Lines, degree: number): (element: Quadrilateral) => Shape {
  if (!(Number.isInteger(degree) && degree >= 1 && degree <= HIGHEST_DEGREE)) {
    lines.expected(`the degree of the curves, from 1 to ${HIGHEST_DEGREE}`);
  }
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
      const [x, y] = lines.numbers([2, 3], `a point on a side of element ${label}`);
      const k = sideNode(side, m, n);
      if (m > 0 && m < degree) [shape.x[k], shape.y[k]] = [x, y];
      // The ends repeat the corners to fewer digits; the corners are kept, as neighbours share them.
      else if (Math.hypot(x - shape.x[k], y - shape.y[k]) > 1e-4 * size) {
        lines.expected(`a corner of element ${label}`);
      }
    }
  };

  return ({ label, shape }) => {
    const flags = lines.next().join("");
    if (!/^[01]{4}$/.test(flags)) lines.expected(`four flags for element ${label}`);
    if (flags === "0000") return shape;
    const curved = { knots, x: refine(shape.x), y: refine(shape.y) };
    SIDES.forEach((side, k) => flags[k] === "1" && readCurve(curved, side, label));
    blendInterior(curved);
    return curved;
  };
}

/** `sides` is the order in which the names come. */
function readNames(lines: Lines, { label, corners }: Quadrilateral, sides: number[]): Edge[] {
  const names = lines.next();
  if (names.length !== 4) lines.expected(`four boundary names for element ${label}`);
  return sides.flatMap((side, k): Edge[] => {
    const [a, b] = CORNERS_OF_SIDES[side];
    return names[k] === "---" ? [] : [{ ends: [corners[a], corners[b]], name: names[k] }];
  });
}

/** Curves the elements of an Abaqus `file` and names its edges, if its text has such comments. */
export function applyHohqmeshComments(path: string, text: string[], file: MeshFile): void {
  const start = text.findIndex((line) => line.includes("HOHQMesh boundary information"));
  if (start < 0) return;
  const lines = new Lines(path, text, start);
  const readShape = shapeReader(lines, Number(/degree = (\d+)$/.exec(lines.next().join(" "))?.[1]));
  for (const element of file.quadrilaterals) {
    if (lines.next().join() !== element.corners.join() || element.shape.knots.length !== 2) {
      lines.expected(`the corners of element ${element.label}`);
    }
    element.shape = readShape(element);
  }
  for (const element of file.quadrilaterals) {
    file.edges.push(...readNames(lines, element, [0, 1, 2, 3]));
  }
  file.format = "Abaqus, with HOHQMesh's curves";
}

/** ISM, and early ISM-V2, have no mark but their first lines: the counts, then a point. */
export function isIsm(opening: string): boolean {
  return /^\s*(ISM\b|\d+([ \t]+\d+){2,3}[ \t]*\n\s*[-+.\d])/i.test(opening);
}

export function parseIsm(path: string, text: string): MeshFile {
  const lines: Lines = new Lines(path, text.split("\n"));
  const format = /^\s*ISM/i.test(text) ? lines.next()[0].toUpperCase() : "ISM";
  if (!["ISM", "ISM-V2", "ISM-MM"].includes(format)) {
    lines.fail(`HOHQMesh's format ${format} is not known; write ISM, ISM-V2, ISM-MM or ABAQUS`);
  }
  const counts = lines.numbers([3, 4], "the numbers of nodes and elements, and the degree");
  const [elementCount, degree] = counts.slice(-2), readShape = shapeReader(lines, degree);

  const nodes: Nodes = new Map();
  for (let node = 1; node <= counts[0]; node++) {
    nodes.set(node, lines.numbers([2, 3], `the coordinates of node ${node}`));
  }
  for (let edge = 1; counts.length === 4 && edge <= counts[1]; edge++) {
    lines.numbers([6], `six numbers for edge ${edge}`);
  }
  const file: MeshFile = { format: `HOHQMesh's ${format}`, quadrilaterals: [], edges: [] };
  for (let label = 1; label <= elementCount; label++) {
    const words = lines.next(), corners = words.slice(0, 4).map(Number);
    if (words.length >= 8) {
      lines.fail(`element ${label} is a hexahedron; mesh a plane, with no sweep`);
    }
    // ISM-MM names a material after the corners.
    if (words.length !== (format === "ISM-MM" ? 5 : 4) || !corners.every(Number.isInteger)) {
      lines.expected(`the corners of element ${label}`);
    }
    const [element] = placeElements(path, [{ label, order: 1, nodes: corners }], nodes);
    file.quadrilaterals.push({ ...element, shape: readShape(element) });
    file.edges.push(...readNames(lines, element, SIDES));
  }
  if (lines.next().length > 0) lines.expected(`no more than ${elementCount} elements`);
  return file;
}
