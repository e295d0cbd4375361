/** The arrays of a run of `moments`: one item for each element. */

import type { Index, ItemArray, KernelBuilder, Machine } from "../../kernels/mod.ts";
import { type Geometry, geometryOf } from "../../numerics/mesh/geometry.ts";
import { Points } from "../../numerics/points.ts";
import { lobatto, type Rule } from "../../numerics/quadrature.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import { Faces } from "../common/scheme/faces.ts";
import { NodalForces } from "../common/scheme/forces.ts";
import { bedForces, mediumOf, type Model, type Water, water } from "./equations.ts";

export class Elements {
  readonly count: number;
  /** Nodes in an element: P + 1. */
  readonly n: number;
  readonly rule: Rule;
  readonly points: Points;
  readonly geometry: Geometry;
  readonly forces: NodalForces;

  /** [h hu ha1 ... haN, node] */
  readonly state: ItemArray;
  readonly rate: ItemArray;
  /** [node] */
  readonly bottom: ItemArray;
  /** [node]: w_i dx / 2, the diagonal of the mass matrix. */
  readonly mass: ItemArray;
  readonly faces: Faces;
  /** [1, side, 1]: b on the other side. */
  readonly outerBottom: ItemArray;

  constructor(machine: Machine, readonly model: Model, problem: PlanarProblem) {
    this.count = problem.mesh.elements;
    this.n = model.degree + 1;
    this.rule = lobatto(this.n);
    this.points = new Points(problem.mesh, this.rule.abscissae, model.sampling);

    const { weights } = this.geometry = geometryOf(this.points, this.rule);
    const [b, ...initial] = this.points.sample([model.bottom, ...problem.initial]);
    const array = (...shape: number[]): ItemArray => machine.array(this.count, [...shape, this.n]);
    this.state = array(initial.length).writeEach(initial);
    this.rate = array(initial.length);
    this.bottom = array().write(b);
    this.mass = array().write(weights);
    this.faces = new Faces(machine, this.points, this.state, {
      ...problem,
      medium: mediumOf(model),
    });
    this.forces = new NodalForces(machine, this.points, bedForces(model));
    this.outerBottom = this.faces.array([(...place) => b[this.faces.facing(...place)]]);
  }

  loadWater(k: KernelBuilder, node: Index): Water {
    return water(k.load(this.state.column(node)), k.load(this.bottom.at(node)));
  }
}
