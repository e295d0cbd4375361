/**
 * The libraries for HDF5 and TIFF are asynchronous, and a bottom is sampled in code that is not. So
 * they run on a thread of their own, which starts with the first such file, and the caller waits.
 */

import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from "node:worker_threads";
import { InputError } from "../../support/errors.ts";
import type { Library, Reply } from "./worker.ts";

/** One call reads one block of a file, which takes well under a second. */
const PATIENCE_SECONDS = 120;

interface Thread {
  worker: Worker;
  port: MessagePort;
  answered: Int32Array;
}

let thread: Thread | undefined;

function start(): Thread {
  const { port1, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL(import.meta.resolve("./worker.ts")), {
    workerData: { port: port2, answered },
    transferList: [port2],
  });
  worker.unref();
  return { worker, port: port1, answered };
}

export function callLibrary<Name extends keyof Library>(
  name: Name,
  ...args: Parameters<Library[Name]>
): Awaited<ReturnType<Library[Name]>> {
  const { worker, port, answered } = thread ??= start();
  Atomics.store(answered, 0, 0);
  worker.postMessage([name, args]);
  // The notice of the last answer may come late, and wake this call too soon.
  while (Atomics.wait(answered, 0, 0, 1000 * PATIENCE_SECONDS) === "ok");
  const reply: Reply | undefined = receiveMessageOnPort(port)?.message;
  if (!reply) {
    void worker.terminate();
    thread = undefined;
    throw new InputError(
      `${args[0]} gave no answer in ${PATIENCE_SECONDS} s; if it is damaged, copy it again`,
    );
  }
  const { value, error } = reply;
  if (error) throw error.isInput ? new InputError(error.message) : new Error(error.message);
  return value as Awaited<ReturnType<Library[Name]>>;
}
