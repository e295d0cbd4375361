/**
 * Reductions. A kernel stores one value per item and column; the host combines them in the order of
 * the items, so that the result depends on neither lanes nor threads.
 */

import type { Cell, ItemArray } from "./arrays.ts";

export type Reduction = "sum" | "min" | "max";

export class Tally<Name extends string = string> {
  readonly names: Name[];

  constructor(readonly array: ItemArray, readonly columns: Readonly<Record<Name, Reduction>>) {
    this.names = Object.keys(columns) as Name[];
  }

  at(name: Name): Cell<ItemArray> {
    return this.array.at(this.names.indexOf(name));
  }

  /** NaN if any item holds one. Sums are compensated. */
  read(name: Name): number {
    const { data, items, lanes, size, owner } = this.array;
    owner.finish();
    const reduction = this.columns[name];
    const sign = reduction === "min" ? -1 : 1;
    let total = 0, lost = 0, extreme = -Infinity;
    const start = this.names.indexOf(name) * lanes;
    for (let first = 0; first < items; first += lanes) {
      const from = start + first * size;
      const to = from + Math.min(lanes, items - first);
      if (reduction === "sum") {
        for (let i = from; i < to; i++) {
          const value = data[i], next = total + value, part = next - total;
          lost += (total - (next - part)) + (value - part);
          total = next;
        }
      } else {
        for (let i = from; i < to; i++) {
          const value = sign * data[i];
          if (value > extreme || value !== value) extreme = value;
        }
      }
    }
    return reduction === "sum" ? total + lost : sign * extreme;
  }
}
