/** Fixtures, format 1: the metrics of an experiment's runs, and samples of their final fields. */

import { z } from "zod";
import { object } from "../../support/schema.ts";

export const FIXTURE_FORMAT = 1;

const FixtureRun = object({
  parameters: z.record(z.string(), z.unknown()),
  metrics: z.record(z.string(), z.number()),
  samples: z.record(z.string(), z.array(z.number())),
});
export type FixtureRun = z.infer<typeof FixtureRun>;

export const Fixture = object({
  format: z.literal(FIXTURE_FORMAT, "this version reads fixtures of format 1; upgrade Stillwater"),
  /** Why it was last written. */
  reason: z.string(),
  runs: z.array(FixtureRun),
});

/** The runs that a file holds, or why it cannot be used. */
export type StoredFixture =
  & { file: string }
  & ({ runs: FixtureRun[]; flaw?: undefined } | { runs?: undefined; flaw: string });
