/** A worker that solves one job at a time, with at most one formula altered. */

import { solve } from "../solve/solve.ts";
import { altering, recording } from "./tapping.ts";
import type { Answer, Task } from "./task.ts";

async function perform(task: Task): Promise<Omit<Answer, "seconds">> {
  const { job, survey, alteration, mostSteps = Infinity } = task, reached = new Set<string>();
  using _ = survey ? recording(reached) : alteration && altering(alteration);
  let steps = 0;
  const outcome = await solve(job, {
    backend: "wasm",
    rehearse: survey,
    onProgress() {
      if (++steps > mostSteps) throw new Error("given up");
    },
  });
  return survey ? { reached: [...reached] } : steps > mostSteps ? {} : { outcome };
}

self.onmessage = async ({ data }: MessageEvent<Task>): Promise<void> => {
  const started = performance.now(), answer = await perform(data);
  self.postMessage({ ...answer, seconds: (performance.now() - started) / 1000 });
};
