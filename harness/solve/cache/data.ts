/** Nothing is kept under a job's key unless it was computed from the data that the key names. */

import { attempt } from "../../../support/errors.ts";
import { hashOfFile } from "../../../support/hashes.ts";
import type { Job } from "../../plan/job.ts";

/** Whether the data files are still those that were planned with. */
export function hasItsData({ files }: Job): boolean {
  return Object.entries(files).every(([path, hash]) => attempt(() => hashOfFile(path)) === hash);
}
