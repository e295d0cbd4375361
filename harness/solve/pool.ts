/** Solving many jobs on this machine's cores. */

import { availableParallelism, totalmem } from "node:os";
import { spareHelpers, startHelper } from "../../kernels/mod.ts";
import { lazily } from "../../support/lazy.ts";
import { failed, type Outcome } from "../common/measurement.ts";
import type { Job } from "../plan/job.ts";
import { type Assignment, PROGRESS, PROGRESS_STEPS, type Reply, THREADS } from "./assignment.ts";
import { type Checkpointing, removeStrays } from "./checkpoint/folder.ts";
import { Queue } from "./queue.ts";
import type { BackendChoice, SolveOptions } from "./solve.ts";

export interface Watcher {
  /** `progress` tells at any time how much of the job is done, from 0 to 1. */
  started?(job: Job, progress: () => number): void;
  /** News of a job that is under way. */
  noted?(job: Job, text: string): void;
  finished(job: Job, outcome: Outcome): void;
}

/** Solves every job, telling the watcher of each. A job that fails has a failed outcome. */
export type Executor = (jobs: readonly Job[], watcher: Watcher) => Promise<void>;

export interface PoolOptions {
  backend: BackendChoice;
  /** Runs at once. By default, as many as keep the cores busy. */
  jobs?: number;
  /** Within a run. By default 1, and more as other runs end and leave cores idle. */
  threads?: number;
}

/** Shorter runs end before a second thread is ready. */
const WORTH_THREADS = 0.5;

/** A worker takes about this long to start. */
const WORTH_WORKERS = 0.4;

/** A call whose runs are cached, or are all left to workers, does without this code. */
async function solveHere(job: Job, options: SolveOptions): Promise<Outcome> {
  const { solve } = await lazily<typeof import("./solve.ts")>(import.meta, "./solve.ts");
  return solve(job, options);
}

function ask(
  worker: Worker,
  assignment: Assignment,
  note: (text: string) => void,
): Promise<Outcome> {
  return new Promise((resolve) => {
    const helpers: Worker[] = [];
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (typeof data === "string") note(data);
      else if ("helper" in data) helpers.push(startHelper(data.helper));
      else resolve(data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      for (const helper of helpers) helper.terminate();
      const backend = assignment.backend === "auto" ? "wasm" : assignment.backend;
      resolve(failed({ cause: "other", message: `the worker stopped: ${event.message}` }, backend));
    };
    worker.postMessage(assignment);
  });
}

export function pool(
  { backend, jobs: atOnce, threads }: PoolOptions,
  checkpointing?: Checkpointing,
): Executor {
  return async (jobs, watcher) => {
    const queue = new Queue(jobs);
    const cores = availableParallelism();
    const largest = jobs.reduce((most, { cost }) => Math.max(most, cost.bytes), 1);
    // A run holds about as much again on the host as in its arrays, and as much again in its outcome.
    const fitting = Math.floor(totalmem() / (4 * largest));
    const lanes = Math.min(
      jobs.length,
      atOnce ?? Math.max(1, Math.min(fitting, Math.floor(cores / (threads ?? 1)))),
    );
    const brief = jobs.reduce((total, { cost }) => total + cost.seconds, 0) < WORTH_WORKERS;
    const wanted = threads ? lanes * (threads - 1) : atOnce ? 0 : cores - lanes;
    // A run takes no more threads than it has work for, so only a few are made ready.
    using _spare = spareHelpers(brief ? 0 : Math.min(wanted, 3));
    const running = new Map<Job, Int32Array>();

    function shareCores(): void {
      if (threads !== undefined || atOnce !== undefined || queue.length > 0) return;
      const long = [...running].filter(([job]) => job.cost.seconds > WORTH_THREADS);
      const idle = Math.max(0, cores - running.size);
      long.forEach(([, board], i) =>
        Atomics.store(board, THREADS, 1 + Math.floor((idle + long.length - 1 - i) / long.length))
      );
    }

    async function work(): Promise<void> {
      let worker: Worker | undefined;
      try {
        while (queue.length > 0) {
          const starting = [...running].filter(([, board]) => Atomics.load(board, PROGRESS) === 0);
          const { job, stake } = queue.take(starting.map(([job]) => job));
          const board = new Int32Array(new SharedArrayBuffer(8));
          board[THREADS] = threads ?? 1;
          running.set(job, board);
          shareCores();
          watcher.started?.(job, () => Atomics.load(board, PROGRESS) / PROGRESS_STEPS);
          const note = (text: string): void => watcher.noted?.(job, text);
          // An outside program is a process of its own, and needs no thread to wait for it.
          const outcome = brief || job.solver === "command"
            ? await solveHere(job, {
              backend,
              stake,
              threads: () => board[THREADS],
              checkpointing,
              note,
            })
            : await ask(
              worker ??= new Worker(import.meta.resolve("./worker.ts"), { type: "module" }),
              { job, backend, stake, board, checkpointing },
              note,
            );
          running.delete(job);
          if (outcome.backend === "wasm") queue.decline(job);
          shareCores();
          if (outcome.failure?.cause === "other") {
            worker?.terminate();
            worker = undefined;
          }
          watcher.finished(job, outcome);
        }
      } finally {
        worker?.terminate();
      }
    }

    await Promise.all(Array.from({ length: lanes }, work));
    if (checkpointing) removeStrays(checkpointing);
  };
}
