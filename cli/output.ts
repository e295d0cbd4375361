/** What the commands that write a report share. */

import { join } from "node:path";
import { Option } from "commander";
import { exitCodeOf, type Results } from "../harness/formats/results.ts";
import { annotationsOf } from "../reports/mod.ts";
import { summaryLines } from "./terminal.ts";

export function outOption(): Option {
  return new Option("--out <dir>", "where the report goes").default("out");
}

export function verboseOption(): Option {
  return new Option("--verbose", "print a line for every check, and not only for those that fail");
}

/** Prints the totals and any annotations, and sets the exit code. */
export function announce(results: Results, out: string): void {
  const annotations = Deno.env.get("GITHUB_ACTIONS") === "true"
    ? annotationsOf(results, Deno.env.get("GITHUB_WORKSPACE") || Deno.cwd())
    : [];
  const report = `Report: ${join(out, "index.html")}`;
  console.log([...annotations, ...summaryLines(results), report].join("\n"));
  Deno.exitCode = exitCodeOf(results);
}
