import { Command } from "commander";
import { type FileAccount, formatProblem } from "../harness/formats/results.ts";
import { validate } from "../harness/validate.ts";
import { plain, warnSkipped } from "./terminal.ts";

function linesOf({ key, file, facts }: FileAccount): string[] {
  const lines = Object.entries(facts).map(([name, text]) => `    ${name.padEnd(15)} ${text}`);
  return [`  ${key}: ${file}`, ...lines];
}

export const validateCommand: Command = new Command("validate")
  .description("check experiment files without running them")
  .argument("<targets...>", "files, folders, solvers or ids")
  .action(async (targets: string[]) => {
    for (const { id, problems, files = [] } of await validate(targets, warnSkipped)) {
      if (problems.length === 0) console.log(`valid   ${plain(id)}`);
      else Deno.exitCode = 2;
      for (const problem of problems) console.error(plain(formatProblem(problem)));
      for (const line of files.flatMap(linesOf)) console.log(plain(line));
    }
  });
