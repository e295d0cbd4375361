/** What the pool sends a worker. A running job reads no messages, so they share a board of integers. */

import type { Job } from "../plan/job.ts";
import type { BackendChoice } from "./solve.ts";

/** Places on the board: the threads that the run may use, and how far it is, in PROGRESS_STEPS. */
export const THREADS = 0, PROGRESS = 1;
export const PROGRESS_STEPS = 10_000;

export interface Assignment {
  job: Job;
  backend: BackendChoice;
  board: Int32Array;
}
