/**
 * Fixtures: the metrics of an experiment's runs, and samples of their final fields. Every format
 * stays readable. Format 2 has the metrics marked `since: 2`.
 */

import { z } from "zod";
import { object } from "../../support/schema.ts";

export const FIXTURE_FORMAT = 2;

const FixtureRun = object({
  parameters: z.record(z.string(), z.unknown()),
  metrics: z.record(z.string(), z.number()),
  samples: z.record(z.string(), z.array(z.number())),
});
export type FixtureRun = z.infer<typeof FixtureRun>;

export const Fixture = object({
  format: z.literal(
    [1, FIXTURE_FORMAT],
    `this version reads fixtures up to format ${FIXTURE_FORMAT}; upgrade Stillwater`,
  ),
  /** Why it was last written. */
  reason: z.string(),
  runs: z.array(FixtureRun),
});

/** The runs that a file holds, or why it cannot be used. */
export type StoredFixture =
  & { file: string }
  & ({ format: number; runs: FixtureRun[]; flaw?: undefined } | {
    format?: undefined;
    runs?: undefined;
    flaw: string;
  });
