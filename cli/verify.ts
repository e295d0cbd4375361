import { Command, Option } from "commander";
import { Code, REPORTING_CODE } from "../harness/common/code.ts";
import { EXPORT_FORMATS, type ExportFormat } from "../harness/results/export/mod.ts";
import { Memos } from "../harness/solve/cache/memos.ts";
import { verify, type VerifyOptions } from "../harness/verify.ts";
import { BACKENDS } from "../kernels/mod.ts";
import { claim, Exports, publishWith, retract } from "../reports/mod.ts";
import { InputError } from "../support/errors.ts";
import { forgetful } from "../support/memo.ts";
import { historyOption, recorderFor } from "./history.ts";
import { interruptible } from "./interrupt.ts";
import { profileOption, shardOption, wholeNumber } from "./options.ts";
import { announce, outOption, verboseOption } from "./output.ts";
import { Progress } from "./progress.ts";

interface Flags extends Omit<VerifyOptions, "slurm" | "export"> {
  out: string;
  verbose?: true;
  history?: string;
  slurm?: true;
  sbatch?: string[];
  export?: ExportFormat;
}

type Work = (targets: string[], options: VerifyOptions) => ReturnType<typeof verify>;

/** Splits at spaces, except within quotes. */
function addWords(text: string, earlier: string[] = []): string[] {
  const words = text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return [...earlier, ...words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"))];
}

async function run(
  work: Work,
  targets: string[],
  flags: Flags,
  signal: AbortSignal,
): Promise<void> {
  const { out, verbose, history, slurm, sbatch, export: format, ...options } = flags;
  if (sbatch && !slurm) throw new InputError("--sbatch needs --slurm; add it");
  const record = await recorderFor(history, out);
  claim(out);
  using held = new DisposableStack();
  signal.addEventListener("abort", () => held.dispose());
  const exports = format && held.use(new Exports(out));
  const listener = held.use(new Progress({ verbose, update: options.update }));
  const results = await work(targets, {
    ...options,
    listener,
    onAccepted: () => retract(out),
    slurm: slurm && { sbatch, signal },
    export: exports && { format, folder: exports.folder },
  });
  listener.close();
  using memos = options.cache === false ? undefined : new Memos(new Code(REPORTING_CODE));
  const memo = memos?.memo ?? forgetful;
  await record(results, (past) => publishWith(memo, results, out, exports, past));
  announce(results, out);
}

/** Gives a command the options of `verify`, and has it report what `work` makes of its targets. */
export function running(command: Command, work: Work): Command {
  return command
    .addOption(outOption())
    .addOption(verboseOption())
    .addOption(historyOption())
    .addOption(profileOption())
    .addOption(
      new Option("--backend <name>", "what runs the kernels").choices(["auto", ...BACKENDS])
        .default(
          "auto",
        ),
    )
    .option("--jobs <n>", "runs at once", wholeNumber(1, 1024))
    .option("--threads <n>", "threads within a run", wholeNumber(1, 1024))
    .addOption(shardOption())
    .option("--slurm", "solve as job arrays on a Slurm cluster")
    .option("--sbatch <options>", "options for sbatch; may be repeated", addWords)
    .option("--no-cache", "solve every run, and keep none")
    .option("--fixtures <dir>", "where the fixtures are")
    .option("--update <reason>", "write the fixtures, and record why")
    .addOption(
      new Option("--export <format>", "write final solutions to OUT/export").choices(
        EXPORT_FORMATS,
      ),
    )
    .option("--allow-commands", "let experiments run outside programs")
    .option("--keep", "keep the folders of outside programs' runs")
    .action((targets: string[], flags: Flags) =>
      interruptible((signal) => run(work, targets, flags, signal))
    );
}

export const verifyCommand: Command = running(
  new Command("verify")
    .description("run experiments, judge them and write the report")
    .argument(
      "[targets...]",
      "files, folders, solvers or ids; by default every shipped experiment",
    ),
  verify,
);
