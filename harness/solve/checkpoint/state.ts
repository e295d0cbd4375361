/** All that a run carries from one step to the next: its machine's content, and its objects. */

import { type RestorableMachine, Shaped, Tally } from "../../../kernels/mod.ts";
import { sha256 } from "../../../support/files.ts";
import type { Simulation } from "../stepping/simulation.ts";
import { type Change, Objects } from "./objects.ts";

/** The machine saves these itself, in an order that does not depend on its lanes. */
function isOnMachine(object: object): boolean {
  return object instanceof Shaped || object instanceof Tally ||
    (ArrayBuffer.isView(object) && object.buffer instanceof SharedArrayBuffer);
}

function isFormula(object: object): boolean {
  return "op" in object && "args" in object;
}

export class RunState {
  private readonly objects: Objects;

  /** Before the first step. */
  constructor(readonly machine: RestorableMachine, readonly simulation: Simulation) {
    const { setup, run: { points } } = simulation;
    const fixed = new Set<object>([machine, machine.backend, setup, points, points.mesh]);
    this.objects = new Objects(
      simulation,
      (object) => fixed.has(object) || isOnMachine(object) || isFormula(object),
    );
  }

  /** Equal for runs that can take each other's pieces. */
  get outline(): string {
    return sha256(JSON.stringify([this.machine.outline, this.objects.outline]));
  }

  /** Between two steps. The arrays must be readable. */
  *pieces(): Generator<unknown> {
    yield this.objects.changes();
    yield* this.machine.content();
  }

  /** In place of the steps so far. `next` gives each of the `pieces` in turn. */
  restore(next: () => unknown): void {
    this.objects.apply(next() as Change[]);
    this.machine.restore(next as () => Float64Array);
  }
}
