/** The arrays of a run of `custom`: one item for each element. */

import type { Expr } from "../../formula/mod.ts";
import type { Index, ItemArray, KernelBuilder, Machine } from "../../kernels/mod.ts";
import { doublesOf } from "../../support/lists.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import { SplitElements } from "../common/scheme/split_elements.ts";
import type { Setup } from "./setup.ts";
import { Sources } from "./sources.ts";

export class Elements extends SplitElements {
  readonly sources: Sources;
  /** [formula]: the least value of each of `positive`, in any stage so far. */
  readonly least: ItemArray;
  /** The largest `speed` beyond the element's open sides. */
  readonly coming: ItemArray;

  constructor(machine: Machine, readonly setup: Setup, problem: PlanarProblem) {
    super(machine, setup, problem);
    const { count } = this, { length } = setup.equations.positive;
    this.sources = new Sources(machine, this.points, problem, setup.equations);
    this.least = machine.array(count, [length]).write(doublesOf(count * length, () => Infinity));
    this.coming = machine.array(count, []);
  }

  /** The state at a node, followed by b. */
  load(k: KernelBuilder, node: Index): Expr[] {
    return k.load([...this.state.column(node), this.bottom.at(node)]);
  }
}
