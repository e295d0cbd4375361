/** What a worker is asked, and what it answers. */

import type { Outcome } from "../common/measurement.ts";
import type { Job } from "../plan/job.ts";
import type { Alteration } from "./candidate.ts";

export interface Task {
  job: Job;
  /** Only set the run up, and tell which formulas that builds. */
  survey?: boolean;
  alteration?: Alteration;
  /** The run is given up after so many steps. */
  mostSteps?: number;
}

export interface Answer {
  /** None for a survey, nor for a run that was given up. */
  outcome?: Outcome;
  /** The places of the formulas that a survey met. */
  reached?: string[];
  /** With the set-up. */
  seconds: number;
}
