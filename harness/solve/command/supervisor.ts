/**
 * Programs are watched from a thread of their own. The main one may be busy for seconds with another
 * run's output, which would count in a program's time, against its limit, and would block its printing.
 */

import { Worker } from "node:worker_threads";
import { atExit, killFamily } from "./family.ts";
import type { Exit, Launch } from "./process.ts";
import type { Order, Reply } from "./supervisor_thread.ts";

const waiting = new Map<number, PromiseWithResolvers<Exit>>();
let worker: Worker | undefined, orders = 0;

function start(): Worker {
  return new Worker(new URL(import.meta.resolve("./supervisor_thread.ts")))
    .on("message", ({ id, exit }: Reply) => waiting.get(id)?.resolve(exit))
    .on("error", (error) => {
      worker = undefined;
      for (const { reject } of waiting.values()) reject(error);
    });
}

export async function supervise(words: string[], launch: Launch): Promise<Exit> {
  const id = orders++, leader = new Int32Array(new SharedArrayBuffer(4));
  const answer = Promise.withResolvers<Exit>();
  const cancel = atExit(() => Atomics.load(leader, 0) && killFamily(Atomics.load(leader, 0)));
  waiting.set(id, answer);
  (worker ??= start()).ref();
  worker.postMessage({ id, words, launch, leader } satisfies Order);
  try {
    return await answer.promise;
  } finally {
    cancel();
    waiting.delete(id);
    if (waiting.size === 0) worker?.unref();
  }
}
