/** Which formulas of the source each job builds, found by setting runs up and taking no step. */

import type { Job } from "../plan/job.ts";
import { inLanes, type Runner } from "./runner.ts";

/** Jobs that differ only in their cells and their steps build the same formulas. */
function shapeOf({ solver, setup, folder }: Job): string {
  const { mesh, time } = setup as Record<string, Record<string, unknown> | undefined>;
  const plain = { ...setup, mesh: { ...mesh, cells: 0 }, time: { integrator: time?.integrator } };
  return JSON.stringify([solver, folder, plain]);
}

/** By the key of each job. */
export async function reachOf(
  jobs: readonly Job[],
  runner: Runner,
  lanes: number,
): Promise<Map<string, Set<string>>> {
  const reach = new Map<string, Set<string>>();
  await inLanes([...Map.groupBy(jobs, shapeOf).values()], lanes, async (alike) => {
    const job = alike.reduce((a, b) => b.cost.nodes < a.cost.nodes ? b : a);
    const places = new Set((await runner.run({ job, survey: true })).reached);
    for (const { key } of alike) reach.set(key, places);
  });
  return reach;
}
