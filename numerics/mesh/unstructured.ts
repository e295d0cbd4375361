/** From a list of quadrilaterals to a mesh: orientation, neighbours, names and coordinates. */

import { InputError } from "../../support/errors.ts";
import { quote } from "../../support/words.ts";
import { checkFreeSides, checkSharedSides } from "./conformity.ts";
import type { Edge, MeshFile, Quadrilateral } from "./elements.ts";
import { type Columns, emptyTopology, type Mesh, sideNode, type Topology } from "./mesh.ts";
import { applyTensor, lagrange, orientationTest, perOrder, transpose } from "./shape.ts";

/** The name of the boundary edges to which the file gives none. */
export const UNNAMED = "unnamed";

/** The corners at which each side begins and ends. */
const FIRST = [0, 1, 0, 3], LAST = [3, 2, 1, 2];

/** The corner ids at the ends of side `s` = 4 element + side. */
function endsOf(corners: ArrayLike<number>, s: number): [number, number] {
  const side = s % 4;
  return [corners[s - side + FIRST[side]], corners[s - side + LAST[side]]];
}

/** A look-up of the sides that join two corners. Few sides meet at one, so it is O(1). */
function indexSides(corners: ArrayLike<number>): (a: number, b: number) => number[] {
  const byLowerEnd = new Map<number, number[]>();
  for (let s = 0; s < corners.length; s++) {
    const lower = Math.min(...endsOf(corners, s));
    if (!byLowerEnd.get(lower)?.push(s)) byLowerEnd.set(lower, [s]);
  }
  return (a, b) =>
    (byLowerEnd.get(Math.min(a, b)) ?? [])
      .filter((s) => Math.max(...endsOf(corners, s)) === Math.max(a, b));
}

/**
 * Pairs the sides that join the same two corners, in linear time; no side is named yet.
 * `corners` holds four ids per element, at (xi, eta) = (-1, -1), (1, -1), (1, 1), (-1, 1).
 * `describe` opens the message about elements that share one edge between three or more.
 */
export function pairSides(
  corners: ArrayLike<number>,
  describe = (elements: number[]): string => `elements ${elements.map((e) => e + 1).join(", ")}`,
): Topology {
  const topology = emptyTopology(corners.length, []);
  const sidesJoining = indexSides(corners);
  for (let s = 0; s < corners.length; s++) {
    if (topology.neighbour[s] >= 0) continue;
    const [a, b] = endsOf(corners, s);
    const sides = sidesJoining(a, b);
    if (sides.length > 2) {
      throw new InputError(
        `${describe(sides.map((t) => t >> 2))} all share the edge from node ${a} to node ${b}, ` +
          "but an edge has only two sides; remove the repeated or overlapping elements",
      );
    }
    if (sides.length < 2) continue;
    const t = sides[1];
    topology.neighbour[s] = t >> 2;
    topology.neighbour[t] = s >> 2;
    topology.side[s] = t % 4;
    topology.side[t] = s % 4;
    topology.reversed[s] = topology.reversed[t] = endsOf(corners, t)[0] === a ? 0 : 1;
  }
  return topology;
}

/** Checks what the file at `path` says and makes a mesh of it, elements in the file's order. */
export function unstructuredMesh(path: string, file: MeshFile): Mesh {
  if (file.quadrilaterals.length === 0) {
    throw new InputError(
      `${path} holds no quadrilaterals; check that it is complete. Gmsh needs \`-2\` and, once ` +
        "any physical group exists, a Physical Surface",
    );
  }
  const elements = turnAnticlockwise(path, file.quadrilaterals);
  const corners = elements.flatMap((element) => element.corners);
  const topology = pairSides(
    corners,
    (which) => `${path}: elements ${which.map((e) => elements[e].label).join(", ")}`,
  );
  checkSharedSides(path, elements, topology);

  const names = namesOfEdges(path, file.edges, corners);
  nameByNodeSets(names, file.nodeSets ?? new Map(), corners, topology);
  checkFreeSides(path, elements, topology, (s) => names.has(s));
  topology.neighbour.forEach((neighbour, s) => {
    if (neighbour < 0 && !names.has(s)) names.set(s, UNNAMED);
  });
  topology.boundaryNames = [...new Set(names.values())].sort();
  const positions = new Map(topology.boundaryNames.map((name, position) => [name, position]));
  for (const [s, name] of names) topology.boundary[s] = positions.get(name)!;

  return {
    dimension: 2,
    elements: elements.length,
    lattice: { panels: elements.length, nx: 1, ny: 1 },
    topology,
    locate: (xi) => locate(elements, topology, xi),
    label: (element) => elements[element].label,
  };
}

