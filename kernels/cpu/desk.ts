/** The few integers of shared memory through which a run hands work to one helper thread. */

import type { Code } from "./code.ts";

/** Places on the desk. */
export const STATE = 0, KERNEL = 1, TABLE = 2, FIRST = 3, END = 4, SLEEPERS = 5;

/** Whoever moves the state on from POSTED does the work: the helper, or the run if it is first. */
export const IDLE = 0, POSTED = 1, TAKEN = 2, FAILED = 3, CLOSED = 4;

export interface Briefing {
  code: Code;
  memory: WebAssembly.Memory;
  desk: Int32Array;
  scratch: number;
}

/** Sleeping and waking cost about as much as a small kernel, so a thread spins this long first. */
const SPINS = 60_000;

/** Returns the state once it is no longer `state`. */
export function waitWhile(desk: Int32Array, state: number): number {
  for (let spins = 0;; spins++) {
    const now = Atomics.load(desk, STATE);
    if (now !== state) return now;
    if (spins < SPINS) continue;
    Atomics.add(desk, SLEEPERS, 1);
    Atomics.wait(desk, STATE, state);
    Atomics.sub(desk, SLEEPERS, 1);
  }
}

export function announce(desk: Int32Array, state: number): void {
  Atomics.store(desk, STATE, state);
  if (Atomics.load(desk, SLEEPERS) > 0) Atomics.notify(desk, STATE);
}

export function claim(desk: Int32Array, state: number): boolean {
  return Atomics.compareExchange(desk, STATE, POSTED, state) === POSTED;
}
