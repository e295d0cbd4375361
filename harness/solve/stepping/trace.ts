/** One quantity in time: its ends and extremes over every sample, and a thinned copy for drawing. */

import { thin } from "../../../support/curves.ts";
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

  /**
   * As a chart can show it; the ends have six digits, which is why totals are traced as changes. A
   * curve that may be drawn on a logarithmic axis keeps all its points.
   */
  series(logarithmic = false): Series {
    const ended = this.t.at(-1) === this.time;
    const whole = (list: number[], last: number): number[] => ended ? list : [...list, last];
    const t = whole(this.t, this.time), values = whole(this.values, this.last);
    const short = (digits: number) => (value: number) => Number(value.toPrecision(digits));
    const { x, y } = logarithmic || !values.every(Number.isFinite)
      ? { x: t.map(short(4)), y: values.map(short(3)) }
      : thin(t, values);
    const withEnds = (list: number[], all: number[]): number[] =>
      list.with(0, short(6)(all[0])).with(-1, short(6)(all.at(-1)!));
    return { t: withEnds(x, t), values: withEnds(y as number[], values) };
  }
}
