/**
 * The library for a program that cannot load it: one in Node, or in Deno under a configuration of its
 * own. Each call starts `worker.ts`, in the folder and the environment of that moment. This file and
 * what it imports run in Node 20.
 */

import type { Buffer } from "node:buffer";
import { spawn, spawnSync } from "node:child_process";
import { Mutants, scoresOf } from "../harness/formats/mutants.ts";
import { exitCodeOf, Results } from "../harness/formats/results.ts";
import type { Job } from "../harness/plan/job.ts";
import type { Listener } from "../harness/verify.ts";
import { InputError } from "../support/errors.ts";
import type * as Api from "./api.ts";
import { Decoder, encode, type Thrown, type ToCaller } from "./wire.ts";

/** As `launchOf` in bin/launch.js gives it. */
export interface Launch {
  program: string;
  args: string[];
  env: Record<string, string>;
  explain(error: Error): string;
}

type Callback = (...args: unknown[]) => unknown;

/** Its methods alone, bound to it. A job is the same object in every event, as it is without a copy. */
function forwarded(listener: Listener): Record<keyof Listener, unknown> {
  const jobs = new Map<string, Job>();
  const same = (job: Job): Job => jobs.get(job.key) ?? jobs.set(job.key, job).get(job.key)!;
  const { planned, started, finished, judged, noted } = listener;
  const ofJob = (method: unknown) => (job: Job, ...rest: unknown[]) =>
    (method as Callback).call(listener, same(job), ...rest);
  return {
    planned: planned && ((all: Job[]) => planned.call(listener, all.map(same))),
    started: started && ofJob(started),
    finished: finished && ofJob(finished),
    judged: judged?.bind(listener),
    noted: noted?.bind(listener),
  };
}

function errorOf({ name, message, key, ...rest }: Thrown): Error {
  if (name === "InputError") return new InputError(message, key);
  const Kind = [TypeError, RangeError, SyntaxError].find((one) => one.name === name) ?? Error;
  return Object.assign(new Kind(message), { name }, rest);
}

/** One call: what is sent for it, and what has come back. */
class Call {
  readonly request: Buffer;
  readonly signals: AbortSignal[] = [];
  private readonly callbacks: Callback[] = [];
  private readonly progress: number[] = [];
  private readonly decoder = new Decoder<ToCaller>(({ id }) => () => this.progress[id] ?? 0);
  private end?: { value: unknown } | { error: unknown };

  constructor(private readonly name: string, given: unknown[]) {
    const args = given.map((one) => {
      const { listener } = Object(one) as { listener?: Listener };
      return listener ? { ...one as object, listener: forwarded(listener) } : one;
    });
    this.request = encode({ kind: "call", name, args }, (value) => {
      if (value instanceof AbortSignal) {
        return { handle: "signal", id: this.signals.push(value) - 1 };
      }
      if (typeof value !== "function") return undefined;
      return { handle: "function", id: this.callbacks.push(value as Callback) - 1 };
    });
  }

  /** Makes the callbacks that these bytes ask for, and gives what each returned. */
  *receive(bytes: Uint8Array): Generator<[turn: number, returned: unknown]> {
    for (const message of this.decoder.push(bytes)) {
      if (this.end) return;
      if (message.kind === "result") this.end = { value: message.value };
      else if (message.kind === "error") this.end = { error: errorOf(message.error) };
      else if (message.kind === "progress") this.progress[message.id] = message.value;
      else yield [message.turn, this.callbacks[message.id](...message.args)];
    }
  }

  /** The first failure stands, even if a result has come. */
  fail(error: unknown): void {
    if (!this.end || "value" in this.end) this.end = { error };
  }

  /** Returns or throws as the function did, once its process has ended. */
  outcome(code: number | null, signal: string | null): unknown {
    if (this.end && "value" in this.end) return this.end.value;
    const how = signal ? `was ended by ${signal}` : `ended with exit code ${code}`;
    throw this.end ? this.end.error : new Error(`the process that ran ${this.name}() ${how}`);
  }
}

function callAndWait({ program, args, env, explain }: Launch, call: Call): unknown {
  const { error, stdout, status, signal } = spawnSync(program, args, {
    ...{ env, input: call.request, maxBuffer: Infinity },
    stdio: ["pipe", "pipe", "inherit"],
  });
  if (error && !stdout) throw new Error(explain(error));
  Array.from(call.receive(stdout));
  return call.outcome(status, signal);
}

async function callAndListen(
  { program, args, env, explain }: Launch,
  call: Call,
): Promise<unknown> {
  const worker = spawn(program, args, { env, stdio: ["pipe", "pipe", "inherit"] });
  const closed = new Promise<[number | null, string | null]>((resolve) => {
    worker.on("close", (code, signal) => resolve([code, signal]));
    worker.on("error", (error) => {
      call.fail(new Error(explain(error)));
      resolve([null, null]);
    });
  });
  const send = (bytes: Buffer): unknown => worker.stdin.writable && worker.stdin.write(bytes);
  const stop = (error: unknown): void => {
    call.fail(error);
    worker.stdin.end();
  };
  // A worker that has ended takes no more input; `outcome` says how it ended.
  worker.stdin.on("error", () => {});
  worker.stdout.on("data", (bytes) => {
    try {
      for (const [turn, returned] of call.receive(bytes)) {
        Promise.resolve(returned).then(() => send(encode({ kind: "returned", turn })), stop);
      }
    } catch (error) {
      stop(error);
    }
  });
  send(call.request);
  const listening = new AbortController();
  call.signals.forEach((signal, id) => {
    const abort = (): unknown => send(encode({ kind: "abort", id }));
    if (signal.aborted) abort();
    else signal.addEventListener("abort", abort, { signal: listening.signal });
  });
  const ended = await closed;
  listening.abort();
  return call.outcome(...ended);
}

type Library = typeof Api;
type Later = {
  [Name in keyof Library]: Library[Name] extends (...args: never[]) => Promise<unknown> ? Name
    : never;
}[keyof Library];

export function connect(launch: () => Launch): Library {
  const now = <Name extends Exclude<keyof Library, Later>>(name: Name) =>
    ((...args: unknown[]) => callAndWait(launch(), new Call(name, args))) as Library[Name];
  const later = <Name extends Later>(name: Name) =>
    (async (...args: unknown[]) => await callAndListen(launch(), new Call(name, args))) as Library[
      Name
    ];
  return {
    ...{ exitCodeOf, InputError, Mutants, Results, scoresOf },
    appendHistory: later("appendHistory"),
    compare: now("compare"),
    jsonSchema: now("jsonSchema"),
    list: now("list"),
    markdownOfComparison: now("markdownOfComparison"),
    merge: now("merge"),
    mergeMutants: now("mergeMutants"),
    mutate: later("mutate"),
    publish: later("publish"),
    publishMutants: later("publishMutants"),
    readHistory: now("readHistory"),
    starterOf: now("starterOf"),
    suite: later("suite"),
    validate: later("validate"),
    verify: later("verify"),
  };
}
