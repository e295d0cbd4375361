/** What a task of the array runs: `deno run -A task.ts SPOOL`. */

import { Code, computingCode } from "../../common/code.ts";
import { hasItsData, withCache } from "../cache/mod.ts";
import { pool } from "../pool.ts";
import { Spool } from "./spool.ts";

function refuse(why: string): never {
  console.error(why);
  Deno.exit(1);
}

const spool = new Spool(Deno.args[0]);
const { jobs, backend, threads, cache, checkpoints, code } =
  spool.order(Number(Deno.env.get("SLURM_ARRAY_TASK_ID"))) ??
    refuse(`${spool.folder} cannot be read here; set STILLWATER_CACHE to a shared folder`);

// A task may wait in the queue for days.
if (Object.entries(code).some(([solver, hash]) => new Code(computingCode(solver)).hash !== hash)) {
  refuse("the code has changed since the array was submitted");
}
if (!jobs.every(hasItsData)) refuse("a data file has changed, or cannot be read on this node");

const solve = pool({
  backend,
  jobs: 1,
  threads: threads ?? Number(Deno.env.get("SLURM_CPUS_PER_TASK") ?? 1),
}, checkpoints && { ...checkpoints, since: performance.timeOrigin });
// With its runs in the cache, a task is of use even if the call that submitted it is gone.
await (cache ? withCache(solve, backend) : solve)(jobs, {
  noted: (job, text) => spool.tell(job, text),
  finished: (job, outcome) => spool.deliver(job, outcome),
});
