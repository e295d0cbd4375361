/** The entropy balance of a run, watched at every step. */

import type { Columns } from "../../../numerics/mesh/mesh.ts";
import type { FlowEnergy, Reading } from "../../../solvers/solver.ts";
import type { Drift, EntropyRecord, Extreme } from "../../common/measurement.ts";
import {
  RATE_ROUNDINGS,
  REST_ROUNDINGS,
  type Roundoff,
  TOTAL_ROUNDINGS,
} from "../../common/roundoff.ts";
import type { Series } from "../../formats/results.ts";
import { addDrift, noDrift, track } from "./drift.ts";
import { HiddenEnergy } from "./hidden_energy.ts";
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

export class EntropyBudget {
  /** Of the total, at the times at which the state is looked at. */
  readonly drift: Drift = noDrift();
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

  private driftBound = 0;
  /** A rate is judged a step late: a flow that starts from rest shows its size only then. */
  private readonly latest = { rate: 0, size: 0, time: 0 };
  private readonly hidden?: HiddenEnergy;

  /** Without `own`, nothing is known of the flow but its totals. */
  constructor(private readonly epsilon: number, own?: FlowEnergy) {
    this.hidden = own && new HiddenEnergy(own, REST_ROUNDINGS * epsilon);
  }

  record(t: number, { total, rate, supplied, size, unitStep }: Balance): void {
    const { latest, hidden } = this;
    if (++this.steps === 0) {
      this.initial = total;
    } else {
      const rise = (total - this.total) - (supplied - this.supplied);
      const bound = TOTAL_ROUNDINGS * this.epsilon * size;
      track(this.rise, rise, bound, t);
      const beyondNoise = Math.abs(total - this.initial) - bound * Math.sqrt(this.steps);
      const gained = Math.max(beyondNoise, Math.abs(supplied));
      hidden?.recordStep(bound, gained, latest.rate * (t - latest.time));
      this.judgeLatestRate();
      this.rises.largest = Math.max(this.rises.largest, rise);
      if (rise > bound && this.rises.count++ === 0) this.rises.first = t;
      if (rise > bound) this.rises.last = t;
    }
    latest.rate = rate;
    latest.size = size / unitStep;
    latest.time = t;
    this.total = total;
    this.supplied = supplied;
    this.size = Math.max(this.size, size);
    this.rateSize = Math.max(this.rateSize, size / unitStep);
    this.end = t;
    this.change.add(t, total - this.initial - supplied);
    this.rate.add(t, rate);
  }

  /** With the variables of the step that was last recorded. */
  recordState(variables: () => Columns, { roundoff, integral }: Roundoff): void {
    this.driftBound = roundoff * this.size;
    addDrift(this.drift, this.end, this.total - this.initial, roundoff, this.size);
    if (this.hidden?.isMaskedBy(this.driftBound)) {
      this.hidden.record(variables(), this.supplied, Math.max(roundoff, integral));
    }
  }

  /** Once the run has ended. */
  extremes(): EntropyRecord {
    this.judgeLatestRate();
    const { highestRate, lowestRate, rise } = this;
    const hidden = this.hidden?.within(this.driftBound) ?? { gain: 0, loss: 0, rise: 0, change: 0 };
    return { highestRate, lowestRate, rise, hidden };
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
  totalsOnly(): { metrics: Record<string, Reading>; series: Record<string, Series> } {
    const metrics = Object.entries(this.metrics()).filter(([name]) =>
      !name.startsWith("entropy.rate")
    );
    const series = { "change.entropy": this.change.series() };
    return { metrics: Object.fromEntries(metrics), series };
  }

  series(): Record<string, Series> {
    return { "change.entropy": this.change.series(), "entropy.rate": this.rate.series() };
  }

  private judgeLatestRate(): void {
    const { hidden, epsilon, latest: { rate, size, time } } = this;
    const froude = hidden?.froude(this.steps) ?? 1;
    const bound = RATE_ROUNDINGS * epsilon * size * froude;
    track(this.highestRate, rate, bound, time);
    track(this.lowestRate, rate, bound, time, -1);
  }
}
