/** Values that a table gives in time, such as a tide or a hydrograph, as a part of any formula. */

import { type Expr, postOrder, variable } from "../formula/mod.ts";
import { intervalOf } from "./search.ts";

/** At least two rows, at rising times. */
export interface TimeSeries {
  times: Float64Array;
  values: Float64Array;
}

const known = new WeakMap<Expr, TimeSeries>();
let made = 0;

/** A variable that stands for the series at the time t. */
export function seriesVariable(series: TimeSeries): Expr {
  const leaf = variable(`$series${made++}`);
  known.set(leaf, series);
  return leaf;
}

export function seriesOf(node: Expr): TimeSeries | undefined {
  return known.get(node);
}

/** Whether a node is t, or stands for a series. */
export function isTime(node: Expr): boolean {
  return node.name === "t" || known.has(node);
}

/** Linear between the rows. */
export function interpolate({ times, values }: TimeSeries, t: number): number {
  const i = intervalOf(times, t), share = (t - times[i]) / (times[i + 1] - times[i]);
  return values[i] + share * (values[i + 1] - values[i]);
}

/** For some formulas, the values at any time of t and of the series in them. */
export function timeBindings(exprs: readonly Expr[]): (t: number) => Record<string, number> {
  const leaves = postOrder(exprs).filter(seriesOf);
  return (t) => {
    const bindings: Record<string, number> = { t };
    for (const leaf of leaves) bindings[leaf.name!] = interpolate(known.get(leaf)!, t);
    return bindings;
  };
}
