/** The arrays of a run of `esdgsem`: one item for each element. */

import { type Expr, f, ZERO } from "../../formula/mod.ts";
import type { Index, ItemArray, KernelBuilder, Machine } from "../../kernels/mod.ts";
import { type Geometry, geometryOf, requireMatchingSides } from "../../numerics/mesh/geometry.ts";
import { addWalls } from "../../numerics/mesh/walls.ts";
import { type Matrix, stiffness } from "../../numerics/operators.ts";
import { Points } from "../../numerics/points.ts";
import { lobatto, type Rule } from "../../numerics/quadrature.ts";
import type { Condition } from "../common/keys/boundary.ts";
import { mediumOf } from "../common/physics/open_boundary.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import { type Vector, type Water, water } from "../common/physics/shallow_water.ts";
import { Faces } from "../common/scheme/faces.ts";
import { NodalForces } from "../common/scheme/forces.ts";
import { isBalanced, type Setup } from "./setup.ts";

/**
 * As shares of the dry tolerance, in the balanced scheme: the depth that counts as none, and the least
 * by which friction divides.
 */
const NO_DEPTH = 1e-12, FILM = 1e-2;

export class Elements {
  readonly count: number;
  readonly dimension: number;
  /** Nodes along a line, and in an element. */
  readonly n: number;
  readonly nodes: number;
  readonly rule: Rule;
  readonly Q: Matrix;
  readonly points: Points;
  readonly geometry: Geometry;
  readonly forces: NodalForces;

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

    const { metrics, weights } = this.geometry = geometryOf(this.points, this.rule);
    const [b, ...initial] = this.points.sample([setup.bottom, ...problem.initial]);
    const array = (...shape: number[]): ItemArray =>
      machine.array(this.count, [...shape, this.nodes]);
    this.state = array(3).writeEach(initial);
    this.rate = array(3);
    this.bottom = array().write(b);
    this.mass = array().write(weights);
    this.metrics = array(2 * this.dimension).writeEach(metrics.flat());
    this.forces = new NodalForces(machine, this.points, setup);
    const medium = mediumOf(setup.gravity, (U) => this.water(U, ZERO));
    this.faces = new Faces(
      machine,
      this.points,
      this.state,
      { ...problem, conditions, medium },
      metrics,
    );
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

  /** A dry node has no velocity. In the thesis's scheme that is one within the dry tolerance. */
  water(U: Expr[], b: Expr): Water {
    const W = water(U, b), { dry } = this.setup;
    if (!dry) return W;
    const least = dry.tolerance * (isBalanced(this.setup) ? NO_DEPTH : 1);
    const [u, v] = [W.u, W.v].map((speed) => f`if(${W.h} > ${least}, ${speed}, 0)`);
    return { ...W, u, v };
  }

  /** The same water with some least depth, by which friction may divide. */
  wetted(W: Water): Water {
    const { dry } = this.setup;
    if (!dry) return W;
    return { ...W, h: f`max(${W.h}, ${dry.tolerance * (isBalanced(this.setup) ? FILM : 1)})` };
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
