/** Solving jobs as arrays on a Slurm cluster. */

import { setTimeout as sleep } from "node:timers/promises";
import { count } from "../../../support/words.ts";
import { Code, computingCode } from "../../common/code.ts";
import { failed, type Outcome } from "../../common/measurement.ts";
import type { Job } from "../../plan/job.ts";
import { checkpointsOf, writtenAt } from "../checkpoint/folder.ts";
import type { Executor, PoolOptions, Watcher } from "../pool.ts";
import { arrayLimit, JobArray, QueueFull, requireOptions, type TaskState } from "./cluster.ts";
import { type Order, Spool } from "./spool.ts";

export interface SlurmOptions {
  /** Arguments for sbatch, such as `["--partition=short", "--time=30"]`. */
  sbatch?: readonly string[];
  /** Cancels the array. */
  signal?: AbortSignal;
}

type Options = SlurmOptions & PoolOptions & Pick<Order, "cache" | "checkpoints"> & {
  note(text: string): void;
};

/** Up to this many runs get a task each. Beyond, short ones share a task of up to SHORT seconds. */
const FEW = 64, SHORT = 30;
/** In milliseconds: how long a file may take to show on another node; and Slurm, to answer again. */
const FILE_DELAY = 60_000, OUTAGE = 1_800_000;

/** The jobs of each task, the longest first. */
export function tasksOf(jobs: readonly Job[]): Job[][] {
  const total = jobs.reduce((sum, { cost }) => sum + cost.seconds, 0);
  const room = jobs.length > FEW ? Math.min(SHORT, total / FEW) : 0;
  const tasks: Job[][] = [];
  let load = Infinity;
  for (const job of jobs.toSorted((a, b) => b.cost.seconds - a.cost.seconds)) {
    load += job.cost.seconds;
    if (load < room) tasks.at(-1)!.push(job);
    else {
      tasks.push([job]);
      load = job.cost.seconds;
    }
  }
  return tasks;
}

/** One array, from its submission until each of its jobs has an outcome. */
class Submission {
  private readonly spool = Spool.create();
  private readonly created = Date.now();
  private array?: JobArray;
  /** The task of each job that has no outcome yet. */
  private readonly open = new Map<Job, number>();
  private readonly endedAt = new Map<number, number>();
  private readonly told = new Set(["None"]);
  /** Whether a task that has ended stays in the queue until it is cancelled. */
  private lingers = false;

  constructor(private readonly options: Options, private readonly watcher: Watcher) {}

  submit(orders: Order[]): void {
    const { sbatch = [], jobs: atOnce, threads, note } = this.options;
    const { output, script } = this.spool.prepare(orders);
    this.array = JobArray.submit([
      "--job-name=stillwater",
      output,
      ...threads ? [`--cpus-per-task=${threads}`] : [],
      `--array=0-${orders.length - 1}${atOnce ? `%${atOnce}` : ""}`,
      ...sbatch,
      script,
    ]);
    orders.forEach(({ jobs }, task) => jobs.forEach((job) => this.open.set(job, task)));
    const size = `${count(this.open.size, "run")} in ${count(orders.length, "task")}`;
    note(`Submitted Slurm array ${this.array.id}: ${size}`);
  }

  /** Asks less often as time goes on, to spare a controller that many share. */
  async follow(): Promise<void> {
    const started = Date.now();
    for (let answered = started; this.open.size > 0;) {
      const pause = Math.min(30_000, 500 + (Date.now() - started) / 20);
      await sleep(pause, undefined, { signal: this.options.signal });
      // The states come first: whatever a task had written before it ended is then collected.
      const states = this.array!.tasks();
      for (const [job, news] of this.spool.collect([...this.open.keys()])) {
        if (typeof news === "string") this.watcher.noted?.(job, news);
        else this.finish(job, news);
      }
      if (states) {
        answered = Date.now();
        for (const [job, task] of this.open) this.review(job, task, states.get(task));
      } else if (Date.now() - answered > OUTAGE) {
        this.array!.cancel();
        for (const [job, task] of this.open) this.fail(job, task, "is lost: Slurm does not answer");
      }
    }
  }

  [Symbol.dispose](): void {
    if (this.open.size > 0 || this.lingers) this.array!.cancel();
    this.open.clear();
    this.spool[Symbol.dispose]();
  }

  private review(job: Job, task: number, known?: TaskState): void {
    if (known && !known.ended) {
      this.endedAt.delete(task);
      if (known.state !== "PENDING" || this.told.has(known.reason)) return;
      this.told.add(known.reason);
      return this.options.note(`Slurm array ${this.array!.id} waits: ${known.reason}`);
    }
    this.lingers ||= known?.state === "SPECIAL_EXIT";
    if (!this.endedAt.has(task)) this.endedAt.set(task, Date.now());
    const mayHaveWritten = known
      ? known.state === "COMPLETED"
      : this.spool.lastWords(task) !== undefined;
    if (mayHaveWritten && Date.now() - this.endedAt.get(task)! < FILE_DELAY) return;
    this.fail(job, task, known ? `ended as ${known.state}` : "was cancelled or has left the queue");
  }

  private fail(job: Job, task: number, what: string): void {
    const { backend } = this.options, log = this.spool.lastWords(task);
    const remedy = what.endsWith("FAILED") && log === undefined
      ? `check that the nodes can write to ${this.spool.folder}, or set STILLWATER_CACHE`
      : this.outlook(job, what.endsWith("TIMEOUT"));
    const message = `Slurm task ${this.array!.id}_${task} ${what}, with no result${
      log ? ` (${log})` : ""
    }; ${remedy}`;
    this.finish(job, failed({ cause: "other", message }, backend === "auto" ? "wasm" : backend));
  }

  /** What another call would do for a job whose task has ended early. */
  private outlook(job: Job, timedOut: boolean): string {
    const { checkpoints } = this.options;
    const isNew = (name: string): boolean => writtenAt(checkpoints!.folder, name) > this.created;
    if (checkpoints && checkpointsOf(job, checkpoints.folder).some(isNew)) {
      return "give the same command again, and the run goes on from its checkpoint";
    }
    if (!timedOut) return "the next call tries it again";
    return `it wrote no checkpoint, so raise --time in --sbatch, or ${
      checkpoints ? "lower STILLWATER_CHECKPOINT_SECONDS" : "leave out --no-cache"
    }`;
  }

  private finish(job: Job, outcome: Outcome): void {
    this.open.delete(job);
    this.watcher.finished(job, outcome);
  }
}

/** More tasks than one array may hold go out as several arrays, one after another. */
export function slurm(options: Options): Executor {
  const { backend, threads, cache, checkpoints, sbatch = [], signal } = options;
  requireOptions(sbatch);
  let limit = arrayLimit();
  return async (all, watcher) => {
    const solvers = [...new Set(all.map(({ solver }) => solver))];
    const code = Object.fromEntries(solvers.map((id) => [id, new Code(computingCode(id)).hash]));
    const orders = tasksOf(all).map((jobs): Order => ({
      jobs,
      backend,
      threads,
      cache,
      checkpoints,
      code,
    }));
    while (orders.length > 0) {
      signal?.throwIfAborted();
      using submission = new Submission(options, watcher);
      const size = Math.min(limit, orders.length);
      try {
        submission.submit(orders.slice(0, size));
      } catch (error) {
        // A site's limit on one user's jobs shows only in a refusal.
        if (!(error instanceof QueueFull) || size === 1) throw error;
        limit = Math.ceil(size / 2);
        continue;
      }
      orders.splice(0, size);
      await submission.follow();
    }
  };
}
