/** A worker of the pool: it solves one job at a time. */

import { helpers } from "../../kernels/mod.ts";
import { type Assignment, PROGRESS, PROGRESS_STEPS, THREADS } from "./assignment.ts";
import { solve } from "./solve.ts";

helpers.start = (helper) => self.postMessage({ helper });

self.onmessage = async (
  { data: { job, backend, stake, board, checkpointing } }: MessageEvent<Assignment>,
): Promise<void> => {
  self.postMessage(
    await solve(job, {
      backend,
      stake,
      checkpointing,
      note: (text) => self.postMessage(text),
      threads: () => Atomics.load(board, THREADS),
      onProgress: (fraction) => Atomics.store(board, PROGRESS, fraction * PROGRESS_STEPS),
    }),
  );
};
