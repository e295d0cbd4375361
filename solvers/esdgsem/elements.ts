/** The arrays of a run of `esdgsem`: one item for each element. */

import { type Expr, f, ZERO } from "../../formula/mod.ts";
import type { Index, KernelBuilder, Machine } from "../../kernels/mod.ts";
import { addWalls } from "../../numerics/mesh/walls.ts";
import { mediumOf } from "../common/physics/open_boundary.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import { type Water, water } from "../common/physics/shallow_water.ts";
import { NodalForces } from "../common/scheme/forces.ts";
import { SplitElements } from "../common/scheme/split_elements.ts";
import { isBalanced, type Setup } from "./setup.ts";

/**
 * As shares of the dry tolerance, in the balanced scheme: the depth that counts as none, and the least
 * by which friction divides.
 */
const NO_DEPTH = 1e-12, FILM = 1e-2;

/** A dry node has no velocity. In the thesis's scheme that is one within the dry tolerance. */
function waterOf(U: Expr[], b: Expr, setup: Setup): Water {
  const W = water(U, b), { dry } = setup;
  if (!dry) return W;
  const least = dry.tolerance * (isBalanced(setup) ? NO_DEPTH : 1);
  const [u, v] = [W.u, W.v].map((speed) => f`if(${W.h} > ${least}, ${speed}, 0)`);
  return { ...W, u, v };
}

/** The state is h, hu, hv. */
export class Elements extends SplitElements {
  readonly forces: NodalForces;

  constructor(machine: Machine, readonly setup: Setup, problem: PlanarProblem) {
    super(machine, setup, {
      ...problem,
      mesh: addWalls(problem.mesh, setup.walls),
      conditions: [...problem.conditions, "wall"],
      medium: mediumOf(setup.gravity, (U) => waterOf(U, ZERO, setup)),
    });
    this.forces = new NodalForces(machine, this.points, setup);
  }

  water(U: Expr[], b: Expr): Water {
    return waterOf(U, b, this.setup);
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
}
