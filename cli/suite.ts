import { Command } from "commander";
import { suite } from "../harness/suite.ts";
import { running } from "./verify.ts";

function addNames(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(",").map((name) => name.trim())];
}

export const suiteCommand: Command = running(
  new Command("suite")
    .description("run the standard cases on solvers or described codes, and write their scorecard")
    .argument("<targets...>", "shipped solvers, or files that describe codes")
    .option("--only <cases>", "the cases to run, with commas between", addNames),
  suite,
);
