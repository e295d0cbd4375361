/** What the pool sends a worker. A running job reads no messages, so they share a board of integers. */

import type { WorkerInit } from "../../kernels/mod.ts";
import type { Outcome } from "../common/measurement.ts";
import type { Job } from "../plan/job.ts";
import type { Checkpointing } from "./checkpoint/folder.ts";
import type { BackendChoice } from "./solve.ts";

/** Places on the board: the threads that the run may use, and how far it is, in PROGRESS_STEPS. */
export const THREADS = 0, PROGRESS = 1;
export const PROGRESS_STEPS = 10_000;

export interface Assignment {
  job: Job;
  backend: BackendChoice;
  stake?: number;
  board: Int32Array;
  checkpointing?: Checkpointing;
}

/** What a worker sends back: any notes and calls for helper threads, and then the outcome. */
export type Reply = string | { helper: WorkerInit } | Outcome;
