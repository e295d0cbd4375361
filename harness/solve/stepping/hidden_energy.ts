/**
 * What the bounds on the total entropy may hide. The total of a deep ocean is rounded at more than
 * the energy of a small wave on it, so the wave's own energy is followed beside it.
 */

import type { Columns } from "../../../numerics/mesh/mesh.ts";
import type { FlowEnergy } from "../../../solvers/solver.ts";
import type { EntropyRecord } from "../../common/measurement.ts";
import { FROUDE_PEAK, VISIBLE_ENERGY } from "../../common/roundoff.ts";

export class HiddenEnergy {
  /** The most that the flow has had. */
  private largest: number;
  /** Of the own energy, net of its supply: the least so far, and the largest rise and change. */
  private lowest: number;
  private rise = 0;
  private change = 0;
  /** The sum of the steps' bounds on the total's rise. */
  private allowance = 0;
  /** What the own energy may have grown by, through its supply or a fault. */
  private gained = 0;
  /** The integrals in time of the rate's positive and negative parts. */
  private readonly turnover = { gain: 0, loss: 0 };

  /** `ripple` is the height of a wave that cannot be told from rest, relative to the data. */
  constructor(private readonly own: FlowEnergy, private readonly ripple: number) {
    this.largest = this.lowest = own.initial;
  }

  /** Whether a bound on the total, or the steps' bounds together, are large beside the own energy. */
  isMaskedBy(bound: number): boolean {
    return Math.max(this.allowance, bound) > VISIBLE_ENERGY * this.own.initial;
  }

  /** A step's bound on the total's rise, what may have been gained by its end, and its rate times dt. */
  recordStep(bound: number, gained: number, turned: number): void {
    this.allowance += bound;
    this.gained = Math.max(this.gained, gained);
    this.turnover[turned > 0 ? "gain" : "loss"] += Math.abs(turned);
  }

  /** The most that the flow's Froude number can be after so many steps, up to 1. */
  froude(steps: number): number {
    const { own, ripple, gained } = this;
    if (!own.pressure) return 1;
    const energy = own.initial + gained + ripple ** 2 * (1 + steps) * own.unit;
    return Math.min(1, FROUDE_PEAK * Math.sqrt(energy / own.pressure));
  }

  /** `noise` is the round-off of the mass so far, relative to it. */
  record(variables: Columns, supplied: number, noise: number): void {
    const energy = this.own.of(variables);
    const net = energy - supplied + (this.own.carried?.(variables, noise) ?? 0);
    // Round-off may stir a lake as it adds up, and the well-balanced check is the judge of that.
    if (energy < noise ** 2 * this.own.unit && this.largest <= this.still) return;
    this.largest = Math.max(this.largest, energy);
    this.lowest = Math.min(this.lowest, net);
    this.rise = Math.max(this.rise, net - this.lowest);
    this.change = Math.max(this.change, Math.abs(net - this.own.initial));
  }

  /** An amount of energy as a part of the flow's own, or of `more`. Water at rest has none to lose. */
  share(amount: number, more = 0): number {
    const own = Math.max(this.largest, more);
    return own > this.still ? amount / own : 0;
  }

  /** The largest rise and change that an allowance of this size on the total could have covered. */
  shares(allowance: number): { rise: number; change: number } {
    const covered = (amount: number): number => this.share(Math.min(amount, allowance));
    return { rise: covered(this.rise), change: covered(this.change) };
  }

  /** What went on within the steps' bounds, and within this one on the total's drift. */
  within(driftBound: number): EntropyRecord["hidden"] {
    const { turnover, gained, allowance } = this;
    return {
      gain: this.share(turnover.gain, gained),
      loss: this.share(turnover.loss, gained),
      rise: this.shares(allowance).rise,
      change: this.shares(driftBound).change,
    };
  }

  private get still(): number {
    return this.ripple ** 2 * this.own.unit;
  }
}
