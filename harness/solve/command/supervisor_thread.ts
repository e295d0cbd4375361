/** The thread that starts outside programs and waits for them. */

import { parentPort } from "node:worker_threads";
import { execute, type Exit, type Launch } from "./process.ts";

export interface Order {
  id: number;
  words: string[];
  launch: Launch;
  /** Shared: it gets the program's process id. */
  leader: Int32Array;
}

export interface Reply {
  id: number;
  exit: Exit;
}

parentPort!.on("message", async ({ id, words, launch, leader }: Order) => {
  const exit = await execute(words, launch, (pid) => Atomics.store(leader, 0, pid));
  parentPort!.postMessage({ id, exit } satisfies Reply);
});
