/** Runge-Kutta steps of any discretisation, with the water and the entropy that are supplied to it. */

import { f } from "../../../formula/mod.ts";
import type { Kernel, Machine, Tally, Uniform } from "../../../kernels/mod.ts";
import { type Method, pointwise, stageUpdates } from "../../../numerics/runge_kutta.ts";
import type { Dynamics, Stage } from "../../../solvers/solver.ts";
import { Breakdown } from "../../../support/errors.ts";
import { Sum } from "../../../support/sum.ts";
import { figure } from "../../../support/words.ts";
import type { Balance } from "./entropy_budget.ts";

/** Halving a step this often takes it below a millionth. */
const MOST_ATTEMPTS = 20;

export class Stepper {
  /** Attempts at a step that were given up for a shorter one. */
  retries = 0;
  private readonly dt: Uniform;
  private readonly updates: Kernel[][];
  private readonly save: Kernel[] = [];
  private readonly restore: Kernel[] = [];
  private readonly supply?: { tally: Tally<"rate" | "total" | "size">; run: Kernel };
  private readonly inflow?: { tally: Tally<"step">; run: Kernel };
  /** The volume that has come in. */
  private readonly volume = new Sum();
  private readonly stage: Stage = { index: 0, last: false, dt: 0, t: 0 };
  private readonly current: Balance = { total: 0, rate: 0, supplied: 0, size: 0, unitStep: 0 };

  constructor(
    private readonly machine: Machine,
    private readonly dynamics: Dynamics,
    private readonly method: Method,
  ) {
    const { state, rate, supply, inflow, monitor, restore } = dynamics;
    this.dt = machine.uniform();
    this.updates = [stageUpdates(machine, method, this.dt, state, rate)];
    const changing = [state, monitor.tally.array, ...restore ?? []];
    if (supply) {
      // The supply is one more unknown of the same method, so its time error matches the entropy's.
      const supplied = machine.array(supply.items, []);
      const tally = machine.tally(supply.items, { rate: "sum", total: "sum", size: "sum" });
      const run = machine.kernel("supply", supply.items, (k) => {
        const [now, total] = k.load([supply.at(), supplied.at()]);
        k.store(tally.array.column(), [now, total, f`abs(${total})`]);
      });
      this.updates.push(stageUpdates(machine, method, this.dt, supplied, supply));
      this.supply = { tally, run };
      changing.push(supplied);
    }
    if (inflow) {
      // Each step's share is taken off, since a river's total would round away its own increments.
      const entered = machine.array(inflow.items, []);
      const tally = machine.tally(inflow.items, { step: "sum" });
      const run = machine.kernel("inflow", inflow.items, (k) => {
        k.store(tally.at("step"), k.load(entered.at()));
        k.store(entered.at(), 0);
      });
      this.updates.push(stageUpdates(machine, method, this.dt, entered, inflow));
      this.inflow = { tally, run };
      changing.push(entered);
    }
    for (const array of restore ? changing : []) {
      const copy = machine.array(array.items, array.shape);
      this.save.push(pointwise(machine, "save", [copy, array], (_, value) => [value]));
      this.restore.push(pointwise(machine, "restore", [array, copy], (_, value) => [value]));
    }
  }

  /** Evaluates the first stage of the step from t, and fills the tallies. */
  begin(t: number): void {
    this.dynamics.evaluate(t);
    this.dynamics.monitor.run();
    this.supply?.run();
    this.inflow?.run();
  }

  /** Through open boundaries and as rain, up to the last `balance`. */
  get entered(): number | undefined {
    return this.inflow && this.volume.value;
  }

  /** From the tallies, once for each step. The same object is returned each time. */
  balance(): Balance {
    const { current, supply, dynamics: { monitor: { tally } } } = this;
    current.total = tally.read("entropy");
    current.rate = tally.read("rate") - (supply?.tally.read("rate") ?? 0);
    current.supplied = supply?.tally.read("total") ?? 0;
    current.size = tally.read("size") + (supply?.tally.read("size") ?? 0);
    current.unitStep = this.dynamics.unitStep();
    if (this.inflow) this.volume.add(this.inflow.tally.read("step"));
    return current;
  }

  /** Finishes the step that `begin` began, and returns its length: dt, unless the solver cut it. */
  finish(t: number, dt: number): number | Promise<number> {
    if (this.dynamics.restore) return this.withRetries(t, dt);
    this.attempt(t, dt);
    return dt;
  }

  private async withRetries(t: number, dt: number): Promise<number> {
    for (const save of this.save) save();
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      let shorter = this.attempt(t, dt);
      if (shorter === undefined && this.dynamics.review) {
        await this.machine.fetchTallies();
        shorter = this.dynamics.review(dt) ?? undefined;
      }
      if (shorter === undefined) return dt;
      this.retries++;
      dt = shorter;
      for (const restore of this.restore) restore();
      this.dynamics.evaluate(t);
    }
    throw new Breakdown(
      `the run stalled at t = ${figure(t, 6)}: the step was cut ${MOST_ATTEMPTS} times, to ${
        figure(dt)
      }, and still failed`,
    );
  }

  private attempt(t: number, dt: number): number | undefined {
    const { dynamics, stage, updates, method: { stages } } = this;
    this.dt.set(dt);
    stage.t = t;
    stage.dt = dt;
    for (let index = 0; index < stages.length; index++) {
      stage.index = index;
      stage.last = index === stages.length - 1;
      if (index > 0) dynamics.evaluate(t + stages[index].time * dt);
      const shorter = dynamics.beforeUpdate?.(stage);
      if (shorter !== undefined) return shorter;
      for (let i = 0; i < updates.length; i++) updates[i][index]();
      dynamics.afterStage?.(stage);
    }
  }
}
