/** What the commands that write a report share. */

import { join } from "node:path";
import { Command } from "commander";
import { exitCodeOf, type Results } from "../harness/formats/results.ts";
import { annotationsOf, retract } from "../reports/mod.ts";
import { summaryLines } from "./terminal.ts";

const DEFAULT_OUT = "out";

/** A command with `--out`. Even a call whose options are refused leaves no earlier report there. */
export class ReportingCommand extends Command {
  /** `isInput` tells whether an argument names what the output folder holds, which then stays. */
  constructor(
    name: string,
    private readonly isInput: (word: string, out: string) => boolean = () => false,
  ) {
    super(name);
    this.option("--out <dir>", "where the report goes", DEFAULT_OUT);
  }

  /** Parsing stops at the first bad option, which may come before `--out`. */
  override error(...args: Parameters<Command["error"]>): never {
    const words = this.parent!.args.slice(1).flatMap((word) =>
      word.match(/^(--out)=(.*)/s)?.slice(1) ?? word
    );
    const at = words.lastIndexOf("--out"), out = at < 0 ? DEFAULT_OUT : words.splice(at, 2)[1];
    if (out && !words.some((word) => this.isInput(word, out))) {
      // The process waits for this, and the refusal of the option is all that the user needs to see.
      retract(out).catch(() => {});
    }
    return super.error(...args);
  }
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
