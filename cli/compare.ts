import { Command } from "commander";
import { compare } from "../harness/compare.ts";
import { markdownOfComparison } from "../reports/comparison.ts";

export const compareCommand: Command = new Command("compare")
  .description("say what changed between two results, as Markdown for a pull request")
  .argument("<old>", "a folder that holds a results.json")
  .argument("<new>", "another")
  .option("--all", "list every change, however many")
  .action((older: string, newer: string, options: { all?: true }) => {
    const found = compare(older, newer);
    console.log(markdownOfComparison(found, options).trimEnd());
    Deno.exitCode = found.exitCode;
  });
