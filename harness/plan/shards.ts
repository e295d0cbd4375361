/** Splitting experiments over several calls. Each call works out the same split by itself. */

import { InputError } from "../../support/errors.ts";

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
}

export function requireShard({ index, count }: Shard): void {
  if (Number.isInteger(index) && Number.isInteger(count) && index >= 1 && index <= count) return;
  throw new InputError(`there is no shard ${index}/${count}; give I/N with I from 1 to N`);
}

/**
 * One shard's items, in their order. The costliest goes first, each to the shard with least so far,
 * which leaves the longest shard within 4/3 of the best possible (Graham 1969).
 */
export function shareOf<T>(
  items: readonly T[],
  costOf: (item: T) => number,
  { index, count }: Shard,
): T[] {
  const loads = new Array<number>(Math.min(count, items.length)).fill(0), own = new Set<T>();
  const costs = items.map((item) => ({ item, cost: costOf(item) }));
  for (const { item, cost } of costs.sort((a, b) => b.cost - a.cost)) {
    const lightest = loads.indexOf(Math.min(...loads));
    loads[lightest] += cost;
    if (lightest === index - 1) own.add(item);
  }
  return items.filter((item) => own.has(item));
}
