/**
 * The entropy of an outside program, known by its printed totals alone. Round-off may add up from
 * one total to the next, but the digits left off in print do not. So a rise is measured from every
 * earlier time, or a slow one would hide below the last digit.
 */

import type { Extreme, Measurement } from "../../common/measurement.ts";
import { TOTAL_ROUNDINGS } from "../../common/roundoff.ts";
import { EntropyBudget } from "../stepping/entropy_budget.ts";

export class PrintedEntropy {
  private readonly budget: EntropyBudget;
  private rise?: Extreme;
  /** The earlier net total that leaves the least room, and the round-off allowed since. */
  private low?: { net: number; allowed: number };

  /** Both are relative to the total's size, and `epsilon` is for one interval between totals. */
  constructor(private readonly epsilon: number, private readonly resolution: number) {
    this.budget = new EntropyBudget(Math.max(epsilon, resolution));
  }

  record(time: number, total: number, size: number, supplied = 0): void {
    this.budget.record(time, { total, rate: 0, supplied, size, unitStep: 1 });
    const { low, rise } = this, net = total - supplied, unit = TOTAL_ROUNDINGS * size;
    if (low) {
      low.allowed += unit * this.epsilon;
      const value = net - low.net, bound = low.allowed + unit * this.resolution;
      if (!rise?.bound || value / bound > rise.value / rise.bound) {
        this.rise = { value, bound, time };
      }
    }
    if (!low || net < low.net + low.allowed) this.low = { net, allowed: 0 };
  }

  results(): Pick<Measurement, "metrics" | "series" | "entropy"> {
    return { ...this.budget.totalsOnly(), entropy: this.rise && { rise: this.rise } };
  }
}
