/** What the pages of history share. */

import type { VNode } from "preact";
import { type Call, type Letter, LETTERS } from "../../harness/formats/history.ts";
import { count } from "../../support/words.ts";
import type { Strand, Track } from "../timeline/tracks.ts";
import { labelOf } from "../timeline/words.ts";

export function Commit({ call }: { call: Call }): VNode {
  return call.commit ? <code title={call.commit}>{labelOf(call)}</code> : <>{labelOf(call)}</>;
}

/** A worse verdict stands taller, so that none rests on colour. */
const HEIGHTS: Record<Letter, number> = { p: 1, d: 2, i: 3, f: 4, e: 4 };

/** The verdict in each of so many calls, from left to right, with a gap where it was not run. */
export function Strip(
  { of: { calls, rows }, length }: { of: Strand | Track; length: number },
): VNode {
  const paths = new Map<Letter, string>(), totals = new Map<Letter, number>();
  for (let from = 0, to = 1; to <= calls.length; to++) {
    const letter = rows[from][1], width = to - from;
    if (rows[to]?.[1] === letter && calls[to] === calls[to - 1] + 1) continue;
    const bar = `M${calls[from]} 4h${width}v-${HEIGHTS[letter]}h-${width}z`;
    paths.set(letter, (paths.get(letter) ?? "") + bar);
    totals.set(letter, (totals.get(letter) ?? 0) + width);
    from = to;
  }
  const label = [...totals].map(([letter, n]) => `${LETTERS[letter]} in ${count(n, "call")}`);
  return (
    <svg class="strip" viewBox={`0 0 ${length} 4`} preserveAspectRatio="none" role="img">
      <title>{label.join(", ")}</title>
      {[...paths].map(([letter, d]) => <path key={letter} class={LETTERS[letter]} d={d} />)}
    </svg>
  );
}
