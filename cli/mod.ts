/** The command line. */

import { Command, CommanderError } from "commander";
import { VERSION } from "../harness/results/provenance.ts";
import { InputError } from "../support/errors.ts";
import { plain } from "./terminal.ts";

/** A call loads only the command that it names. */
const COMMANDS: Record<string, () => Promise<Command>> = {
  verify: async () => (await import("./verify.ts")).verifyCommand,
  suite: async () => (await import("./suite.ts")).suiteCommand,
  mutate: async () => (await import("./mutate.ts")).mutateCommand,
  report: async () => (await import("./report.ts")).reportCommand,
  compare: async () => (await import("./compare.ts")).compareCommand,
  list: async () => (await import("./list.ts")).listCommand,
  validate: async () => (await import("./validate.ts")).validateCommand,
  new: async () => (await import("./new.ts")).newCommand,
  schema: async () => (await import("./schema.ts")).schemaCommand,
  serve: async () => (await import("./serve.ts")).serveCommand,
  bench: async () => (await import("./bench.ts")).benchCommand,
};

/** Sets the exit code: 0 all holds; 1 a check failed or a run broke down; 2 bad input or usage. */
export async function main(args: string[]): Promise<void> {
  const program = new Command("stillwater").version(VERSION).exitOverride()
    .description("Verifies structure-preserving shallow water schemes.");
  const names = Object.hasOwn(COMMANDS, args[0]) ? [args[0]] : Object.keys(COMMANDS);
  for (const name of names) program.addCommand((await COMMANDS[name]()).exitOverride());
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof InputError) console.error(`error: ${plain(error.message)}`);
    else if (!(error instanceof CommanderError)) throw error;
    Deno.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  }
}
