import { Command } from "commander";
import { hasMutants, mergeMutants } from "../harness/mutate/merge.ts";
import { merge, resultsFile } from "../harness/results/merge.ts";
import { claim, publish, publishMutants } from "../reports/mod.ts";
import { InputError } from "../support/errors.ts";
import { exists } from "../support/files.ts";
import { historyOption, recorderFor } from "./history.ts";
import { announceMutants, resultsIn } from "./mutate.ts";
import { announce, outOption, verboseOption } from "./output.ts";
import { verdictLines } from "./terminal.ts";

interface Flags {
  out: string;
  verbose?: true;
  history?: string;
}

export const reportCommand: Command = new Command("report")
  .description("merge results, such as those of shards, and write their report")
  .argument("<dirs...>", "folders that hold a results.json or a mutants.json")
  .addOption(outOption())
  .addOption(verboseOption())
  .addOption(historyOption())
  .action(async (folders: string[], { out, verbose, history }: Flags) => {
    const record = await recorderFor(history, out);
    const mutated = folders.filter(hasMutants);
    const verified = folders.filter((one) => !hasMutants(one) || exists(resultsFile(one)));
    const results = verified.length > 0 ? merge(verified) : undefined;
    const found = mutated.length > 0 ? mergeMutants(mutated) : undefined;
    if (results) {
      // A report that is refused adds no line.
      claim(out);
      await record(
        results,
        (past) =>
          found
            ? publishMutants(found, out, results, past)
            : publish(results, out, undefined, past),
      );
    } else if (history === undefined) await publishMutants(found!, out, resultsIn(out));
    else throw new InputError("--history records verdicts; name a folder with a results.json too");
    if (found) announceMutants(found, out);
    if (!results) return;
    for (const one of results.experiments) console.log(verdictLines(one, { verbose }).join("\n"));
    announce(results, out);
  });
