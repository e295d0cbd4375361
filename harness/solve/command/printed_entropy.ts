/**
 * The entropy of an outside program, known by its printed totals alone. Round-off may add up from
 * one total to the next, but the digits left off in print do not. So a rise is measured from every
 * earlier time, or a slow one would hide below the last digit.
 */

import type { Columns } from "../../../numerics/mesh/mesh.ts";
import type { Extreme, Measurement } from "../../common/measurement.ts";
import { REST_ROUNDINGS, TOTAL_ROUNDINGS } from "../../common/roundoff.ts";
import { EntropyBudget } from "../stepping/entropy_budget.ts";
import { HiddenEnergy } from "../stepping/hidden_energy.ts";
import type { OwnEnergy } from "../stepping/own_energy.ts";

export class PrintedEntropy {
  private readonly budget: EntropyBudget;
  private rise?: Extreme;
  /** The earlier net total that leaves the least room, and the round-off allowed since. */
  private low?: { net: number; allowed: number };
  private readonly hidden?: HiddenEnergy;
  /** The largest bound so far, and the least and the greatest net total. */
  private allowance = 0;
  private readonly range = { least: Infinity, most: -Infinity };

  /**
   * The first two are relative to the total's size, and `epsilon` is for one interval between totals.
   * `own` is there where the program writes its solution.
   */
  constructor(
    private readonly epsilon: number,
    private readonly resolution: number,
    own?: OwnEnergy,
  ) {
    this.budget = new EntropyBudget(Math.max(epsilon, resolution));
    this.hidden = own && new HiddenEnergy(own, Math.max(REST_ROUNDINGS * epsilon, resolution));
  }

  record(time: number, total: number, size: number, supplied = 0, variables?: Columns): void {
    this.budget.record(time, { total, rate: 0, supplied, size, unitStep: 1 });
    const { low, rise, range } = this, net = total - supplied, unit = TOTAL_ROUNDINGS * size;
    if (low) {
      low.allowed += unit * this.epsilon;
      const value = net - low.net, bound = low.allowed + unit * this.resolution;
      if (!rise?.bound || value / bound > rise.value / rise.bound) {
        this.rise = { value, bound, time };
      }
      this.allowance = Math.max(this.allowance, bound);
    }
    if (!low || net < low.net + low.allowed) this.low = { net, allowed: 0 };
    range.least = Math.min(range.least, net);
    range.most = Math.max(range.most, net);
    const noise = Math.max(REST_ROUNDINGS * this.epsilon, this.resolution);
    if (variables) this.hidden?.record(variables, supplied, noise);
  }

  results(): Pick<Measurement, "metrics" | "series" | "entropy"> {
    const { rise, allowance, range } = this;
    // Totals alone that do not move beyond their last digit say nothing of the flow.
    const blind = this.resolution > 0 && range.most - range.least <= allowance ? Infinity : 0;
    const totals = this.hidden?.shares(allowance) ?? { rise: blind, change: 0 };
    const entropy = rise && { rise, hidden: { gain: 0, loss: 0, ...totals } };
    return { ...this.budget.totalsOnly(), entropy };
  }
}
