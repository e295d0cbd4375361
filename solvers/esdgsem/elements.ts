/** The arrays of a run of `esdgsem`: one item for each element. */

import { type Expr, f } from "../../formula/mod.ts";
import type { Index, ItemArray, KernelBuilder, Machine } from "../../kernels/mod.ts";
import { geometryOf, requireMatchingSides } from "../../numerics/mesh/geometry.ts";
import { addWalls } from "../../numerics/mesh/walls.ts";
import { type Matrix, stiffness } from "../../numerics/operators.ts";
import { Points } from "../../numerics/points.ts";
import { lobatto, type Rule } from "../../numerics/quadrature.ts";
import type { Condition } from "../common/keys/boundary.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import { type Vector, type Water, water } from "../common/physics/shallow_water.ts";
import { Faces } from "../common/scheme/faces.ts";
import type { Setup } from "./setup.ts";

export class Elements {
  readonly count: number;
  readonly dimension: number;
  /** Nodes along a line, and in an element. */
  readonly n: number;
  readonly nodes: number;
  readonly rule: Rule;
  readonly Q: Matrix;
  readonly points: Points;
  readonly dx: number;

  /** [h hu hv, node] */
  readonly state: ItemArray;
  readonly rate: ItemArray;
  /** [node] */
  readonly bottom: ItemArray;
  /** [node]: J w_i w_j, the diagonal of the mass matrix. */
  readonly mass: ItemArray;
  /** [a1x a1y a2x a2y, node] */
  readonly metrics: ItemArray;
  readonly faces: Faces;
  /** [nx ny length b, side, m]: the outward unit normal, w_m Js, and b on the other side. */
  readonly sides: ItemArray;

  constructor(machine: Machine, readonly setup: Setup, problem: PlanarProblem) {
    const mesh = addWalls(problem.mesh, setup.walls);
    const conditions: Condition[] = [...problem.conditions, "wall"];
    this.count = mesh.elements;
    this.dimension = mesh.dimension;
    this.n = setup.degree + 1;
    this.rule = lobatto(this.n);
    this.Q = stiffness(this.rule);
    this.points = new Points(mesh, this.rule.abscissae, setup.sampling);
    this.nodes = this.points.perElement;

    const { metrics, weights, dx } = geometryOf(this.points, this.rule);
    const [b, ...initial] = this.points.sample([setup.bottom, ...problem.initial]);
    const array = (...shape: number[]): ItemArray =>
      machine.array(this.count, [...shape, this.nodes]);
    this.dx = dx;
    this.state = array(3).writeEach(initial);
    this.rate = array(3);
    this.bottom = array().write(b);
    this.mass = array().write(weights);
    this.metrics = array(2 * this.dimension).writeEach(metrics.flat());
    this.faces = new Faces(machine, this.points, this.state, { ...problem, conditions });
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

  /** A node whose depth is within the dry tolerance has no velocity. */
  water(U: Expr[], b: Expr): Water {
    const W = water(U, b), { dry } = this.setup;
    if (!dry) return W;
    const [u, v] = [W.u, W.v].map((speed) => f`if(${W.h} > ${dry.tolerance}, ${speed}, 0)`);
    return { ...W, u, v };
  }

  /** The same water with no less depth than the dry tolerance, by which friction may divide. */
  wetted(W: Water): Water {
    const { dry } = this.setup;
    return dry ? { ...W, h: f`max(${W.h}, ${dry.tolerance})` } : W;
  }

  loadWater(k: KernelBuilder, node: Index): Water {
    return this.water(k.load(this.state.column(node)), k.load(this.bottom.at(node)));
  }

  /** a1 for axis 0, a2 for axis 1. */
  loadMetric(k: KernelBuilder, axis: number, node: Index): Vector {
    if (this.dimension === 1) return [1, 0];
    return k.load([this.metrics.at(2 * axis, node), this.metrics.at(2 * axis + 1, node)]);
  }
}
