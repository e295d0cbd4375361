/** What enters an element from outside in one evaluation of the rate: entropy, and water. */

import { dot, type Expr, f } from "../../../formula/mod.ts";
import type { Cell, ItemArray, KernelBuilder, Machine } from "../../../kernels/mod.ts";
import type { Faces } from "./faces.ts";
import type { NodalForces } from "./forces.ts";

/** The arrays `supply` and `inflow` of a solver's `Dynamics`. A run has those that it needs. */
export interface Intake {
  supply?: ItemArray;
  inflow?: ItemArray;
}

export function intakeOf(
  machine: Machine,
  { count, faces, forces }: { count: number; faces: Faces; forces: NodalForces },
  otherSources: boolean,
): Intake {
  const entering = faces.open || forces.raining;
  const working = entering || otherSources || forces.formulas.friction;
  return {
    supply: working ? machine.array(count, []) : undefined,
    inflow: entering ? machine.array(count, []) : undefined,
  };
}

/** An element's sums for an `Intake`, as a kernel gathers them. */
export class Account {
  private readonly entropy: Cell;
  private readonly water: Cell;

  constructor(private readonly k: KernelBuilder, private readonly intake: Intake) {
    this.entropy = k.variable(0);
    this.water = k.variable(0);
  }

  /** The fluxes of entropy and of water out through a piece of an open side. */
  leaves(length: Expr, entropy: Expr, water: Expr): void {
    this.k.accumulate(this.entropy, f`${length} * ${entropy}`, "-");
    this.k.accumulate(this.water, f`${length} * ${water}`, "-");
  }

  /** A source at a node with the entropy variables w, and the part of it that is rain. */
  gains(weight: Expr, w: Expr[], source: Expr[], rain: Expr): void {
    const { k, intake } = this;
    if (intake.supply) k.accumulate(this.entropy, f`${weight} * ${dot(w, source)}`);
    if (intake.inflow) k.accumulate(this.water, f`${weight} * ${rain}`);
  }

  close(): void {
    const { k, intake: { supply, inflow } } = this;
    if (supply) k.store(supply.at(), k.load(this.entropy));
    if (inflow) k.store(inflow.at(), k.load(this.water));
  }
}
