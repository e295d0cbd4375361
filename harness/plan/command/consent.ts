/** An experiment file runs a program only where the caller allows it. */

import type { Problem } from "../../formats/results.ts";
import type { Plan } from "../plan.ts";

/** The problem with running this plan unasked, if it runs an outside program. */
export function refuseCommands({ runs, source }: Plan): Problem | undefined {
  if (!runs.some(({ job }) => job.solver === "command")) return undefined;
  return source.problem(
    ["solver"],
    "this runs an outside program; read its key run, and if you trust it pass --allow-commands",
  );
}
