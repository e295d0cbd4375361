/**
 * The points of a run of `swmhd`, which are the centres of the mesh's cells. They are kept in groups,
 * one item for each, so that kernels do most of every sum and leave the host little to add up.
 */

import { type Expr, isZero, ZERO } from "../../formula/mod.ts";
import type {
  Index,
  ItemArray,
  KernelBuilder,
  Links,
  Machine,
  Uniform,
} from "../../kernels/mod.ts";
import { Points } from "../../numerics/points.ts";
import { gauss, type Rule } from "../../numerics/quadrature.ts";
import { doublesOf } from "../../support/lists.ts";
import { type PlanarProblem, widthsOf } from "../common/physics/planar.ts";
import { type Fluid, fluid, turn } from "./equations.ts";
import type { Setup } from "./setup.ts";

/** Points in a group. The last are filled up with copies of the last point, which have no weight. */
export const GROUP = 16;

/** Points are dealt out among this many groups in turn, so that the lanes of a vector are neighbours. */
const DEALT = 8;

export class Grid {
  readonly groups: number;
  readonly dimension: number;
  readonly rule: Rule = gauss(1);
  readonly points: Points;
  /** dx, and dy in the plane. */
  readonly widths: number[];
  /** dx dy */
  readonly area: number;
  /** 1 / dx and 1 / dy, for kernels. */
  readonly perWidth: Uniform[];
  /** The bottom at each point; kernels leave it out where it is zero. */
  readonly b: Float64Array;
  readonly flat: boolean;

  /** [h hu hv hB1 hB2, node] */
  readonly state: ItemArray;
  readonly rate: ItemArray;
  /** [node] */
  readonly weight: ItemArray;
  readonly bottom: ItemArray;
  private readonly order: Int32Array;

  constructor(private readonly machine: Machine, readonly setup: Setup, problem: PlanarProblem) {
    this.dimension = problem.mesh.dimension;
    this.points = new Points(problem.mesh, this.rule.abscissae, setup.sampling);
    this.groups = Math.ceil(this.points.count / GROUP);
    this.order = new Int32Array(this.groups * GROUP).fill(this.points.count - 1);
    for (let point = 0; point < this.points.count; point++) this.order[this.placeOf(point)] = point;
    this.widths = widthsOf(setup.mesh);
    this.area = this.widths.reduce((a, b) => a * b);
    this.perWidth = this.widths.map((dx) => machine.uniform(1 / dx));

    const [b, ...initial] = this.points.sample([setup.bottom, ...problem.initial]);
    const grouped = (values: Float64Array): Float64Array =>
      doublesOf(this.groups * GROUP, (i) => values[this.pointAt(i)]);
    this.b = b;
    this.flat = isZero(setup.bottom);
    this.state = this.array(5).writeEach(initial.map(grouped));
    this.rate = this.array(5);
    this.bottom = this.array().write(grouped(b));
    this.weight = this.array().write(
      doublesOf(this.groups * GROUP, (i) => this.placeOf(this.pointAt(i)) === i ? this.area : 0),
    );
  }

  /** Where a point lies in the groups, laid end to end. */
  placeOf(point: number): number {
    const within = point % (DEALT * GROUP), first = (point - within) / GROUP;
    const among = Math.min(DEALT, this.groups - first);
    return (first + within % among) * GROUP + Math.floor(within / among);
  }

  /** The point in such a place. */
  pointAt(i: number): number {
    return this.order[i];
  }

  /** Zeros of this shape at each point. */
  array(...shape: number[]): ItemArray {
    return this.machine.array(this.groups, [...shape, GROUP]);
  }

  /** Links [side, node] from each point. Sides are numbered as a mesh's: left, right, bottom, top. */
  links(target: ItemArray, lead: (point: number, side: number) => number): Links {
    return this.machine.links(
      this.groups,
      [2 * this.dimension, GROUP],
      target,
      (group, slot) => lead(this.pointAt(group * GROUP + slot % GROUP), Math.floor(slot / GROUP)),
    );
  }

  /** The values of such an array at the points: one list for each position on its first axis. */
  read(array: ItemArray): Float64Array[] {
    return array.readEach().map((grouped) => {
      const values = new Float64Array(this.points.count);
      for (let i = 0; i < grouped.length; i++) values[this.order[i]] = grouped[i];
      return values;
    });
  }

  /** The state at a node, with `axis` in the place of x. */
  loadFluid(k: KernelBuilder, node: Index, axis = 0): Fluid {
    const b: Expr = this.flat ? ZERO : k.load(this.bottom.at(node));
    return fluid(turn(k.load(this.state.column(node)), axis), b);
  }
}
