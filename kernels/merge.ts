/** The kernel that merges a long tally, so that the host, on its one thread, has little left to add. */

import { apply, type Expr } from "../formula/mod.ts";
import { doublesOf } from "../support/lists.ts";
import type { Cell, ItemArray, Links } from "./arrays.ts";
import type { KernelBuilder } from "./builder.ts";
import { stride } from "./index.ts";
import type { Reduction } from "./tally.ts";

/** Items are dealt out among DEALT groups in turn, so that lanes are neighbours, until each has GROUP. */
export const GROUP = 32;
const DEALT = 8;

export function groupsOf(items: number): number {
  return Math.ceil(items / (GROUP * DEALT)) * DEALT;
}

/** It may lie beyond the last item. */
export function memberOf(group: number, slot: number): number {
  return (group - group % DEALT) * GROUP + slot * DEALT + group % DEALT;
}

/** [group][slot]: 1 where there is a member. */
export function presenceOf(items: number): Float64Array {
  const isThere = (i: number): number => Number(memberOf(Math.floor(i / GROUP), i % GROUP) < items);
  return doublesOf(groupsOf(items) * GROUP, isThere);
}

/** Adds a term to a sum, and to `lost` what that rounds away. */
export function addExactly(k: KernelBuilder, sum: Cell, lost: Cell, term: Expr): void {
  const minus = (a: Expr, b: Expr): Expr => apply("-", a, b);
  const before = k.load(sum), after = apply("+", before, term), part = minus(after, before);
  k.accumulate(lost, apply("+", minus(before, minus(after, part)), minus(term, part)));
  k.store(sum, after);
}

/** For one group. Where there is no member, `members` leads to another, which no extreme minds. */
export function merge(
  k: KernelBuilder,
  reductions: Reduction[],
  { from, to, present }: Record<"from" | "to" | "present", ItemArray>,
  members: Links,
): void {
  // Columns of one kind in a row are looped over, so that the code is short however many they are.
  reductions.forEach((how, first) => {
    if (reductions[first - 1] === how) return;
    const end = [...reductions, undefined].findIndex((other, c) => c > first && other !== how);
    k.loop([first, end], (c) => {
      const [total, lost] = [
        k.variable({ sum: 0, min: Infinity, max: -Infinity }[how]),
        k.variable(0),
      ];
      k.loop(GROUP, (slot) => {
        const value = k.gather(from, members.at(slot), c);
        if (how === "sum") {
          return addExactly(k, total, lost, apply("select", k.load(present.at(slot)), value, 0));
        }
        const extreme = apply(how, k.load(total), value);
        k.store(total, apply("select", apply("==", value, value), extreme, value));
      });
      k.store([to.at(c), to.at(stride(c, 1, reductions.length))], k.load([total, lost]));
    });
  });
}
