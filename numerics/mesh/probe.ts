/** Where in a mesh a given point lies, as weights on the nodes of one element. */

import { listOf } from "../../support/lists.ts";
import { differentiate, differentiation, lagrange } from "../operators.ts";
import { extent } from "../quadrature.ts";

export interface Probe {
  element: number;
  /** The value at the point is the sum of these times the element's nodal values. */
  weights: number[];
}

/** The coordinates of a mesh's nodes, one array for each dimension, and the nodes' abscissae. */
export interface Nodes {
  coordinates: Float64Array[];
  abscissae: Float64Array;
}

/** In the reference element. A point on a side belongs to the first element that has it. */
const ON_A_SIDE = 1e-9;
const NEWTON_STEPS = 20;

/** The node nearest to a point, and how far away it is in widths of its element. */
export function probeNearest(
  { coordinates, abscissae }: Nodes,
  point: readonly number[],
): Probe & { distance: number } {
  const size = abscissae.length ** coordinates.length;
  let nearest = 0, least = Infinity;
  for (let node = 0; node < coordinates[0].length; node++) {
    let square = 0;
    for (let c = 0; c < point.length; c++) square += (coordinates[c][node] - point[c]) ** 2;
    if (square < least) [nearest, least] = [node, square];
  }
  const element = Math.floor(nearest / size);
  const widths = coordinates.map((values) => {
    const [low, high] = extent(values.subarray(element * size, (element + 1) * size));
    return high - low;
  });
  return {
    element,
    weights: listOf(size, (node) => Number(node === nearest % size)),
    distance: Math.sqrt(least) / Math.max(...widths),
  };
}

/** Interpolation at a point, if any element holds it. */
export function probeAt(
  { coordinates, abscissae }: Nodes,
  point: readonly number[],
): Probe | undefined {
  const size = abscissae.length ** coordinates.length;
  for (let element = 0; element * size < coordinates[0].length; element++) {
    const own = coordinates.map((values) => values.subarray(element * size, (element + 1) * size));
    // A curved side may bulge beyond its nodes.
    const near = own.every((values, c) => {
      const [low, high] = extent(values);
      return Math.abs(point[c] - (low + high) / 2) <= high - low;
    });
    const weights = near && invert({ coordinates: own, abscissae }, point);
    if (weights) return { element, weights };
  }
}

/** Newton's method on the map of one element. */
function invert({ coordinates, abscissae }: Nodes, point: readonly number[]): number[] | undefined {
  const D = differentiation(abscissae), line = coordinates.length === 1;
  const offsets = coordinates.map((values, c) => values.map((value) => value - point[c]));
  const slopes = offsets.map((values) => offsets.map((_, axis) => differentiate(values, D, axis)));
  let xi = 0, eta = 0;
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const across = lagrange(abscissae, xi);
    const weights = line
      ? across
      : lagrange(abscissae, eta).flatMap((w) => across.map((a) => a * w));
    const at = (values: Float64Array): number =>
      weights.reduce((total, weight, node) => total + weight * values[node], 0);
    const [x, y = 0] = offsets.map(at);
    const [[xXi, xEta = 0], [yXi, yEta] = [0, 1]] = slopes.map((row) => row.map(at));
    const J = xXi * yEta - xEta * yXi;
    const [dXi, dEta] = [(yEta * x - xEta * y) / J, (xXi * y - yXi * x) / J];
    if (Math.hypot(dXi, dEta) < ON_A_SIDE / 100) {
      return Math.max(Math.abs(xi), Math.abs(eta)) <= 1 + ON_A_SIDE ? weights : undefined;
    }
    xi -= dXi;
    eta -= dEta;
  }
}
