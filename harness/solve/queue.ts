/** The order in which jobs are solved, and which of them are likely to share their kernels. */

import { isRecord } from "../../support/schema.ts";
import { type Job, steppingSeconds } from "../plan/job.ts";

function without(map: unknown, keys: string[]): unknown {
  return isRecord(map) ? Object.entries(map).filter(([key]) => !keys.includes(key)) : map;
}

/** Equal for jobs that differ only in what kernels mostly leave open. A wrong guess costs a build. */
function familyOf({ solver, setup, motion }: Job): string {
  return JSON.stringify([
    solver,
    motion,
    without(setup, ["mesh", "time", "initial", "norm", "identities"]),
    without(setup.mesh, ["cells"]),
    without(setup.time, ["end", "step", "cfl", "samples"]),
  ]);
}

interface Family {
  /** How long its jobs would step on WebAssembly, until that proves not to repay a build. */
  stake?: number;
}

export class Queue {
  private readonly waiting: Job[];
  private readonly families = new Map<Job, Family>();

  constructor(jobs: readonly Job[]) {
    this.waiting = jobs.toSorted((a, b) => a.cost.seconds - b.cost.seconds);
    // An outside program has no kernels.
    const grouped = Map.groupBy(jobs, (job) => job.solver === "command" ? job : familyOf(job));
    for (const members of grouped.values()) {
      const family = { stake: members.reduce((total, job) => total + steppingSeconds(job), 0) };
      for (const job of members) this.families.set(job, family);
    }
  }

  get length(): number {
    return this.waiting.length;
  }

  /**
   * The longest first, so that the short ones fill the gaps at the end. But while there is other work,
   * none is taken whose kernels are being built by one of the jobs that are `starting`.
   */
  take(starting: readonly Job[]): { job: Job; stake?: number } {
    const { waiting, families } = this, busy = starting.map((job) => families.get(job));
    const [job] = waiting.splice(
      waiting.findLastIndex((job) => !busy.includes(families.get(job))),
      1,
    );
    return { job, stake: families.get(job)!.stake };
  }

  /** A job that ran on WebAssembly spares the rest of its family the question. */
  decline(job: Job): void {
    this.families.get(job)!.stake = undefined;
  }
}
