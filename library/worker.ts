/** The process that makes one call of the library for `caller.ts`. It ends when its input does. */

import { messageOf } from "../support/errors.ts";
import * as api from "./api.ts";
import { Decoder, encode, type Handle, type Thrown, type ToCaller, type ToWorker } from "./wire.ts";

/** In milliseconds, between reports of the runs' progress. */
const PAUSE = 100;

const controllers: AbortController[] = [], awaited = new Map<number, () => void>();
/** The only functions that go to the caller are those that tell a run's progress. */
const gauges = new Map<number, { read(): number; last: number }>();
let turns = 0, ids = 0;

function send(message: ToCaller): void {
  let bytes: Uint8Array = encode(message, (value) => {
    if (typeof value !== "function") return undefined;
    gauges.set(ids, { read: value as () => number, last: 0 });
    return { handle: "function", id: ids++ };
  });
  try {
    while (bytes.length > 0) bytes = bytes.subarray(Deno.stdout.writeSync(bytes));
  } catch {
    // The caller is gone.
    Deno.exit(1);
  }
}

function sendProgress(): void {
  for (const [id, gauge] of gauges) {
    const value = gauge.read();
    if (value !== gauge.last) send({ kind: "progress", id, value: gauge.last = value });
  }
}

function revive({ handle, id }: Handle): unknown {
  if (handle === "signal") return (controllers[id] ??= new AbortController()).signal;
  return (...args: unknown[]) =>
    new Promise<void>((resolve) => {
      awaited.set(turns, resolve);
      sendProgress();
      send({ kind: "callback", id, turn: turns++, args });
    });
}

async function call(name: string, args: unknown[]): Promise<never> {
  setInterval(sendProgress, PAUSE);
  try {
    const work = api[name as keyof typeof api] as (...args: unknown[]) => unknown;
    send({ kind: "result", value: await work(...args) });
  } catch (error) {
    const { name = "Error", stack, key, code } = Object(error) as Partial<Thrown>;
    send({ kind: "error", error: { name, message: messageOf(error), stack, key, code } });
  }
  Deno.exit(0);
}

// Ctrl-C reaches the caller too, and it is the caller's to decide what follows.
Deno.addSignalListener("SIGINT", () => {});
console.log = console.error;

const decoder = new Decoder<ToWorker>(revive);
for await (const chunk of Deno.stdin.readable) {
  for (const message of decoder.push(chunk)) {
    if (message.kind === "abort") controllers[message.id].abort();
    else if (message.kind === "returned") awaited.get(message.turn)!();
    else call(message.name, message.args);
  }
}
// An abort that came last takes effect first: it cancels a cluster's jobs.
setTimeout(() => Deno.exit(1));
