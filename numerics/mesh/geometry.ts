/**
 * Metric terms of a plane mesh at Lobatto nodes. They are derivatives of the coordinates'
 * interpolant, so the metric identities, Wintermeyer thesis (3.61), hold to round-off.
 */

import { InputError } from "../../support/errors.ts";
import { doublesOf } from "../../support/lists.ts";
import { differentiate, differentiation } from "../operators.ts";
import type { Points } from "../points.ts";
import { type Rule, tensorWeights } from "../quadrature.ts";
import { sideNode } from "./mesh.ts";

export interface Geometry {
  /** a1 = (y_eta, -x_eta) and a2 = (-y_xi, x_xi), as [axis][component]. In 1D, a1 = (1, 0). */
  metrics: Float64Array[][];
  jacobian: Float64Array;
  /** J w_i w_j */
  weights: Float64Array;
  /** The size of the smallest element. */
  dx: number;
}

export function geometryOf(points: Points, rule: Rule): Geometry {
  const { mesh, count, perElement } = points;
  const { x, y } = points.coordinates();
  const D = differentiation(rule.abscissae);
  const xXi = differentiate(x, D, 0);
  let metrics = [[doublesOf(count, () => 1), new Float64Array(count)]];
  let jacobian = xXi;
  if (mesh.dimension === 2) {
    const [xEta, yXi, yEta] = [
      differentiate(x, D, 1),
      differentiate(y, D, 0),
      differentiate(y, D, 1),
    ];
    jacobian = doublesOf(count, (i) => xXi[i] * yEta[i] - xEta[i] * yXi[i]);
    for (let i = 0; i < count; i++) {
      xEta[i] = -xEta[i];
      yXi[i] = -yXi[i];
    }
    metrics = [[yEta, xEta], [yXi, xXi]];
  }

  const folded = jacobian.findIndex((J) => !(J > 0 && J < Infinity));
  if (folded >= 0) {
    const element = Math.floor(folded / perElement);
    throw new InputError(
      `element ${mesh.label?.(element) ?? element + 1} is tangled: its Jacobian is ` +
        `${jacobian[folded].toPrecision(3)} at ${points.describe(folded)}; bend the mesh less`,
      ["mesh"],
    );
  }

  const reference = tensorWeights(rule, mesh.dimension);
  const weights = doublesOf(count, (i) => jacobian[i] * reference[i % perElement]);
  let dx = Infinity;
  for (let first = 0; first < count; first += perElement) {
    let area = 0, across = 0, along = 0;
    for (let i = first; i < first + perElement; i++) {
      area += weights[i];
      if (mesh.dimension === 1) continue;
      const [[a, b], [c, d]] = metrics;
      across += reference[i - first] / 2 * Math.sqrt(a[i] * a[i] + b[i] * b[i]);
      along += reference[i - first] / 2 * Math.sqrt(c[i] * c[i] + d[i] * d[i]);
    }
    // The root of the area, as in the thesis's (5.106), overstates the width of a long element.
    const long = Math.max(across, along) > 2 * Math.min(across, along);
    const size = mesh.dimension === 1
      ? area
      : long
      ? area / Math.max(across, along)
      : Math.sqrt(area);
    dx = Math.min(dx, size);
  }
  return { metrics, jacobian, weights, dx };
}

/** Two sides that meet must have one shape. A map that is not periodic breaks this on a periodic mesh. */
export function requireMatchingSides(points: Points, metrics: Float64Array[][]): void {
  const { mesh: { topology, dimension }, perElement, abscissae: { length: n } } = points;
  if (dimension === 1) return;
  topology.neighbour.forEach((neighbour, face) => {
    for (let m = 0; m < n && neighbour >= 0; m++) {
      const side = face % 4, other = topology.side[face];
      const own = Math.floor(face / 4) * perElement + sideNode(side, m, n);
      const facing = neighbour * perElement +
        sideNode(other, topology.reversed[face] ? n - 1 - m : m, n);
      const [a, b] = [metrics[side >> 1], metrics[other >> 1]];
      const sign = side % 2 === other % 2 ? 1 : -1;
      const gap = Math.abs(a[0][own] + sign * b[0][facing]) +
        Math.abs(a[1][own] + sign * b[1][facing]);
      if (gap <= 1e-6 * (Math.abs(a[0][own]) + Math.abs(a[1][own]))) continue;
      throw new InputError(
        `the sides that are joined at ${points.describe(own)} differ in shape; ` +
          "make the map periodic, or give another boundary",
        ["mesh"],
      );
    }
  });
}
