/**
 * The skeleton of a split-form DGSEM's rate kernel, which a solver fills with its two-point terms. With
 * w the Lobatto weights, Q = diag(w) D, a the metric vectors and Js the length of a side's,
 *
 *     J w_i w_j dU/dt = - along each line, w_j times the sum over m of T(U_i, U_m; 2 Q_im {a})
 *                       - on each side, w_m Js T*(U_i, U_outside; n)  +  J w_i w_j S
 *
 * The first two lines, without their sign, are the `residual`.
 */

import { type Expr, minus, ONE, plus, times } from "../../../formula/mod.ts";
import {
  type Index,
  type KernelBuilder,
  type Local,
  stride,
  type Table,
} from "../../../kernels/mod.ts";
import type { Matrix } from "../../../numerics/operators.ts";
import { means, type Vector } from "../physics/shallow_water.ts";
import { eachLine } from "./lines.ts";
import type { SplitElements } from "./split_elements.ts";

/** One element as the kernel works on it. */
export interface Work<Node, Elements extends SplitElements = SplitElements> {
  k: KernelBuilder;
  elements: Elements;
  /** The state at a node, with whatever was computed once for it. */
  at(node: Index): Node;
  /** [variable, node] */
  residual: Local;
}

/** The nodes of a line, and the metric vector of its direction at each. */
export interface Line<Node> {
  W: Node[];
  a: Vector[];
}

/** The weight of line j, from the table of the Lobatto weights. */
export function weightOfLine(
  { k, elements }: Pick<Work<unknown>, "k" | "elements">,
  weights: Table,
  j: Index,
): Expr {
  return elements.dimension === 1 ? ONE : k.load(weights.at(j));
}

/** Sets the residual to the volume terms, which `terms` gives for the nodes of a whole line. */
export function storeLines<Node>(
  work: Work<Node>,
  weights: Table,
  terms: (line: Line<Node>) => Expr[][],
): void {
  const { k, elements, at, residual } = work;
  eachLine(k, elements.points, (line, axis, j) => {
    const W = line.map(at), a = line.map((node) => elements.loadMetric(k, axis, node));
    terms({ W, a }).forEach((term, i) => {
      const weighted = times(weightOfLine(work, weights, j), term);
      if (axis === 0) k.store(residual.column(line[i]), weighted);
      else k.accumulate(residual.column(line[i]), weighted);
    });
  });
}

/**
 * Flux differencing along one line, unrolled and added to `start`. Since Q_mi = -Q_im, each pair is
 * visited once: `pair` gives its flux along A, as each of the two nodes has it.
 */
export function differenceFluxes<Node>(
  k: KernelBuilder,
  { W, a }: Line<Node>,
  Q: Matrix,
  start: Expr[][],
  pair: (L: Node, R: Node, A: Vector) => Expr[][],
): Expr[][] {
  const totals = [...start];
  for (let i = 0; i < W.length; i++) {
    for (let m = i + 1; m < W.length; m++) {
      const [atL, atR] = pair(W[i], W[m], times(2 * Q[i][m], means(a[i], a[m])));
      totals[i] = plus(totals[i], atL);
      totals[m] = minus(totals[m], atR);
      k.compute([...totals[i], ...totals[m]]);
    }
  }
  return totals;
}

/** Two nodes of a line, of which L comes first. */
export interface Pair<Node> {
  L: Node;
  R: Node;
  Qim: Expr;
  /** The mean of their metric vectors, and the line's number. */
  a: Vector;
  j: Index;
}

/** The same pairs in a loop, for terms whose code is too long to unroll. Adds each node's to the residual. */
export function addPairs<Node>(
  { k, elements, at, residual }: Work<Node>,
  Q: Table,
  terms: (pair: Pair<Node>) => Expr[][],
): void {
  const { n, points } = elements;
  eachLine(k, points, ([first], axis, j) => {
    const nodeAt = (i: Index): Index => stride(i, n ** axis, first);
    k.loop(n - 1, (i) => {
      const L = at(nodeAt(i));
      k.loop([stride(i, 1, 1), n], (m) => {
        const nodes = [i, m].map(nodeAt), Qim = k.load(Q.at(i, m));
        const [aL, aR] = nodes.map((node) => elements.loadMetric(k, axis, node));
        terms({ L, R: at(nodes[1]), Qim, a: means(aL, aR), j })
          .forEach((term, own) => k.accumulate(residual.column(nodes[own]), term));
      });
    });
  });
}

/** Node m of a side. */
export interface SideNode {
  side: number;
  m: Index;
  node: Index;
  /** The outward unit normal; and 1 where it points along the reference coordinate, else -1. */
  n: Vector;
  orientation: number;
  /** w_m Js */
  length: Expr;
  /** The bottom on the other side. */
  b: Expr;
}

/** Both elements at an interface compute its flux. That costs less than a second pass through memory. */
export function eachSideNode({ k, elements }: Work<unknown>, visit: (at: SideNode) => void): void {
  const { faces, sides, dimension } = elements;
  for (let side = 0; side < faces.sides; side++) {
    k.loop(faces.nodes, (m) => {
      const orientation = side % 2 === 0 ? -1 : 1,
        [nx, ny, length, b] = k.load(sides.column(side, m));
      const n = dimension === 1 ? [orientation, 0] : [nx, ny];
      visit({ side, m, node: faces.node(side, m), n, orientation, length, b });
    });
  }
}

/** Stores dU/dt: what the residual makes of it, and then each of the sources at a node. */
export function storeRate<Node>(
  { k, elements, at, residual }: Work<Node>,
  sources: (W: Node, node: Index, mass: Expr) => Expr[][],
): void {
  k.loop(elements.nodes, (node) => {
    const [mass, perMass] = k.load([elements.mass.at(node), elements.perMass.at(node)]);
    const transport = times(perMass, k.load(residual.column(node)));
    const rate = sources(at(node), node, mass).reduce((all, S) => plus(all, S), transport);
    k.store(elements.rate.column(node), rate);
  });
}