function turnAnticlockwise(path: string, elements: Quadrilateral[]): Quadrilateral[] {
  const orientation = orientationTest();
  return elements.map((element) => {
    const { label, corners: [a, b, c, d], shape } = element;
    const sign = new Set(element.corners).size < 4 ? 0 : orientation(shape);
    if (sign === 0) {
      throw new InputError(
        `${path}: element ${label}, at (${shape.x[0]}, ${shape.y[0]}), is tangled: its Jacobian ` +
          "vanishes or changes sign. Its corners must be distinct, in order around it, and " +
          "convex; smooth or refine the mesh there",
      );
    }
    return sign > 0 ? element : { label, corners: [a, d, c, b], shape: transpose(shape) };
  });
}

/** Names by side. An edge inside the mesh names the sides of both its elements. */
function namesOfEdges(path: string, edges: Edge[], corners: number[]): Map<number, string> {
  const names = new Map<number, string>();
  const sidesJoining = indexSides(corners);
  for (const { ends: [a, b], name } of edges) {
    const edge = `${path}: the edge from node ${a} to node ${b}`;
    const sides = sidesJoining(a, b);
    if (sides.length === 0) {
      throw new InputError(
        `${edge}${name === undefined ? "" : ` of ${quote(name)}`} is the side of no element; ` +
          "check that the file is complete and that the curve bounds, or is embedded in, a surface",
      );
    }
    if (name === undefined) continue;
    const earlier = names.get(sides[0]) ?? name;
    if (earlier !== name) {
      throw new InputError(
        `${edge} is named both ${quote(earlier)} and ${quote(name)}; keep it in one group`,
      );
    }
    for (const s of sides) names.set(s, name);
  }
  return names;
}

/**
 * A set names the boundary sides whose two ends it holds. The smallest set wins: both ends of an
 * inlet one element wide also belong to the walls beside it.
 */
function nameByNodeSets(
  names: Map<number, string>,
  nodeSets: Map<string, Set<number>>,
  corners: number[],
  { neighbour }: Topology,
): void {
  if (nodeSets.size === 0) return;
  const free = [...neighbour.keys()].filter((s) => neighbour[s] < 0);
  const onBoundary = new Set(free.flatMap((s) => endsOf(corners, s)));
  const inner = new Set(corners).difference(onBoundary);
  const curves = [...nodeSets].filter(([, nodes]) => nodes.isDisjointFrom(inner))
    .sort(([, a], [, b]) => a.size - b.size);
  for (const s of free) {
    const curve = curves.find(([, nodes]) => endsOf(corners, s).every((end) => nodes.has(end)));
    if (curve && !names.has(s)) names.set(s, curve[0]);
  }
}

function locate(elements: Quadrilateral[], topology: Topology, xi: Float64Array): Columns {
  const size = xi.length ** 2;
  const basisOf = perOrder((knots) => lagrange(knots, xi).value);
  const [x, y] = (["x", "y"] as const).map((axis) => {
    const values = new Float64Array(elements.length * size);
    elements.forEach(({ shape }, e) => {
      const basis = basisOf(shape);
      applyTensor(values.subarray(e * size, (e + 1) * size), shape[axis], basis, basis);
    });
    weld(values, topology, xi);
    return values;
  });
  return { x, y, X: x, Y: y };
}

/**
 * Gives both copies of a node on a shared edge the same bits. Left to round-off, a bottom that is
 * continuous would jump there, and a condition in a formula could be decided both ways.
 */
function weld(values: Float64Array, topology: Topology, xi: Float64Array): void {
  const n = xi.length;
  const symmetric = xi.every((value, i) => Math.abs(value + xi[n - 1 - i]) <= 4 * Number.EPSILON);
  if (xi[0] !== -1 || !symmetric) return;
  topology.neighbour.forEach((other, s) => {
    if (other <= s >> 2) return;
    for (let m = 1; m < n - 1; m++) {
      const twin = sideNode(topology.side[s], topology.reversed[s] ? n - 1 - m : m, n);
      values[other * n * n + twin] = values[(s >> 2) * n * n + sideNode(s % 4, m, n)];
    }
  });
}
