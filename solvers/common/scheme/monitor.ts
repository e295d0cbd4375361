/** What is measured at every step: the entropy, its semi-discrete rate, wave speed and depth. */

import { dot, type Expr, f, sum } from "../../../formula/mod.ts";
import type {
  Cell,
  Index,
  ItemArray,
  Kernel,
  KernelBuilder,
  Machine,
  Reduction,
  Tally,
} from "../../../kernels/mod.ts";
import { doublesOf, mapValues } from "../../../support/lists.ts";

/** The columns of every monitor. Any other, but those named speed*, becomes a series and metrics. */
export const MONITOR_COLUMNS = {
  entropy: "sum",
  /** w . dU/dt, integrated. */
  rate: "sum",
  /** The integral of the magnitudes that enter the entropy, which sets its round-off. */
  size: "sum",
  speed: "max",
  /** The least depth of any stage so far. The solver's `evaluate` lowers it. */
  lowest: "min",
} as const;

export interface Monitor {
  tally: Tally;
  /** Fills the tally, but for `lowest`, from the state and its rate. */
  run: Kernel;
}

export function monitorTally(
  machine: Machine,
  items: number,
  more: Record<string, Reduction> = {},
): Tally {
  const tally = machine.tally<string>(items, { ...MONITOR_COLUMNS, ...more });
  tally.array.write(doublesOf(items, () => Infinity), tally.names.indexOf("lowest"));
  return tally;
}

/**
 * The first pass of a rate kernel. `visit` does what is needed once at each node and returns the
 * depth there, to which the tally's cell `lowest` is lowered.
 */
export function watchDepth(
  k: KernelBuilder,
  lowest: Cell,
  nodes: number,
  visit: (node: Index) => Expr,
): void {
  const least = k.variable(k.load(lowest));
  k.loop(nodes, (node) => k.accumulate(least, visit(node), "min"));
  k.store(lowest, k.load(least));
}

/** What a solver says of one node. */
export interface NodeReport {
  weight: Expr;
  entropy: Expr;
  /** The entropy variables. */
  w: Expr[];
  speed: Expr;
  /** The tally's further columns. Those that are sums are weighted, and any left out are left alone. */
  more?: Record<string, Expr>;
}

/** The monitor of a scheme whose state is [variable, node], with a diagonal mass matrix. */
export function nodalMonitor(
  machine: Machine,
  { state, rate, tally }: { state: ItemArray; rate: ItemArray; tally: Tally },
  report: (k: KernelBuilder, U: Expr[], node: Index) => NodeReport,
): Monitor {
  const { lowest: _, ...columns } = tally.columns;
  const run = machine.kernel("monitor", state.items, (k) => {
    const starts = { sum: 0, max: -Infinity, min: Infinity };
    const totals = mapValues(columns, (reduction) => k.variable(starts[reduction]));
    const lost = k.variable(0), filled = new Set(["entropy"]);
    k.loop(state.shape[1], (node) => {
      const U = k.load(state.column(node));
      const { weight, entropy, w, speed, more } = report(k, U, node);
      const size = sum([entropy, ...w.map((wi, i) => f`${wi} * ${U[i]}`)].map((x) => f`abs(${x})`));
      const values = { rate: dot(w, k.load(rate.column(node))), size, speed, ...more };
      for (const [name, value] of Object.entries(values)) {
        const reduction = columns[name];
        filled.add(name);
        if (reduction === "sum") k.accumulate(totals[name], f`${weight} * ${value}`);
        else k.accumulate(totals[name], value, reduction);
      }
      // Changes of the entropy near its last digits are evidence, so its sum is compensated.
      const [before, term] = [k.load(totals.entropy), f`${weight} * ${entropy}`];
      const after = f`${before} + ${term}`;
      k.accumulate(lost, f`${term} - (${after} - ${before})`);
      k.store(totals.entropy, after);
    });
    k.accumulate(totals.entropy, k.load(lost));
    for (const name of filled) k.store(tally.at(name), k.load(totals[name]));
  });
  return { tally, run };
}
