import { Command } from "commander";
import { formatProblem } from "../harness/formats/results.ts";
import { validate } from "../harness/validate.ts";
import { plain, warnSkipped } from "./terminal.ts";

export const validateCommand: Command = new Command("validate")
  .description("check experiment files without running them")
  .argument("<targets...>", "files, folders, solvers or ids")
  .action(async (targets: string[]) => {
    for (const { id, problems } of await validate(targets, warnSkipped)) {
      if (problems.length === 0) console.log(`valid   ${plain(id)}`);
      else Deno.exitCode = 2;
      for (const problem of problems) console.error(plain(formatProblem(problem)));
    }
  });
