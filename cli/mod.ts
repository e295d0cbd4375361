/** The command line. */

import { Command, CommanderError } from "commander";
import { VERSION } from "../harness/results/provenance.ts";
import { InputError } from "../support/errors.ts";
import { benchCommand } from "./bench.ts";
import { compareCommand } from "./compare.ts";
import { listCommand } from "./list.ts";
import { mutateCommand } from "./mutate.ts";
import { newCommand } from "./new.ts";
import { reportCommand } from "./report.ts";
import { schemaCommand } from "./schema.ts";
import { serveCommand } from "./serve.ts";
import { suiteCommand } from "./suite.ts";
import { plain } from "./terminal.ts";
import { validateCommand } from "./validate.ts";
import { verifyCommand } from "./verify.ts";

const COMMANDS = [
  verifyCommand,
  suiteCommand,
  mutateCommand,
  reportCommand,
  compareCommand,
  listCommand,
  validateCommand,
  newCommand,
  schemaCommand,
  serveCommand,
  benchCommand,
];

/** Sets the exit code: 0 all holds; 1 a check failed or a run broke down; 2 bad input or usage. */
export async function main(args: string[]): Promise<void> {
  const program = new Command("stillwater").version(VERSION).exitOverride()
    .description("Verifies structure-preserving shallow water schemes.");
  for (const command of COMMANDS) program.addCommand(command.exitOverride());
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof InputError) console.error(`error: ${plain(error.message)}`);
    else if (!(error instanceof CommanderError)) throw error;
    Deno.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  }
}
