import type { Command } from "commander";
import { merge, resultsFile } from "../harness/results/merge.ts";
import { publish, retract } from "../reports/mod.ts";
import { isBad } from "../reports/verdicts.ts";
import { exists } from "../support/files.ts";
import { announce, ReportingCommand } from "./output.ts";
import { verdictLines } from "./terminal.ts";

function isInput(folder: string, out: string): boolean {
  const files = [folder, out].map(resultsFile);
  return files.every(exists) && Deno.realPathSync(files[0]) === Deno.realPathSync(files[1]);
}

export const reportCommand: Command = new ReportingCommand("report", isInput)
  .description("merge results, such as those of shards, and write their report")
  .argument("<dirs...>", "folders that hold a results.json")
  .action(async (folders: string[], { out }: { out: string }) => {
    if (!folders.some((folder) => isInput(folder, out))) await retract(out);
    const results = merge(folders);
    await publish(results, out);
    for (const one of results.experiments.filter(isBad)) console.log(verdictLines(one).join("\n"));
    announce(results, out);
  });
