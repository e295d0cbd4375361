/** Sums and maxima over all nodes, which a kernel takes for a solver's diagnostics. */

import type { Expr } from "../../../formula/mod.ts";
import {
  addExactly,
  type Index,
  type ItemArray,
  type Kernel,
  type KernelBuilder,
  type Machine,
  type Tally,
} from "../../../kernels/mod.ts";
import { mapValues } from "../../../support/lists.ts";

export class NodalTotals<Name extends string> {
  readonly run: Kernel;
  private readonly tally: Tally;

  /** Over the nodes of a state [variable, node]. A maximum is at least 0. */
  constructor(
    machine: Machine,
    { items, shape: [, nodes] }: ItemArray,
    private readonly columns: Record<Name, "sum" | "max">,
    report: (k: KernelBuilder, node: Index) => Record<Name, Expr>,
  ) {
    const sums = Object.keys(columns).filter((name) => columns[name as Name] === "sum");
    const all = {
      ...Object.fromEntries(sums.map((name) => [`lost ${name}`, "sum" as const])),
      ...columns,
    };
    const tally = this.tally = machine.tally<string>(items, all);
    this.run = machine.kernel("totals", items, (k) => {
      const totals = mapValues(all, () => k.variable(0));
      k.loop(nodes, (node) => {
        for (const [name, value] of Object.entries<Expr>(report(k, node))) {
          if (sums.includes(name)) addExactly(k, totals[name], totals[`lost ${name}`], value);
          else k.accumulate(totals[name], value, "max");
        }
      });
      k.store(tally.array.column(), k.load(Object.values(totals)));
    });
  }

  /** A sum is compensated. */
  read(name: Name): number {
    return this.tally.read(name, this.columns[name] === "sum" ? `lost ${name}` : undefined);
  }
}
