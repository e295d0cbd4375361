import { Command } from "commander";
import { formatProblem, type Profile } from "../harness/formats/results.ts";
import { list } from "../harness/validate.ts";
import { figure } from "../support/words.ts";
import { profileOption } from "./options.ts";
import { plain, warnSkipped } from "./terminal.ts";

export const listCommand: Command = new Command("list")
  .description(
    "list experiments with their estimated cost, in seconds on one thread of WebAssembly",
  )
  .argument("[targets...]", "files, folders, solvers or ids; by default every shipped experiment")
  .addOption(profileOption())
  .action((targets: string[], { profile }: { profile: Profile }) => {
    const listings = list(targets, profile, warnSkipped);
    const total = (what: "runs" | "updates" | "seconds"): number =>
      listings.reduce((sum, one) => sum + one[what], 0);
    const all = {
      id: "total",
      title: "",
      runs: total("runs"),
      updates: total("updates"),
      seconds: total("seconds"),
    };
    const rows = [...listings, all].map((
      { id, title, runs, updates, seconds },
    ) => [id, String(runs), figure(updates, 2), seconds.toFixed(1), title]);
    const width = Math.max(10, ...rows.map(([id]) => id.length));
    for (
      const [id, runs, updates, seconds, title] of [[
        "experiment",
        "runs",
        "updates",
        "seconds",
        "title",
      ], ...rows]
    ) {
      console.log(
        plain(
          `${id.padEnd(width)} ${runs.padStart(5)} ${updates.padStart(8)} ${
            seconds.padStart(8)
          }  ${title}`,
        ).trimEnd(),
      );
    }
    for (const problem of listings.flatMap(({ problems }) => problems)) {
      console.error(plain(formatProblem(problem)));
      Deno.exitCode = 2;
    }
  });
