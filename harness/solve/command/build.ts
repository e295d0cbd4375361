/** The key `build`: an outside program is built once in a call, before any of its runs. */

import { failed } from "../../common/measurement.ts";
import type { CommandSetup } from "../../plan/command/setup.ts";
import { type Job, parseSetup } from "../../plan/job.ts";
import type { Executor } from "../pool.ts";
import { lastLines } from "./process.ts";
import { supervise } from "./supervisor.ts";

/** In seconds. A build may take far longer than a run. */
const LEAST_TIMEOUT = 600;

interface Build {
  folder: string;
  setup: CommandSetup;
  jobs: Job[];
}

function buildsOf(jobs: readonly Job[]): Build[] {
  const builds = new Map<string, Build>();
  for (const job of jobs.filter(({ solver, setup }) => solver === "command" && setup.build)) {
    const parsed = parseSetup(job).value, { folder } = job;
    if (!parsed || parsed.solver) continue;
    const { setup } = parsed, key = JSON.stringify([folder, setup.build, setup.env]);
    if (!builds.has(key)) builds.set(key, { folder, setup, jobs: [] });
    builds.get(key)!.jobs.push(job);
  }
  return [...builds.values()];
}

/** Two builds in one folder may write the same file, so each is used before the next is made. */
export function withBuilds(solve: Executor): Executor {
  return async (jobs, watcher) => {
    const builds = buildsOf(jobs), built = new Set(builds.flatMap((build) => build.jobs));
    const queues = [...Map.groupBy(builds, ({ folder }) => folder).values()];
    const ready = jobs.filter((job) => !built.has(job));
    do {
      for (const { folder, setup, jobs } of queues.flatMap((queue) => queue.shift() ?? [])) {
        const timeout = Math.max(LEAST_TIMEOUT, setup.timeout);
        const exit = await supervise(setup.build!, { cwd: folder, env: setup.env, timeout });
        const message = `the build failed: ${exit.fault}${lastLines(exit)}`;
        for (const job of jobs) {
          if (!exit.fault) ready.push(job);
          else {watcher.finished(
              job,
              failed({ cause: "input", key: ["build"], message }, "command"),
            );}
        }
      }
      if (ready.length > 0) await solve(ready.splice(0), watcher);
    } while (queues.some((queue) => queue.length > 0));
  };
}
