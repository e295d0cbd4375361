import { Command } from "commander";
import { merge } from "../harness/results/merge.ts";
import { publish } from "../reports/mod.ts";
import { isBad } from "../reports/verdicts.ts";
import { announce, outOption } from "./output.ts";
import { verdictLines } from "./terminal.ts";

export const reportCommand: Command = new Command("report")
  .description("merge results, such as those of shards, and write their report")
  .argument("<dirs...>", "folders that hold a results.json")
  .addOption(outOption())
  .action(async (folders: string[], { out }: { out: string }) => {
    const results = merge(folders);
    await publish(results, out);
    for (const one of results.experiments.filter(isBad)) console.log(verdictLines(one).join("\n"));
    announce(results, out);
  });
