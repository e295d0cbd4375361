/** The entropy balance of a run, watched at every step. */

import type { Reading } from "../../../solvers/solver.ts";
import type { Extreme, Measurement } from "../../common/measurement.ts";
import { RATE_ROUNDINGS, TOTAL_ROUNDINGS } from "../../common/roundoff.ts";
import type { Series } from "../../formats/results.ts";
import { Trace } from "./trace.ts";

/** What is known of the entropy at the start of a step. */
export interface Balance {
  total: number;
  /** The semi-discrete rate, less what boundaries and sources supply. */
  rate: number;
  /** What they have supplied so far. */
  supplied: number;
  /** The magnitudes that enter the total. */
  size: number;
  /** The time in which a wave crosses from node to node: the step at a CFL number of 1. */
  unitStep: number;
}

function track(extreme: Extreme, sign: number, value: number, bound: number, time: number): void {
  if (extreme.bound > 0 && sign * value / bound <= sign * extreme.value / extreme.bound) return;
  extreme.value = value;
  extreme.bound = bound;
  extreme.time = time;
}

export class EntropyBudget {
  private readonly change = new Trace();
  private readonly rate = new Trace();
  private readonly highestRate: Extreme = { value: 0, bound: 0, time: 0 };
  private readonly lowestRate: Extreme = { value: 0, bound: 0, time: 0 };
  private readonly rise: Extreme = { value: 0, bound: 0, time: 0 };
  private readonly rises = { count: 0, largest: 0, first: 0, last: 0 };
  private steps = -1;
  private initial = 0;
  private total = 0;
  private supplied = 0;
  private size = 0;
  private rateSize = 0;
  private end = 0;

  constructor(private readonly epsilon: number) {}

  record(t: number, { total, rate, supplied, size, unitStep }: Balance): void {
    const rateBound = RATE_ROUNDINGS * this.epsilon * size / unitStep;
    track(this.highestRate, 1, rate, rateBound, t);
    track(this.lowestRate, -1, rate, rateBound, t);
    if (++this.steps === 0) {
      this.initial = total;
    } else {
      const rise = (total - this.total) - (supplied - this.supplied);
      const bound = TOTAL_ROUNDINGS * this.epsilon * size;
      track(this.rise, 1, rise, bound, t);
      this.rises.largest = Math.max(this.rises.largest, rise);
      if (rise > bound && this.rises.count++ === 0) this.rises.first = t;
      if (rise > bound) this.rises.last = t;
    }
    this.total = total;
    this.supplied = supplied;
    this.size = Math.max(this.size, size);
    this.rateSize = Math.max(this.rateSize, size / unitStep);
    this.end = t;
    this.change.add(t, total - this.initial - supplied);
    this.rate.add(t, rate);
  }

  extremes(): Measurement["entropy"] {
    return { highestRate: this.highestRate, lowestRate: this.lowestRate, rise: this.rise };
  }

  metrics(): Record<string, Reading> {
    const { size: scale, rises } = this;
    return {
      "initial.entropy.integral": { value: this.initial, scale },
      "final.entropy.integral": { value: this.total, scale },
      "change.entropy.integral": { value: this.total - this.initial, scale },
      "entropy.supplied": { value: this.supplied, scale },
      "entropy.rate.min": { value: this.rate.lowest, scale: this.rateSize },
      "entropy.rate.max": { value: this.rate.highest, scale: this.rateSize },
      "entropy.rises": { value: rises.count, scale: this.steps, brittle: true },
      "entropy.rise.max": { value: rises.largest, scale },
      "entropy.rise.first": { value: rises.first, scale: this.end, brittle: true },
      "entropy.rise.last": { value: rises.last, scale: this.end, brittle: true },
    };
  }

  /** What can be said where the totals are known and the rates are not. */
  totalsOnly(): Pick<Measurement, "metrics" | "series" | "entropy"> {
    const metrics = Object.entries(this.metrics()).filter(([name]) =>
      !name.startsWith("entropy.rate")
    );
    const series = { "change.entropy": this.change.series() };
    return { metrics: Object.fromEntries(metrics), series, entropy: { rise: this.rise } };
  }

  series(): Record<string, Series> {
    return { "change.entropy": this.change.series(), "entropy.rate": this.rate.series() };
  }
}
