/** Whether kernels repay their build, and how hard the compiler is to try. The bits are the same. */

import { LANES } from "../wasm/emit.ts";
import { type Program, workOf } from "../program.ts";
import type { Effort } from "./compiler.ts";

/** A light build takes this long, in the seconds of a run's estimate: to start, and for each value. */
const BUILD = { start: 0.02, register: 1.2e-4 };

/** A full build takes over twice as long, and its code is up to a fifth faster. */
const REPAYS_FULL = 20;

/** A kernel with more values takes four times as long to build in full, and runs no faster for it. */
const LARGEST_IN_FULL = 5000;

/** The share of WebAssembly's time that native code takes. Idle lanes cost as much as busy ones. */
function shareOfTime(programs: readonly Program[], lanes: number): number {
  const work = (width: number): number =>
    programs.reduce((total, { items, body }) => total + Math.ceil(items / width) * workOf(body), 0);
  // An instruction on a wider vector is slower: with 8 busy lanes the share is about a third.
  return 0.7 * Math.sqrt(lanes / LANES) * work(lanes) / work(LANES);
}

/** `stake` is how long WebAssembly would run these kernels. Undefined if it would be done sooner. */
export function effortFor(
  programs: readonly Program[],
  lanes: number,
  stake: number,
): Effort | undefined {
  const sizes = programs.map(({ registers }) => registers);
  const cost = BUILD.start + BUILD.register * sizes.reduce((a, b) => a + b, 0);
  if (stake < Infinity && !(stake * (1 - shareOfTime(programs, lanes)) > cost)) return undefined;
  return stake > REPAYS_FULL * cost && Math.max(...sizes) <= LARGEST_IN_FULL ? "full" : "light";
}
