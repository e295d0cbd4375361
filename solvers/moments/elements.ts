/** The arrays of a run of `moments`: one item for each element. */

import type { Index, KernelBuilder, Machine } from "../../kernels/mod.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import { NodalForces } from "../common/scheme/forces.ts";
import { SplitElements } from "../common/scheme/split_elements.ts";
import { bedForces, mediumOf, type Model, type Water, water } from "./equations.ts";

/** The state is h, hu, ha1, ..., haN. */
export class Elements extends SplitElements {
  readonly forces: NodalForces;

  constructor(machine: Machine, readonly model: Model, problem: PlanarProblem) {
    super(machine, model, { ...problem, medium: mediumOf(model) });
    this.forces = new NodalForces(machine, this.points, bedForces(model));
  }

  loadWater(k: KernelBuilder, node: Index): Water {
    return water(k.load(this.state.column(node)), k.load(this.bottom.at(node)));
  }
}
