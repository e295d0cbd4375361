/** One element as the kernel of the rate works on it. */

import { type Expr, f } from "../../formula/mod.ts";
import type { Cell, Index, KernelBuilder, Local, Table } from "../../kernels/mod.ts";
import type { Water } from "../common/physics/shallow_water.ts";
import { watchDepth } from "../common/scheme/monitor.ts";
import type { Elements } from "./elements.ts";

export interface Work {
  k: KernelBuilder;
  elements: Elements;
  /** The state at a node, with the velocities that were computed once for it. */
  at(node: Index): Water;
  /** The weight of a line, or of a node on a side. */
  weight(m: Index): Expr;
  /** [h hu hv, node]: minus J w_i w_j dW/dt, but for the forces. */
  residual: Local;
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
    weight: (m) => elements.dimension === 1 ? f`1` : k.load(weights.at(m)),
    residual: k.local(3, elements.nodes),
  };
}
