import { extname } from "node:path";
import { Command } from "commander";
import { starterOf } from "../harness/plan/starters.ts";
import { InputError } from "../support/errors.ts";
import { exists, writeAtomically } from "../support/files.ts";
import { yaml } from "../support/yaml.ts";

export const newCommand: Command = new Command("new")
  .description("write a commented experiment, or the description of a code, to start from")
  .argument("<solver>", "a solver, or suite for the description of a code")
  .argument("<file>")
  .action((solver: string, file: string) => {
    const starter = starterOf(solver);
    if (exists(file)) throw new InputError(`${file} exists already; choose another name`);
    writeAtomically(
      file,
      extname(file) === ".json" ? `${JSON.stringify(yaml().parse(starter), null, 2)}\n` : starter,
    );
    const next = solver === "suite"
      ? `Describe your code in it, and run: stillwater suite ${file} --allow-commands`
      : `Run it with: stillwater verify ${file}`;
    console.log(`Wrote ${file}. ${next}`);
  });
