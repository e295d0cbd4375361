import { join } from "node:path";
import { Command } from "commander";
import { type Mutant, type Mutants, scoresOf } from "../harness/formats/mutants.ts";
import type { Results } from "../harness/formats/results.ts";
import { mutate, type MutateOptions } from "../harness/mutate.ts";
import { readResults, resultsFile } from "../harness/results/merge.ts";
import { claim, PATHS, publishMutants } from "../reports/mod.ts";
import { exists } from "../support/files.ts";
import { count } from "../support/words.ts";
import { interruptible } from "./interrupt.ts";
import { profileOption, shardOption, wholeNumber } from "./options.ts";
import { outOption } from "./output.ts";
import { inColumns, plain } from "./terminal.ts";

interface Flags extends MutateOptions {
  out: string;
  atLeast?: number;
}

function lineOf({ outcome, site, change, by, message }: Mutant): string {
  return `${outcome.padEnd(10)} ${plain(`${site}: ${change}; ${by ? `by ${by}` : message}`)}`;
}

/** Prints the share killed, for each solver and for all. */
export function announceMutants(found: Mutants, out: string): void {
  const { mutants, population, seed, unusable } = found;
  const rows = scoresOf(found).map(({ solver, killed, survived, equivalent, share }) =>
    [solver, killed, survived, equivalent, share >= 0 ? `${(100 * share).toFixed(1)}%` : "-"]
      .map(String)
  );
  console.log([
    "",
    ...unusable.map((name) => `Not counted, since it fails the right scheme too: ${plain(name)}`),
    `${mutants.length} of ${count(population, "mutant")}, drawn with the seed ${seed}`,
    ...inColumns([["solver", "killed", "survived", "equivalent", "share killed"], ...rows]),
    `Report: ${join(out, PATHS.mutantsPage)}`,
  ].join("\n"));
}

/** The results that a folder already holds, whose report the mutants' page then joins. */
export function resultsIn(out: string): Results | undefined {
  return exists(resultsFile(out)) ? readResults(out) : undefined;
}

async function run(targets: string[], { out, atLeast, ...options }: Flags): Promise<void> {
  claim(out, { more: [PATHS.mutants, PATHS.mutantsPage] });
  // Damaged results are refused now, and not after the work.
  resultsIn(out);
  const found = await mutate(targets, {
    ...options,
    onNote: (text) => console.error(plain(text)),
    onMutant: (mutant) => console.log(lineOf(mutant)),
  });
  await publishMutants(found, out, resultsIn(out));
  announceMutants(found, out);
  if (atLeast && !(100 * scoresOf(found).at(-1)!.share >= atLeast)) {
    console.log(`Fewer than ${atLeast}% were killed.`);
    Deno.exitCode = 1;
  }
}

export const mutateCommand: Command = new Command("mutate")
  .description("make slips in the solvers' formulas, and see which the checks let through")
  .argument("[targets...]", "files, folders, solvers or ids; by default every shipped experiment")
  .addOption(outOption())
  .option("--mutants <n>", "how many to draw (default 100)", wholeNumber(1, 1e6))
  .option("--seed <s>", "of the draw (default 1)", wholeNumber(0, Number.MAX_SAFE_INTEGER))
  .option("--only <texts...>", "draw from the sites that contain one of these")
  .option("--keys <keys...>", "mutate the formulas under these keys of setup, not the source")
  .option("--hang <n>", "times as long as is right at which a run hangs", wholeNumber(2, 1e4))
  .option(
    "--budget <seconds>",
    "let a mutant survive after so many, by estimate",
    wholeNumber(1, 1e9),
  )
  .option("--at-least <percent>", "exit with 1 if a smaller share is killed", wholeNumber(1, 100))
  .addOption(profileOption())
  .option("--jobs <n>", "mutants at once", wholeNumber(1, 1024))
  .addOption(shardOption())
  .option("--no-cache", "solve every run, and keep none")
  .action((targets: string[], flags: Flags) => interruptible(() => run(targets, flags)));
