/** One quantity in time: its ends and extremes over every sample, and a thinned copy for drawing. */

import type { Series } from "../../formats/results.ts";

const MOST_POINTS = 128;

export class Trace {
  first = NaN;
  last = NaN;
  lowest = Infinity;
  highest = -Infinity;
  private time = 0;
  private count = 0;
  private every = 1;
  private t: number[] = [];
  private values: number[] = [];

  add(t: number, value: number): void {
    if (this.count === 0) this.first = value;
    this.last = value;
    this.time = t;
    this.lowest = Math.min(this.lowest, value);
    this.highest = Math.max(this.highest, value);
    if (this.count++ % this.every !== 0) return;
    this.t.push(t);
    if (this.values.push(value) <= MOST_POINTS) return;
    this.t = this.t.filter((_, i) => i % 2 === 0);
    this.values = this.values.filter((_, i) => i % 2 === 0);
    this.every *= 2;
  }

  /** To six digits, which is why totals are traced as changes. */
  series(): Series {
    const ended = this.t.at(-1) === this.time;
    const short = (list: number[], last: number): number[] =>
      (ended ? list : [...list, last]).map((value) => Number(value.toPrecision(6)));
    return { t: short(this.t, this.time), values: short(this.values, this.last) };
  }
}
