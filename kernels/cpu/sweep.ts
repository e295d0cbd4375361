/**
 * A sweep runs several kernels in one pass over memory. A task is one kernel on one chunk of its items,
 * and is run as soon as those that it needs are done, while their values are still in the cache. Any
 * number of threads may join, at any time: whoever finishes the last need of a task goes on with it.
 */

import type { Entry } from "./code.ts";

export interface Task {
  kernel: number;
  /** Where its arguments are listed. */
  table: number;
  /** Its blocks, [first, end). */
  first: number;
  end: number;
  needs: Set<Task>;
}

/**
 * In shared memory a sweep is integers: its length, the number of tasks, and for each task how many it
 * still waits for; then how many it needs, a record for each task, and the lists of their followers.
 */
const COUNT = 1, WAITING = 2, TAKEN = -1;
const KERNEL = 0, TABLE = 1, FIRST = 2, END = 3, FOLLOWERS = 4, FOLLOWERS_END = 5, RECORD = 6;

/** A thread leaves when it has looked at this many tasks in vain, which takes some milliseconds. */
const PATIENCE = 2_000_000;

/** Threads seek work in the order of `tasks`. */
export function encode(tasks: Task[]): number[] {
  const followers = new Map(tasks.map((task) => [task, [] as number[]]));
  tasks.forEach(({ needs }, i) => needs.forEach((need) => followers.get(need)!.push(i)));
  let length = WAITING + tasks.length * (2 + RECORD);
  const records = tasks.flatMap((task) => {
    const { kernel, table, first, end } = task;
    return [kernel, table, first, end, length, length += followers.get(task)!.length];
  });
  const needs = tasks.map(({ needs }) => needs.size);
  return [length, tasks.length].concat(needs, needs, records, [...followers.values()].flat());
}

export function sweepAt(memory: WebAssembly.Memory, offset: number): Int32Array {
  // Another thread may have grown the memory, of which this one's buffer then knows.
  memory.grow(0);
  return new Int32Array(memory.buffer, offset, new Int32Array(memory.buffer, offset, 1)[0]);
}

/** Only while no thread works on it. */
export function reset(sweep: Int32Array): void {
  const count = sweep[COUNT];
  for (let task = 0; task < count; task++) sweep[WAITING + task] = sweep[WAITING + count + task];
}

/** Runs tasks, beginning with those at the share `start` of the way, until none is left to take. */
export function work(sweep: Int32Array, start: number, entry: Entry, scratch: number): void {
  const count = sweep[COUNT];
  let task = Math.floor(start * count);
  // `seen` counts the tasks passed since one that was still to be taken, and `idle` since one was run.
  for (let seen = 0, idle = 0; seen < count && idle < count + PATIENCE; seen++, idle++) {
    const waiting = Atomics.load(sweep, WAITING + task);
    if (waiting !== TAKEN) seen = 0;
    if (waiting === 0) {
      follow(sweep, task, entry, scratch);
      idle = 0;
    }
    task = task + 1 < count ? task + 1 : 0;
  }
}

const ready: number[] = [];

/** Runs a task, and all that become ready through it, unless another thread takes them first. */
function follow(sweep: Int32Array, first: number, entry: Entry, scratch: number): void {
  const records = WAITING + 2 * sweep[COUNT];
  ready[0] = first;
  for (let left = 1; left > 0;) {
    const task = ready[--left], at = records + task * RECORD;
    if (Atomics.compareExchange(sweep, WAITING + task, 0, TAKEN) !== 0) continue;
    entry(sweep[at + KERNEL], sweep[at + TABLE], scratch, sweep[at + FIRST], sweep[at + END]);
    for (let i = sweep[at + FOLLOWERS]; i < sweep[at + FOLLOWERS_END]; i++) {
      if (Atomics.sub(sweep, WAITING + sweep[i], 1) === 1) ready[left++] = sweep[i];
    }
  }
}
