/** The arrays of a split-form DGSEM, on a line or on curved quadrilaterals: one item for each element. */

import type { Index, ItemArray, KernelBuilder, Machine } from "../../../kernels/mod.ts";
import { geometryOf, requireMatchingSides } from "../../../numerics/mesh/geometry.ts";
import type { Mesh } from "../../../numerics/mesh/mesh.ts";
import { type Matrix, stiffness } from "../../../numerics/operators.ts";
import { Points, type Sampling } from "../../../numerics/points.ts";
import { lobatto, type Rule } from "../../../numerics/quadrature.ts";
import { doublesOf } from "../../../support/lists.ts";
import type { Vector } from "../physics/shallow_water.ts";
import { Faces } from "./faces.ts";
import type { Boundaries } from "./ghosts.ts";

export class SplitElements {
  readonly count: number;
  readonly dimension: number;
  /** Nodes along a line, and in an element. */
  readonly n: number;
  readonly nodes: number;
  readonly rule: Rule;
  /** diag(w) D, with w the Lobatto weights. */
  readonly Q: Matrix;
  readonly points: Points;
  /** The size of the smallest element. */
  readonly dx: number;

  /** [variable, node] */
  readonly state: ItemArray;
  readonly rate: ItemArray;
  /** [node] */
  readonly bottom: ItemArray;
  /** [node]: J w_i w_j, the diagonal of the mass matrix. */
  readonly mass: ItemArray;
  /** [node]: -1 over that, which spares every stage a division. */
  readonly perMass: ItemArray;
  /** [a1x a1y a2x a2y, node] */
  readonly metrics: ItemArray;
  readonly faces: Faces;
  /** [nx ny length b, side, m]: the outward unit normal, w_m Js, and b on the other side. */
  readonly sides: ItemArray;

  constructor(
    machine: Machine,
    { degree, sampling }: { degree: number; sampling: Sampling },
    problem: Boundaries & { mesh: Mesh },
  ) {
    this.count = problem.mesh.elements;
    this.dimension = problem.mesh.dimension;
    this.n = degree + 1;
    this.rule = lobatto(this.n);
    this.Q = stiffness(this.rule);
    this.points = new Points(problem.mesh, this.rule.abscissae, sampling);
    this.nodes = this.points.perElement;

    const { metrics, weights, dx } = geometryOf(this.points, this.rule);
    this.dx = dx;
    const [b, ...initial] = this.points.sample([problem.setup.bottom, ...problem.initial]);
    const array = (...shape: number[]): ItemArray =>
      machine.array(this.count, [...shape, this.nodes]);
    this.state = array(initial.length).writeEach(initial);
    this.rate = array(initial.length);
    this.bottom = array().write(b);
    this.mass = array().write(weights);
    this.perMass = array().write(doublesOf(weights.length, (i) => -1 / weights[i]));
    this.metrics = array(2 * this.dimension).writeEach(metrics.flat());
    this.faces = new Faces(machine, this.points, this.state, problem, metrics);
    const outward = (c: number) => (element: number, side: number, m: number): number =>
      (side % 2 === 0 ? -1 : 1) * metrics[side >> 1][c][this.faces.own(element, side, m)];
    const [ax, ay] = [outward(0), outward(1)];
    const Js: typeof ax = (...place) => Math.sqrt(ax(...place) ** 2 + ay(...place) ** 2);
    this.sides = this.faces.array([
      (...place) => ax(...place) / Js(...place),
      (...place) => ay(...place) / Js(...place),
      (element, side, m) =>
        Js(element, side, m) * (this.dimension === 1 ? 1 : this.rule.weights[m]),
      (...place) => b[this.faces.facing(...place)],
    ]);
    requireMatchingSides(this.points, metrics);
  }

  /** a1 for axis 0, a2 for axis 1. */
  loadMetric(k: KernelBuilder, axis: number, node: Index): Vector {
    if (this.dimension === 1) return [1, 0];
    return k.load([this.metrics.at(2 * axis, node), this.metrics.at(2 * axis + 1, node)]);
  }
}
