/**
 * Starting helper threads. Deno takes a whole second over a worker that a worker starts, and 30 ms over
 * one that the main thread does. So a run in a worker has the main thread start its helpers.
 */

import type { WorkerInit } from "./mailbox.ts";

const spare: Worker[] = [];

function newHelper(): Worker {
  return new Worker(import.meta.resolve("./helper.ts"), { type: "module" });
}

/** Makes some ready while runs set up. Disposing of them ends those that were not taken. */
export function spareHelpers(count: number): Disposable {
  while (spare.length < count) spare.push(newHelper());
  return { [Symbol.dispose]: () => spare.splice(0).forEach((worker) => worker.terminate()) };
}

/** It ends by itself when its run does. */
export function startHelper(init: WorkerInit): Worker {
  const worker = spare.pop() ?? newHelper();
  worker.postMessage(init);
  return worker;
}

/** A worker replaces `start` with a message to the main thread. */
export const helpers: { start(init: WorkerInit): void } = { start: startHelper };
