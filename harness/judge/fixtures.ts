/** Reading and writing an experiment's fixture. */

import { formatKey, messageOf } from "../../support/errors.ts";
import { displayPath, exists, readText, writeAtomically } from "../../support/files.ts";
import { conform } from "../../support/schema.ts";
import { fixtureOf } from "../checks/fixture_run.ts";
import type { MeasuredRun } from "../common/measurement.ts";
import { Fixture, FIXTURE_FORMAT, type StoredFixture } from "../formats/fixture.ts";

export function readFixture(path: string): StoredFixture {
  const file = displayPath(path);
  if (!exists(path)) return { file, flaw: "there is none" };
  try {
    const { value, flaws } = conform(Fixture, JSON.parse(readText(path)));
    return flaws
      ? { file, flaw: `${formatKey(flaws[0].key)}: ${flaws[0].message}` }
      : { file, format: value.format, runs: value.runs };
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
