import { Command } from "commander";
import { hasMutants, mergeMutants } from "../harness/mutate/merge.ts";
import { merge, resultsFile } from "../harness/results/merge.ts";
import { publish, publishMutants } from "../reports/mod.ts";
import { exists } from "../support/files.ts";
import { announceMutants, resultsIn } from "./mutate.ts";
import { announce, outOption, verboseOption } from "./output.ts";
import { verdictLines } from "./terminal.ts";

export const reportCommand: Command = new Command("report")
  .description("merge results, such as those of shards, and write their report")
  .argument("<dirs...>", "folders that hold a results.json or a mutants.json")
  .addOption(outOption())
  .addOption(verboseOption())
  .action(async (folders: string[], { out, verbose }: { out: string; verbose?: true }) => {
    const mutated = folders.filter(hasMutants);
    const verified = folders.filter((one) => !hasMutants(one) || exists(resultsFile(one)));
    const results = verified.length > 0 ? merge(verified) : undefined;
    if (mutated.length > 0) {
      const found = mergeMutants(mutated);
      await publishMutants(found, out, results ?? resultsIn(out));
      announceMutants(found, out);
    } else await publish(results!, out);
    if (!results) return;
    for (const one of results.experiments) console.log(verdictLines(one, { verbose }).join("\n"));
    announce(results, out);
  });
