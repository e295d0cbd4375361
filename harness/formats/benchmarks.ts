/** benchmarks.json, format 1. Times are nanoseconds per node and stage, all measured in one run. */

import { z } from "zod";

export const Benchmarks = z.object({
  format: z.literal(1),
  started: z.string(),
  cpu: z.string(),
  cores: z.number(),
  versions: z.record(z.string(), z.string()),
  /** How the figures were measured, and what the baseline is. */
  method: z.string(),
  /** Whole runs. `backend` may be "baseline", the plain C. */
  steps: z.array(z.object({
    solver: z.string(),
    /** Such as "N = 3". */
    label: z.string(),
    backend: z.string(),
    threads: z.number(),
    /** This many runs at once, whose work together the time is for. */
    processes: z.number().optional(),
    nodes: z.number(),
    nanoseconds: z.number(),
    /** In the arrays that kernels use. */
    bytesPerNode: z.number().optional(),
  })),
  /** Each a ratio of two of this run's figures, or a size, beside the project's aim for it. */
  targets: z.array(
    z.object({ what: z.string(), measured: z.number(), target: z.string(), met: z.boolean() }),
  ),
  /** The volume kernel alone, after chapter 6 of Wintermeyer's thesis. `copy` moves the same bytes. */
  volume: z.array(z.object({
    backend: z.string(),
    degree: z.number(),
    split: z.number(),
    standard: z.number(),
    copy: z.number(),
  })),
  /** What could not be measured here, and why. */
  skipped: z.array(z.string()),
});
export type Benchmarks = z.infer<typeof Benchmarks>;
