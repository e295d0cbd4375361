/** The option --history, which the commands that write a report share. */

import { relative } from "node:path";
import { Option } from "commander";
import type { History } from "../harness/formats/history.ts";
import type { Results } from "../harness/formats/results.ts";
import { InputError } from "../support/errors.ts";
import { lazily } from "../support/lazy.ts";
import { plain } from "./terminal.ts";

const REPORTS = /^((results|mutants|benchmarks)\.json|index\.html|junit\.xml|summary\.md|report)?$/;
const MOST_NAMED = 10;

export function historyOption(): Option {
  return new Option("--history <file>", "add a line to this file, and report on all of its lines");
}

function warnSkippedLines({ file, skipped }: History): void {
  for (const { line, why } of skipped.slice(0, MOST_NAMED)) {
    console.error(plain(`${file}:${line}: skipped, since ${why}`));
  }
  const rest = skipped.slice(MOST_NAMED).map(({ line }) => line);
  if (rest.length > 0) console.error(plain(`${file}: also skipped the lines ${rest.join(", ")}`));
}

/** Adds the results' line, and has them published. They are even if the line cannot be written. */
type Recorder = (results: Results, publish: (history?: History) => Promise<void>) => Promise<void>;

/** Throws InputError now, and not after the work, if the file cannot be used. */
export async function recorderFor(file: string | undefined, out: string): Promise<Recorder> {
  if (file === undefined) return (_, publish) => publish();
  const { appendHistory, requireHistory } = await lazily<typeof import("../harness/history.ts")>(
    import.meta,
    "../harness/history.ts",
  );
  if (file !== "" && REPORTS.test(relative(out, file))) {
    throw new InputError(`the report needs ${file}; choose another --history`);
  }
  requireHistory(file);
  return async (results, publish) => {
    let history: History | undefined;
    try {
      history = await appendHistory(file, results);
      warnSkippedLines(history);
    } finally {
      await publish(history);
    }
  };
}
