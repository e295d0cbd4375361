/** The command line. */

import { Command, CommanderError } from "commander";
import { VERSION } from "../harness/results/provenance.ts";
import { InputError } from "../support/errors.ts";
import { lazily } from "../support/lazy.ts";
import { plain } from "./terminal.ts";

/** Each is `NAMECommand` in the file NAME.ts. A call loads only the one that it names. */
const COMMANDS = [
  ...["verify", "suite", "mutate", "report", "compare", "list"],
  ...["validate", "new", "schema", "serve", "bench"],
];

async function commandOf(name: string): Promise<Command> {
  return (await lazily<Record<string, Command>>(import.meta, `./${name}.ts`))[`${name}Command`];
}

/** Sets the exit code: 0 all holds; 1 a check failed or a run broke down; 2 bad input or usage. */
export async function main(args: string[]): Promise<void> {
  const program = new Command("stillwater").version(VERSION).exitOverride()
    .description("Verifies structure-preserving shallow water schemes.");
  for (const name of COMMANDS.includes(args[0]) ? [args[0]] : COMMANDS) {
    program.addCommand((await commandOf(name)).exitOverride());
  }
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof InputError) console.error(`error: ${plain(error.message)}`);
    else if (!(error instanceof CommanderError)) throw error;
    Deno.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  }
}
