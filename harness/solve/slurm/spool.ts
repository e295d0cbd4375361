/** The folder on the shared file system through which an array gets its jobs and returns outcomes. */

import { join, resolve } from "node:path";
import { attempt } from "../../../support/errors.ts";
import { exists, readText, writeAtomically } from "../../../support/files.ts";
import { cacheFolder } from "../../../support/places.ts";
import type { Outcome } from "../../common/measurement.ts";
import type { Job } from "../../plan/job.ts";
import { readSealed, writeSealed } from "../cache/sealed.ts";
import type { Checkpointing } from "../checkpoint/folder.ts";
import type { BackendChoice } from "../solve.ts";

/** What one task of an array is to do. */
export interface Order {
  jobs: Job[];
  backend: BackendChoice;
  threads?: number;
  cache: boolean;
  checkpoints?: Checkpointing;
  /** The hash of each solver's code when the array was submitted. */
  code: Record<string, string>;
}

/** A spool untouched for as long as this, in milliseconds, was left by a call that was killed. */
const ABANDONED = 30 * 24 * 3600 * 1000;

/** A task that is being cancelled may still write to it. A later call then removes it. */
function remove(folder: string): void {
  attempt(() => Deno.removeSync(folder, { recursive: true }));
}

export class Spool {
  /** How many notes on each job have been collected. */
  private readonly told = new Map<string, number>();

  constructor(readonly folder: string) {}

  static create(): Spool {
    const parent = resolve(cacheFolder(), "slurm");
    for (const { name } of exists(parent) ? Deno.readDirSync(parent) : []) {
      const folder = join(parent, name);
      if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(name)) continue;
      if (exists(folder) && Date.now() - Number(Deno.statSync(folder).mtime) > ABANDONED) {
        remove(folder);
      }
    }
    return new Spool(join(parent, crypto.randomUUID()));
  }

  /** Writes the orders and the batch script. Returns the arguments by which sbatch finds them. */
  prepare(orders: Order[]): { output: string; script: string } {
    orders.forEach((order, task) => writeSealed(join(this.folder, `${task}.order`), order));
    const words = [Deno.execPath(), "run", "-A", join(import.meta.dirname!, "task.ts"), this.folder]
      .map((word) => `'${word.replaceAll("'", `'\\''`)}'`);
    const script = join(this.folder, "task.sh");
    writeAtomically(script, `#!/bin/sh\nNO_COLOR=1 exec ${words.join(" ")}\n`);
    return { output: `--output=${join(this.folder.replaceAll("%", "%%"), "%a.log")}`, script };
  }

  order(task: number): Order | undefined {
    return readSealed(join(this.folder, `${task}.order`));
  }

  deliver({ key }: Job, outcome: Outcome): void {
    writeSealed(join(this.folder, key), outcome);
  }

  /** Passes on news of a job that is under way. */
  tell({ key }: Job, text: string): void {
    let n = 0;
    while (exists(join(this.folder, `${key}.${n}`))) n++;
    attempt(() => writeSealed(join(this.folder, `${key}.${n}`), text));
  }

  /** What has been told of the jobs since the last call, and the outcomes of those that have one. */
  *collect(jobs: readonly Job[]): Generator<[Job, string | Outcome]> {
    // One listing costs a network file system less than a question for each job.
    const names = new Set([...Deno.readDirSync(this.folder)].map(({ name }) => name));
    const read = <T>(name: string): T | undefined =>
      names.has(name) ? readSealed<T>(join(this.folder, name)) : undefined;
    for (const job of jobs) {
      for (let n = this.told.get(job.key) ?? 0, text; (text = read<string>(`${job.key}.${n}`));) {
        this.told.set(job.key, ++n);
        yield [job, text];
      }
      const outcome = read<Outcome>(job.key);
      if (outcome) yield [job, outcome];
    }
  }

  /** The last lines that a task printed; undefined if it has no log. */
  lastWords(task: number): string | undefined {
    const log = join(this.folder, `${task}.log`);
    return exists(log) ? readText(log).trim().split("\n").slice(-5).join(" | ") : undefined;
  }

  [Symbol.dispose](): void {
    remove(this.folder);
  }
}
