/** Reading and writing an experiment's fixture. */

import { formatKey, InputError, messageOf } from "../../support/errors.ts";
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

/** Throws InputError if writing a fixture here would replace something else. A damaged one may go. */
export function requireReplaceable(path: string): void {
  if (!exists(path)) return;
  const text = readText(path), format = text.match(/"format":\s*(\d+)/)?.[1];
  const isFixture = readFixture(path).runs ??
    /^(<{7}.*\n)?\s*\{\s*"format":\s*\d+,\s*(<{7}.*\s*)?"reason"/.test(text);
  if (text.trim() === "" || (isFixture && Number(format) <= FIXTURE_FORMAT)) return;
  const what = isFixture ? "a fixture of a later release" : "not a fixture";
  throw new InputError(
    `${
      displayPath(path)
    } is ${what}, and --update would overwrite it; move it, or choose another --fixtures`,
  );
}

/** One line for each metric and each variable's samples, so that a diff shows what moved. */
export function writeFixture(path: string, runs: readonly MeasuredRun[], reason: string): void {
  requireReplaceable(path);
  const fixture = Fixture.parse({ format: FIXTURE_FORMAT, reason, runs: runs.map(fixtureOf) });
  const text = JSON.stringify(fixture, null, 1).replace(
    /\[\n[-+\d.e,\s]+\]/g,
    (list) => list.replace(/\s+/g, ""),
  );
  writeAtomically(path, `${text}\n`);
}
