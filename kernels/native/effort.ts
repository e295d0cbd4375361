/** Whether kernels repay their build, and how hard the compiler is to try. The bits are the same. */

import { LANES } from "../wasm/emit.ts";
import { type Program, workOf } from "../program.ts";
import { type Compiler, findCompiler } from "./compiler.ts";
import type { Effort } from "./library.ts";

/** A light build takes this long, in the seconds of a run's estimate: to start, and for each value. */
const BUILD = { start: 0.02, register: 1.2e-4 };

/** A full build takes over twice as long, and its code is about a fifth faster, also than assembly. */
const REPAYS_FULL = 14;

/** A kernel with more values takes seconds to build in full, and may run no faster for it. */
const LARGEST_IN_FULL = 5000;

/** Fewer seconds than these repay no build, whatever the kernels. */
const LEAST_STAKE = { assembly: 0.004, c: 0.25 };

/** Whether to record kernels for the native back end at all. The shortest runs seek no compiler. */
export function mayRepayBuild(stake: number): boolean {
  const compiler = stake > LEAST_STAKE.assembly ? findCompiler() : undefined;
  return compiler !== undefined && (compiler.assembles || stake > LEAST_STAKE.c);
}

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
  { lanes, assembles }: Pick<Compiler, "lanes" | "assembles">,
  stake: number,
): Effort | undefined {
  const sizes = programs.map(({ registers }) => registers);
  const cost = BUILD.start + BUILD.register * sizes.reduce((a, b) => a + b, 0);
  const repays = stake === Infinity || stake * (1 - shareOfTime(programs, lanes)) > cost;
  const inFull = stake > REPAYS_FULL * cost && Math.max(...sizes) <= LARGEST_IN_FULL;
  if (inFull && repays) return "full";
  return assembles ? "assembly" : repays ? "light" : undefined;
}
