/** Time in a run: the sum of its steps, which lands on the end exactly. */

/** A remainder of less than this part of a step is round-off, and joins the step before it. */
const SLIVER = 1e-6;

export class Clock {
  t = 0;
  steps = 0;
  /** What rounding has dropped from t. */
  private lost = 0;

  constructor(readonly end: number) {}

  get done(): boolean {
    return this.t >= this.end;
  }

  /** The step to take when `dt` is wanted. */
  fit(dt: number): number {
    return this.remaining <= dt * (1 + SLIVER) ? this.remaining : dt;
  }

  advance(dt: number): void {
    this.steps++;
    const step = dt + this.lost;
    const next = dt >= this.remaining ? this.end : this.t + step;
    this.lost = step - (next - this.t);
    this.t = next;
  }

  private get remaining(): number {
    return this.end - this.t - this.lost;
  }
}
