/** Fixtures, format 1: the metrics of an experiment's runs, and samples of their final fields. */

import { z } from "zod";
import { messageOf } from "../support/errors.ts";
import { exists, readText, writeAtomically } from "../support/files.ts";
import { listOf, named } from "../support/lists.ts";
import { conform, object } from "../support/schema.ts";
import type { MeasuredRun } from "./checks/check.ts";
import { displayPath, formatKey } from "./source.ts";

const FIXTURE_FORMAT = 1;
const SAMPLES = 24;

const FixtureRun = object({
  parameters: z.record(z.string(), z.unknown()),
  metrics: z.record(z.string(), z.number()),
  samples: z.record(z.string(), z.array(z.number())),
});
export type FixtureRun = z.infer<typeof FixtureRun>;

const Fixture = object({
  format: z.literal(FIXTURE_FORMAT, "this version reads fixtures of format 1; upgrade Stillwater"),
  /** Why it was last written. */
  reason: z.string(),
  runs: z.array(FixtureRun),
});

/** The runs that a file holds, or why it cannot be used. */
export type StoredFixture =
  & { file: string }
  & ({ runs: FixtureRun[]; flaw?: undefined } | { runs?: undefined; flaw: string });

/** Steps of the golden ratio spread the samples over both the elements and the nodes within them. */
export function samplePoints(count: number): number[] {
  if (count <= SAMPLES) return listOf(count, (i) => i);
  return listOf(SAMPLES, (i) => Math.floor((i + 0.5) * (Math.sqrt(5) - 1) / 2 % 1 * count));
}

export function fixtureOf(
  { parameters, metrics, solution: { state, final } }: MeasuredRun,
): FixtureRun {
  return {
    parameters,
    metrics: Object.fromEntries(
      Object.entries(metrics).flatMap(([name, { value, brittle }]) =>
        brittle ? [] : [[name, value]]
      ),
    ),
    samples: named(
      state,
      state.map((name) => samplePoints(final[name].length).map((point) => final[name][point])),
    ),
  };
}

export function readFixture(path: string): StoredFixture {
  const file = displayPath(path);
  if (!exists(path)) return { file, flaw: "there is none" };
  try {
    const { value, flaws } = conform(Fixture, JSON.parse(readText(path)));
    return flaws
      ? { file, flaw: `${formatKey(flaws[0].key)}: ${flaws[0].message}` }
      : { file, runs: value.runs };
  } catch (error) {
    return { file, flaw: `it is not JSON (${messageOf(error)})` };
  }
}

/** One line for each metric and each variable's samples, so that a diff shows what moved. */
export function writeFixture(path: string, runs: readonly MeasuredRun[], reason: string): void {
  const fixture = Fixture.parse({ format: FIXTURE_FORMAT, reason, runs: runs.map(fixtureOf) });
  const text = JSON.stringify(fixture, null, 1).replace(
    /\[\n[-+\d.e,\s]+\]/g,
    (list) => list.replace(/\s+/g, ""),
  );
  writeAtomically(path, `${text}\n`);
}
