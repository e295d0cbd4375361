/** The few integers of shared memory through which a run invites one helper thread to a sweep. */

import type { Code } from "./code.ts";

/** Places in the mailbox. The sweep is an offset into the memory, and the helper is one part of some. */
export const STATE = 0, SWEEP = 1, PART = 2, PARTS = 3, SLEEPERS = 4;

/** The helper moves the state on from POSTED when it joins, or the run does when the work is done. */
export const IDLE = 0, POSTED = 1, TAKEN = 2, FAILED = 3, CLOSED = 4;

export interface WorkerInit {
  code: Code;
  memory: WebAssembly.Memory;
  mailbox: Int32Array;
  scratch: number;
}

/** Waking takes as long as a small sweep, so a thread spins this long, a millisecond or two, first. */
const SPINS = 200_000;

/** Returns the state once it is no longer `state`. */
export function waitWhile(mailbox: Int32Array, state: number): number {
  for (let spins = 0;; spins++) {
    const now = Atomics.load(mailbox, STATE);
    if (now !== state) return now;
    if (spins < SPINS) continue;
    Atomics.add(mailbox, SLEEPERS, 1);
    Atomics.wait(mailbox, STATE, state);
    Atomics.sub(mailbox, SLEEPERS, 1);
  }
}

export function announce(mailbox: Int32Array, state: number): void {
  Atomics.store(mailbox, STATE, state);
  if (Atomics.load(mailbox, SLEEPERS) > 0) Atomics.notify(mailbox, STATE);
}

export function claim(mailbox: Int32Array, state: number): boolean {
  return Atomics.compareExchange(mailbox, STATE, POSTED, state) === POSTED;
}
