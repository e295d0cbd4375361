/** The points of a mesh at which formulas are sampled, and how a condition is decided there. */

import {
  type Bindings,
  derivative,
  evaluator,
  type Expr,
  f,
  fold,
  isZero,
  leavesOf,
  postOrder,
  rebuild,
  variable,
} from "../formula/mod.ts";
import { InputError } from "../support/errors.ts";
import { figure } from "../support/words.ts";
import type { Columns, Mesh } from "./mesh/mesh.ts";
import { timeBindings } from "./time_series.ts";

export type Sampling = "inside" | "nodal";

const COORDINATES = ["x", "y", "X", "Y", "Z", "lon", "lat"];

/** How far "just inside" is, in the reference element: far above round-off, far below a node gap. */
const INSIDE = 1e-8;

/** Far from the origin it is this many roundings of a coordinate, up to a share of the node gap. */
const ROUNDINGS = 16, FURTHEST_INSIDE = 1e-3;

function insideOf(mesh: Mesh): number {
  const corners = mesh.locate(Float64Array.of(-1, 1));
  let inside = INSIDE;
  for (const [x, y] of [[corners.x, corners.y], [corners.X, corners.Y]]) {
    for (let corner = 0; corners.x && x && corner < x.length; corner++) {
      const size = Math.max(Math.abs(x[corner]), Math.abs(y?.[corner] ?? 0));
      // The next corner along xi, and along eta.
      for (let step = 1; step <= mesh.dimension; step++) {
        const next = corner ^ step;
        const edge = Math.hypot(x[next] - x[corner], y ? y[next] - y[corner] : 0);
        if (edge > 0) inside = Math.max(inside, ROUNDINGS * Number.EPSILON * size / (edge / 2));
      }
    }
  }
  return Math.min(inside, FURTHEST_INSIDE);
}

/** A steady field that has no formula: bathymetry from a file, the root of an equation. */
export interface Tabulation {
  /** For messages. */
  what: string;
  /** Whether it changes in time. It can then be sampled, but no kernel can follow it. */
  unsteady?: boolean;
  values(points: Points, t: number): Float64Array;
  /** Its derivatives along x and y (on the sphere, lon and lat), if it has them. */
  gradient?: Expr[];
}

const tabulations = new WeakMap<Expr, Tabulation>();
let tabulated = 0;

/** Makes such a field an expression, so that it can stand wherever a formula can. */
export function tabulate(tabulation: Tabulation): Expr {
  const leaf = variable(`$field${tabulated++}`);
  tabulations.set(leaf, tabulation);
  return leaf;
}

export function tabulationOf(node: Expr): Tabulation | undefined {
  return tabulations.get(node);
}

/** The terms that tabulated fields add to the derivative of `expr` along an axis, by the chain rule. */
export function slopesThroughTables(expr: Expr, axis: number): Expr[] {
  return postOrder([expr]).flatMap((leaf) => {
    const table = tabulations.get(leaf);
    const factor = table && derivative(expr, leaf.name!);
    if (!table || isZero(factor!)) return [];
    if (table.gradient) return f`${factor!} * ${table.gradient[axis] ?? 0}`;
    throw new InputError(
      `this setup needs the exact slope of ${table.what}; give a formula instead`,
    );
  });
}

export type Sampler = (points: Points, t?: number, others?: Bindings) => Float64Array[];

/** The tensor product of `abscissae` in every element, stored [element][j][i]. */
export class Points {
  readonly perElement: number;
  readonly count: number;

  constructor(readonly mesh: Mesh, readonly abscissae: Float64Array, readonly sampling: Sampling) {
    this.perElement = abscissae.length ** mesh.dimension;
    this.count = mesh.elements * this.perElement;
  }

  /** Computed on each call, so that a long run does not hold on to them. */
  coordinates(): Columns {
    return this.mesh.locate(this.abscissae);
  }

  /**
   * With `inside` sampling, gives inequalities and `floor` the primed coordinates, those just inside
   * the element, while values stay at the node. A jump on an edge then stays a jump, whether written
   * with < or with <=. Equality is left at the node, where it can hold.
   */
  decide(exprs: readonly Expr[]): Expr[] {
    if (this.sampling === "nodal") return [...exprs];
    return fold<{ nodal: Expr; inside: Expr }>(exprs, (node, args) => {
      if (COORDINATES.includes(node.name!)) {
        return { nodal: node, inside: variable(`${node.name}'`) };
      }
      const inside = rebuild(node, args.map((arg) => arg.inside));
      const jumps = node.op === "<" || node.op === "<=" || node.op === "floor";
      return { nodal: jumps ? inside : rebuild(node, args.map((arg) => arg.nodal)), inside };
    }).map(({ nodal }) => nodal);
  }

  /** Each expression at each point, at time t. `others` gives any further variables. */
  sample(exprs: readonly Expr[], t = 0, others: Bindings = {}): Float64Array[] {
    return exprs.length === 0 ? [] : this.sampler(exprs)(this, t, others);
  }

  /** Prepares expressions once, to be sampled again and again at any points of this sampling. */
  sampler(exprs: readonly Expr[]): Sampler {
    const decided = this.decide(exprs), valuesOf = evaluator(decided);
    const leaves = leavesOf(decided);
    const timeAt = timeBindings(leaves);
    return (points, t = 0, others = {}) =>
      valuesOf({ ...points.bindings(leaves, t), ...others, ...timeAt(t) }, points.count);
  }

  /** The values at each point of all that depends on place in some decided expressions. */
  bindings(decided: readonly Expr[], t = 0): Columns {
    const bindings = { ...this.coordinates() };
    const leaves = leavesOf(decided);
    if (leaves.some(({ name }) => name!.endsWith("'"))) {
      const shrink = 1 - insideOf(this.mesh);
      const inside = this.mesh.locate(this.abscissae.map((xi) => xi * shrink));
      for (const name in inside) bindings[`${name}'`] = inside[name];
    }
    for (const leaf of leaves) {
      const tabulation = tabulations.get(leaf);
      if (tabulation) bindings[leaf.name!] = tabulation.values(this, t);
    }
    return bindings;
  }

  /** Where a point is, for a message. */
  describe(point: number): string {
    const coordinates = this.coordinates();
    const names = "lon" in coordinates ? ["lon", "lat"] : ["x", "y"].slice(0, this.mesh.dimension);
    return names.map((name) => `${name} = ${figure(coordinates[name][point], 5)}`).join(", ");
  }
}
