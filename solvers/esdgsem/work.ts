/** One element as the kernel of the rate works on it. */

import type { Expr } from "../../formula/mod.ts";
import type { Cell, Index, KernelBuilder, Table } from "../../kernels/mod.ts";
import type { Water } from "../common/physics/shallow_water.ts";
import { watchDepth } from "../common/scheme/monitor.ts";
import { weightOfLine, type Work as SplitWork } from "../common/scheme/split_form.ts";
import type { Elements } from "./elements.ts";

/** `at` has the velocities, which were computed once for each node. */
export interface Work extends SplitWork<Water, Elements> {
  /** The Lobatto weights. */
  weights: Table;
  /** The weight of a line, or of a node on a side. */
  weight(m: Index): Expr;
}

/** Computes the velocities, and lowers the least depth so far. */
export function beginWork(
  k: KernelBuilder,
  elements: Elements,
  weights: Table,
  lowest: Cell,
): Work {
  const velocity = k.local(2, elements.nodes);
  watchDepth(k, lowest, elements.nodes, (node) => {
    const { h, u, v } = elements.loadWater(k, node);
    k.store(velocity.column(node), [u, v]);
    return h;
  });
  return {
    k,
    elements,
    at(node) {
      const [u, v] = k.load(velocity.column(node));
      return { ...elements.loadWater(k, node), u, v };
    },
    weights,
    weight: (m) => weightOfLine({ k, elements }, weights, m),
    residual: k.local(3, elements.nodes),
  };
}
