/** Tasks on workers, through a cache of their own, so that mutants do not crowd out real runs. */

import { join } from "node:path";
import { sha256 } from "../../support/files.ts";
import { cacheFolder } from "../../support/places.ts";
import { Code, computingCode } from "../common/code.ts";
import { failed } from "../common/measurement.ts";
import { hasItsData } from "../solve/cache/mod.ts";
import { cacheLimit, Store } from "../solve/cache/store.ts";
import type { Answer, Task } from "./task.ts";

const OWN_CODE = ["harness/mutate/tapping.ts", "harness/mutate/worker.ts"];

/** There is a worker for each task under way, so the caller decides how many there are. */
export class Runner {
  private readonly store?: Store<Answer>;
  private readonly code = new Map<string, Code>();
  private readonly idle: Worker[] = [];
  private readonly all = new Set<Worker>();

  constructor(solvers: readonly string[], cache: boolean) {
    if (!cache) return;
    this.store = new Store(join(cacheFolder(), "mutants"), cacheLimit() / 2);
    for (const id of solvers) this.code.set(id, new Code([...computingCode(id), ...OWN_CODE]));
  }

  /** A task that outlasts `seconds` is stopped, and has no outcome. */
  async run(task: Task, seconds?: number): Promise<Answer> {
    const { job, ...how } = task, code = this.code.get(job.solver);
    const runtime = [Deno.version.v8, Deno.build.target, Deno.env.get("STILLWATER_WASM_PRECISION")];
    const name = sha256(JSON.stringify([job.key, how, code?.hash, runtime]));
    const known = this.store?.get(name);
    if (known) return known;
    const answer = await this.ask(task, seconds);
    // A stop by the clock, or an error of no known cause, may be the machine's doing.
    const repeatable = answer.seconds !== seconds && answer.outcome?.failure?.cause !== "other";
    if (repeatable && code?.isUntouched() && hasItsData(job)) this.store!.set(name, answer);
    return answer;
  }

  [Symbol.dispose](): void {
    for (const worker of this.all) worker.terminate();
    this.store?.trim();
  }

  private ask(task: Task, seconds?: number): Promise<Answer> {
    const worker = this.idle.pop() ??
      new Worker(import.meta.resolve("./worker.ts"), { type: "module" });
    this.all.add(worker);
    return new Promise((resolve) => {
      const settle = (answer: Answer, usable: boolean): void => {
        clearTimeout(timer);
        if (usable) this.idle.push(worker);
        else if (this.all.delete(worker)) worker.terminate();
        resolve(answer);
      };
      const timer = seconds && setTimeout(() => settle({ seconds }, false), 1000 * seconds);
      worker.onmessage = ({ data }: MessageEvent<Answer>) => settle(data, true);
      worker.onerror = (event) => {
        event.preventDefault();
        const message = `the worker stopped: ${event.message}`;
        settle({ outcome: failed({ cause: "other", message }, "wasm"), seconds: 0 }, false);
      };
      worker.postMessage(task);
    });
  }
}

/** Works through the items in their order, `lanes` at a time. */
export async function inLanes<T>(
  items: readonly T[],
  lanes: number,
  work: (item: T) => Promise<void>,
): Promise<void> {
  const queue = items.values();
  await Promise.all(Array.from({ length: lanes }, async () => {
    for (const item of queue) await work(item);
  }));
}
