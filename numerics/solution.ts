/** A solution as plain data, and its values at other points of the same domain. */

import { listOf, mapValues } from "../support/lists.ts";
import type { Columns, Lattice } from "./mesh/mesh.ts";
import { lagrange } from "./operators.ts";
import type { Points } from "./points.ts";
import { gauss, type Rule, tensorWeights } from "./quadrature.ts";

/** Interpolation needs no weights. */
type Nodes = Pick<Rule, "abscissae">;

/** Where values lie: at the tensor product of a rule's abscissae in each element of a lattice. */
export interface Layout<Along extends Nodes = Rule> {
  dimension: 1 | 2;
  lattice: Lattice;
  /** A finite difference grid has the one-point rule: its elements are its cells. */
  rule: Along;
}

export interface Solution extends Layout {
  coordinates: Columns;
  weights: Float64Array;
  /** Named variables at the start and the end; and the exact ones at the end, if they are known. */
  initial: Columns;
  final: Columns;
  exact?: Columns;
  /** The variables that make up the state, which are conserved ones where the scheme has them. */
  state: string[];
  /** The size of each variable's data, from which its round-off follows. */
  scales: Record<string, number>;
  /** Variables whose error is the Euclidean norm over these others, which have no metrics. */
  vectors: Record<string, string[]>;
  /** For an outside program: means over equal cells, values at their centres, or at any other points. */
  holds?: "means" | "points" | "scattered";
}

/** For one point along one axis: the cell and node of each value that it draws on, with its weight. */
type Stencil = { cell: number; node: number; weight: number }[];

/** Point values are interpolated across this many cells, to match a sixth-order scheme. */
const WIDTH = 6;

function stencils(from: Nodes, cells: number, to: Nodes, targetCells: number): Stencil[] {
  const n = to.abscissae.length;
  return listOf(targetCells * n, (point) => {
    const own = Math.floor(point / n), xi = to.abscissae[point % n];
    const position = (s: number): number => (own + (1 + s) / 2) * cells / targetCells;
    if (from.abscissae.length === 1) {
      const width = Math.min(WIDTH, cells);
      const first = Math.max(0, Math.min(cells - width, Math.round(position(xi) - width / 2)));
      return lagrange(listOf(width, (m) => first + m + 0.5), position(xi))
        .map((weight, m) => ({ cell: first + m, node: 0, weight }));
    }
    // A point on an edge takes the side of the element that owns it.
    const cell = Math.floor(position(xi * (1 - 1e-8)));
    const local = cells === targetCells ? xi : 2 * (position(xi) - cell) - 1;
    return lagrange(from.abscissae, local).map((weight, node) => ({ cell, node, weight }));
  }).map((stencil) => stencil.filter(({ weight }) => weight !== 0));
}

/** Interpolates values to another layout of the same panels: other nodes, other cells, or both. */
export function transfer(columns: Columns, from: Layout<Nodes>, to: Layout<Nodes>): Columns {
  const { lattice: source, dimension } = from, { panels, nx, ny } = to.lattice;
  const [n, m] = [from.rule.abscissae.length, to.rule.abscissae.length];
  const alongX = stencils(from.rule, source.nx, to.rule, nx);
  const alongY = dimension === 2
    ? stencils(from.rule, source.ny, to.rule, ny)
    : [[{ cell: 0, node: 0, weight: 1 }]];
  const [rows, size] = [dimension === 2 ? m : 1, n ** dimension];

  function interpolate(values: Float64Array, panel: number, x: Stencil, y: Stencil): number {
    let total = 0;
    for (let j = 0; j < y.length; j++) {
      const { cell, node, weight } = y[j];
      const first = (panel * source.ny + cell) * source.nx * size + node * n;
      for (let i = 0; i < x.length; i++) {
        total += weight * x[i].weight * values[first + x[i].cell * size + x[i].node];
      }
    }
    return total;
  }

  return mapValues(columns, (values) => {
    const result = new Float64Array(panels * nx * ny * rows * m);
    for (let element = 0, point = 0; element < panels * nx * ny; element++) {
      const panel = Math.floor(element / (nx * ny));
      const left = element % nx * m, bottom = Math.floor(element / nx) % ny * rows;
      for (let j = bottom; j < bottom + rows; j++) {
        for (let i = left; i < left + m; i++) {
          result[point++] = interpolate(values, panel, alongX[i], alongY[j]);
        }
      }
    }
    return result;
  });
}

/** The means over the cells of a box, each of which is a whole number of the elements of `from`. */
export function meansOver(columns: Columns, from: Layout, { nx, ny }: Lattice): Columns {
  const rule = gauss(from.rule.abscissae.length), weights = tensorWeights(rule, from.dimension);
  const { lattice } = from, [alongX, alongY] = [lattice.nx / nx, lattice.ny / ny];
  const atGauss = weights.length === 1 ? columns : transfer(columns, from, { ...from, rule });
  return mapValues(atGauss, (values) => {
    const sums = new Float64Array(nx * ny);
    values.forEach((value, point) => {
      const element = Math.floor(point / weights.length);
      const [i, j] = [element % lattice.nx, Math.floor(element / lattice.nx)];
      const cell = Math.floor(j / alongY) * nx + Math.floor(i / alongX);
      sums[cell] += weights[point % weights.length] * value;
    });
    return sums.map((sum) => sum / (2 ** from.dimension * alongX * alongY));
  });
}

/** Interpolation between two sets of points of one mesh. */
export function resample(columns: Columns, from: Points, to: Points): Columns {
  const [source, target] = [from, to].map(({ mesh: { dimension, lattice }, abscissae }) => (
    { dimension, lattice, rule: { abscissae } }
  ));
  return transfer(columns, source, target);
}

/** The quadrature weights of another rule on the same elements, by interpolating the Jacobian. */
export function weightsFor(from: Layout & { weights: Float64Array }, rule: Rule): Float64Array {
  const [own, other] = [from.rule, rule].map((r) => tensorWeights(r, from.dimension));
  const jacobian = from.weights.map((weight, i) => weight / own[i % own.length]);
  return transfer({ jacobian }, from, { ...from, rule }).jacobian
    .map((J, i) => J * other[i % other.length]);
}
