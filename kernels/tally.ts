/**
 * Reductions. A kernel stores one value per item and column, and they are combined in an order that
 * depends on neither lanes nor threads: by the host, after a kernel has merged them if they are many.
 */

import { Sum } from "../support/sum.ts";
import type { Cell, ItemArray } from "./arrays.ts";

export type Reduction = "sum" | "min" | "max";

/** A tally's columns over groups of its items; and after them, what each sum has lost in rounding. */
export interface Merged {
  array: ItemArray;
  /** Brings it up to date. */
  refresh(): void;
}

function addColumn(sum: Sum, { data, items, lanes, size }: ItemArray, column: number): void {
  sum.addRuns(data, items, column * lanes, lanes, lanes * size);
}

/** The largest of the values times `sign`. */
function largestOf({ data, items, lanes, size }: ItemArray, column: number, sign: number): number {
  let largest = -Infinity;
  for (let first = 0, from = column * lanes; first < items; first += lanes, from += lanes * size) {
    for (let i = from, to = from + Math.min(lanes, items - first); i < to; i++) {
      const value = sign * data[i];
      if (value > largest || value !== value) largest = value;
    }
  }
  return largest;
}

export class Tally<Name extends string = string> {
  readonly names: Name[];

  constructor(
    readonly array: ItemArray,
    readonly columns: Readonly<Record<Name, Reduction>>,
    private readonly merged?: Merged,
  ) {
    this.names = Object.keys(columns) as Name[];
  }

  at(name: Name): Cell<ItemArray> {
    return this.array.at(this.names.indexOf(name));
  }

  /** NaN if any item holds one. Sums are compensated, and may take in a second column. */
  read(name: Name, and?: Name): number {
    const { names, merged } = this, { array } = merged ?? this, reduction = this.columns[name];
    merged?.refresh();
    array.owner.finish();
    if (reduction !== "sum") {
      const sign = reduction === "min" ? -1 : 1;
      return sign * largestOf(array, names.indexOf(name), sign);
    }
    const sum = new Sum();
    for (const one of and === undefined ? [name] : [name, and]) {
      addColumn(sum, array, names.indexOf(one));
      if (merged) addColumn(sum, array, names.length + names.indexOf(one));
    }
    return sum.value;
  }
}
