/** Nothing is kept under a job's key unless it was computed from the data that the key names. */

import { hashOfFile } from "../../../support/hashes.ts";
import type { Job } from "../../plan/job.ts";

/** Whether the data files are still those that were planned with. */
export function hasItsData({ files }: Job): boolean {
  try {
    return Object.entries(files).every(([path, hash]) => hashOfFile(path) === hash);
  } catch {
    return false;
  }
}
