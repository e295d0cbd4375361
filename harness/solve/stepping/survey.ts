/** Looks at the state through a kernel, on all lanes and threads. The host only adds up its items. */

import { f } from "../../../formula/mod.ts";
import {
  addExactly,
  inTurn,
  type Kernel,
  type Machine,
  MAX_MEMORY,
  stride,
  type Tally,
} from "../../../kernels/mod.ts";
import type { Columns } from "../../../numerics/mesh/mesh.ts";
import { pointwise } from "../../../numerics/runge_kutta.ts";
import type { Discretisation, NodeView } from "../../../solvers/solver.ts";
import { listOf, named } from "../../../support/lists.ts";
import type { Look } from "./look.ts";

/** The host looks at fewer points sooner than a kernel is built for it. */
const FEWEST_POINTS = 1000;

/** A run with a larger state, in bytes, may need the memory for itself. */
const LARGEST_STATE = MAX_MEMORY / 32;

/** For each variable: its integral and what that has lost, its distance from the start, and its magnitude. */
const COLUMNS = { sum: "sum", lost: "sum", moved: "max", size: "max" } as const;

/** It is looked at like a variable. */
const VOLUME = "|h|";

export class Survey implements Look {
  /** Takes the state as the start. */
  readonly begin: Kernel;
  /** Takes a look, which can be read once the tallies are. */
  readonly run: Kernel;
  private readonly tally: Tally;

  private constructor(
    machine: Machine,
    { state, system }: Discretisation,
    private readonly view: NodeView,
  ) {
    const starts = view.arrays.map(({ items, shape }) => machine.array(items, shape));
    const names = [...view.names, ...system ? [] : [VOLUME]], count = names.length;
    const columns = Object.entries(COLUMNS).flatMap(([what, how]) =>
      names.map((name) => [`${what} ${name}`, how])
    );
    const { array } = this.tally = machine.tally(state.items, Object.fromEntries(columns));
    this.begin = inTurn(
      starts.map((start, i) =>
        pointwise(machine, "start", [start, view.arrays[i]], (_, value) => [value])
      ),
    );
    this.run = machine.kernel("survey", state.items, (k) => {
      const values = k.local(2, count);
      k.loop(array.size, (column) => k.store(array.at(column), 0));
      k.loop(state.shape[1], (node) => {
        [view.arrays, starts].forEach((arrays, when) => {
          const all = view.variables(k, arrays, node);
          names.forEach((name, i) => k.store(values.at(when, i), all[name] ?? f`abs(${all.h})`));
        });
        const weight = view.weight(k, node);
        k.compute([weight]);
        k.loop(count, (i) => {
          const [now, then] = k.load(values.column(i));
          const [sum, lost, moved, size] = listOf(
            4,
            (what) => array.at(stride(i, 1, what * count)),
          );
          addExactly(k, sum, lost, f`${weight} * ${now}`);
          k.accumulate([moved, size], [f`abs(${now} - ${then})`, f`abs(${now})`], "max");
        });
      });
    });
  }

  /** None if the solver does not tell kernels its variables, or the run is too small or too large. */
  static of(machine: Machine, run: Discretisation): Survey | undefined {
    const fits = 8 * run.state.items * run.state.size <= LARGEST_STATE;
    const view = fits && run.points.count >= FEWEST_POINTS ? run.view?.(machine) : undefined;
    return view && new Survey(machine, run, view);
  }

  moved(name: string): number {
    return this.tally.read(`moved ${name}`);
  }

  integral(name: string): number {
    return this.tally.read(`sum ${name}`, `lost ${name}`);
  }

  volume(): number {
    return this.integral(VOLUME);
  }

  sizes(): Columns | undefined {
    const { names, scalable } = this.view;
    if (!scalable) return undefined;
    return named(names, names.map((name) => Float64Array.of(this.tally.read(`size ${name}`))));
  }
}
