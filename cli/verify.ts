import { join } from "node:path";
import { Command, Option } from "commander";
import { exitCodeOf } from "../harness/results.ts";
import { verify, type VerifyOptions } from "../harness/verify.ts";
import { BACKENDS } from "../kernels/mod.ts";
import { publish, retract } from "../reports/mod.ts";
import { profileOption, wholeNumber } from "./options.ts";
import { Progress } from "./progress.ts";
import { summaryLines } from "./terminal.ts";

export const verifyCommand: Command = new Command("verify")
  .description("run experiments, judge them and write the report")
  .argument("[targets...]", "files, folders, solvers or ids; by default every shipped experiment")
  .option("--out <dir>", "where the report goes", "out")
  .addOption(profileOption())
  .addOption(
    new Option("--backend <name>", "what runs the kernels").choices(["auto", ...BACKENDS]).default(
      "auto",
    ),
  )
  .option("--jobs <n>", "runs at once", wholeNumber(1, 1024))
  .option("--threads <n>", "threads within a run", wholeNumber(1, 1024))
  .option("--no-cache", "solve every run, and keep none")
  .option("--fixtures <dir>", "where the fixtures are")
  .option("--update <reason>", "write the fixtures, and record why")
  .action(async (targets: string[], { out, ...options }: VerifyOptions & { out: string }) => {
    retract(out);
    const results = await (async () => {
      using listener = new Progress();
      return await verify(targets, { ...options, listener });
    })();
    await publish(results, out);
    console.log([...summaryLines(results), `Report: ${join(out, "index.html")}`].join("\n"));
    Deno.exitCode = exitCodeOf(results);
  });
