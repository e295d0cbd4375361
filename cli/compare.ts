import { Command } from "commander";

export const compareCommand: Command = new Command("compare")
  .description("say what changed between two results, as Markdown for a pull request")
  .argument("<old>", "a folder that holds a results.json")
  .argument("<new>", "another")
  .option("--all", "list every change, however many")
  .action(async (older: string, newer: string, options: { all?: true }) => {
    // Loaded here, so that other commands start without them.
    const { compare } = await import("../harness/compare.ts");
    const { markdownOfComparison } = await import("../reports/comparison.ts");
    const found = compare(older, newer);
    console.log(markdownOfComparison(found, options).trimEnd());
    Deno.exitCode = found.exitCode;
  });
