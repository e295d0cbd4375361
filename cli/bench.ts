import { join } from "node:path";
import { Command, Option } from "commander";
import { bench, type BenchOptions, PARTS } from "../bench/mod.ts";
import type { Benchmarks } from "../harness/formats/benchmarks.ts";
import { merge, resultsFile } from "../harness/results/merge.ts";
import { claim, publish } from "../reports/mod.ts";
import { exists, writeAtomically } from "../support/files.ts";
import { figure } from "../support/words.ts";
import { wholeNumber } from "./options.ts";

function table(heading: string[], rows: (string | number)[][]): string[] {
  if (rows.length === 0) return [];
  const cells = [
    heading,
    ...rows.map((row) => row.map((cell) => typeof cell === "number" ? figure(cell) : cell)),
  ];
  const widths = heading.map((_, c) => Math.max(...cells.map((row) => row[c].length)));
  return [
    ...cells.map((row) => row.map((cell, c) => cell.padEnd(widths[c])).join("  ").trimEnd()),
    "",
  ];
}

function linesOf({ cpu, method, steps, volume, targets, skipped }: Benchmarks): string[] {
  return [
    `${cpu}. Times are ns per node and stage. ${method}`,
    "",
    ...table(
      ["solver", "case", "back end", "threads", "processes", "nodes", "ns"],
      steps.map((
        row,
      ) => [
        row.solver,
        row.label,
        row.backend,
        row.threads,
        row.processes ?? 1,
        row.nodes,
        row.nanoseconds,
      ]),
    ),
    ...table(
      ["volume kernel", "N", "split", "standard", "copy"],
      volume.map((row) => [row.backend, row.degree, row.split, row.standard, row.copy]),
    ),
    ...table(
      ["aim", "measured", "target", "met"],
      targets.map((row) => [row.what, row.measured, row.target, row.met ? "yes" : "no"]),
    ),
    ...skipped.map((what) => `Not measured: ${what}`),
  ];
}

export const benchCommand: Command = new Command("bench")
  .description("time every solver and back end beside a baseline in C")
  .option("--out <dir>", "where benchmarks.json goes; a report there gains its page", "out")
  .addOption(new Option("--only <parts...>", "some parts alone").choices(PARTS))
  .option(
    "--nodes <n>",
    "of the cases of esdgsem and custom (default 102400)",
    wholeNumber(1000, 500_000),
  )
  .option("--rounds <n>", "how often each figure is measured (default 3)", wholeNumber(1, 100))
  .option("--seconds <n>", "about how long a run takes (default 2)", wholeNumber(1, 600))
  .option(
    "--against <dir>",
    "another checkout, such as the last release's, to time beside this one",
  )
  .action(async ({ out, ...options }: BenchOptions & { out: string }) => {
    claim(out, { more: ["benchmarks.json"] });
    const benchmarks = await bench({
      ...options,
      onStart: (what) => console.error(`timing ${what}`),
    });
    console.log(linesOf(benchmarks).join("\n"));
    writeAtomically(join(out, "benchmarks.json"), JSON.stringify(benchmarks));
    if (exists(resultsFile(out))) await publish(merge([out]), out);
  });
