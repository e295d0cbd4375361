/** The arrays of a run of `global-flux`: one item for each element of a uniform mesh. */

import { type Expr, f, ZERO } from "../../formula/mod.ts";
import type { Index, ItemArray, KernelBuilder, Machine, Table } from "../../kernels/mod.ts";
import { type Collocation, lobattoIIIA } from "../../numerics/lobatto_iiia.ts";
import { Points } from "../../numerics/points.ts";
import { largestMagnitude, type Rule, tensorWeights } from "../../numerics/quadrature.ts";
import { InputError } from "../../support/errors.ts";
import { doublesOf } from "../../support/lists.ts";
import { figure } from "../../support/words.ts";
import { mediumOf } from "../common/physics/open_boundary.ts";
import { type PlanarProblem, widthsOf } from "../common/physics/planar.ts";
import { type Water, water } from "../common/physics/shallow_water.ts";
import { Faces } from "../common/scheme/faces.ts";
import { NodalForces } from "../common/scheme/forces.ts";
import type { Setup } from "./setup.ts";

/** A jump of the bottom below this share of the water's level counts as none. */
const NEGLIGIBLE_JUMP = 1e-6;

export class Elements {
  readonly count: number;
  readonly dimension: number;
  /** Nodes along a line, and in an element. */
  readonly n: number;
  readonly nodes: number;
  readonly operators: Collocation;
  readonly rule: Rule;
  readonly points: Points;
  readonly widths: number[];
  /** The diagonal of the mass matrix at every point. */
  readonly weights: Float64Array;

  /** [h hu hv, node] */
  readonly state: ItemArray;
  readonly rate: ItemArray;
  /** [node] */
  readonly bottom: ItemArray;
  readonly faces: Faces;
  readonly forces: NodalForces;
  /** For kernels: 1 / dx and 1 / dy. */
  readonly perWidth: Expr[];
  /** [node], and [axis, m]: the weights of an element's nodes, and of those on a side across an axis. */
  readonly mass: Table;
  readonly sideWeights: Table;

  constructor(machine: Machine, setup: Setup, problem: PlanarProblem) {
    const { mesh } = problem;
    this.count = mesh.elements;
    this.dimension = mesh.dimension;
    this.n = setup.degree + 1;
    this.operators = lobattoIIIA(setup.degree);
    this.rule = this.operators.rule;
    this.points = new Points(mesh, this.rule.abscissae, setup.sampling);
    this.nodes = this.points.perElement;
    this.widths = widthsOf(setup.mesh);

    const jacobian = this.widths.reduce((product, width) => product * width / 2, 1);
    const mass = tensorWeights(this.rule, this.dimension).map((weight) => jacobian * weight);
    this.weights = doublesOf(this.points.count, (i) => mass[i % this.nodes]);
    this.mass = machine.table(mass);
    this.sideWeights = this.dimension === 1 ? machine.table([1], [1, 1]) : machine.table(
      this.widths.toReversed().flatMap((width) => this.operators.w.map((w) => width * w)),
      [2, this.n],
    );
    this.perWidth = this.widths.map((width) => machine.uniform(1 / width));

    const [b, ...initial] = this.points.sample([setup.bottom, ...problem.initial]);
    this.state = machine.array(this.count, [3, this.nodes]).writeEach(initial);
    this.rate = machine.array(this.count, [3, this.nodes]);
    this.bottom = machine.array(this.count, [this.nodes]).write(b);
    const medium = mediumOf(setup.gravity, (U) => water(U, ZERO));
    this.faces = new Faces(machine, this.points, this.state, { ...problem, medium });
    this.forces = new NodalForces(machine, this.points, setup);
    this.requireContinuous(b, largestMagnitude(b) + largestMagnitude(initial[0]));
  }

  loadWater(k: KernelBuilder, node: Index): Water {
    return water(k.load(this.state.column(node)), k.load(this.bottom.at(node)));
  }

  /** 1 / (w_0 dx), which takes a flux through a side to the rate at its node. */
  lift(axis: number): Expr {
    return f`${1 / this.operators.w[0]} * ${this.perWidth[axis]}`;
  }

  /** Remark 1. (43) has no term for a jump, so the flow would not feel it. */
  private requireContinuous(b: Float64Array, level: number): void {
    const { faces } = this;
    for (let element = 0; element < this.count; element++) {
      for (let slot = 0; slot < faces.sides * faces.nodes; slot++) {
        const side = slot % faces.sides, m = Math.floor(slot / faces.sides);
        const own = faces.own(element, side, m);
        const jump = Math.abs(b[faces.facing(element, side, m)] - b[own]);
        if (!(jump > NEGLIGIBLE_JUMP * level)) continue;
        const where = this.points.describe(own);
        throw new InputError(
          `the bottom jumps by ${figure(jump)} at ${where}, and this scheme has ` +
            "no term for a jump; make the bottom continuous, across periodic sides too, or give " +
            "sampling: nodal, which spreads a step over one element",
          ["bottom"],
        );
      }
    }
  }
}
