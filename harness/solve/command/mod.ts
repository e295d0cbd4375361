/** The solver `command`: any outside program, held to the same checks. */

import { join } from "node:path";
import { Breakdown, InputError } from "../../../support/errors.ts";
import type { FilmOrder } from "../../common/film.ts";
import { failed, type Outcome } from "../../common/measurement.ts";
import { type CommandSetup, outputNames } from "../../plan/command/setup.ts";
import { writeCase } from "./case.ts";
import { TemporaryFolder } from "./family.ts";
import { measure } from "./measure.ts";
import { lastLines } from "./process.ts";
import { Outputs, STDOUT } from "./read/outputs.ts";
import { supervise } from "./supervisor.ts";

/** In a folder that is kept: the command, and what it printed. */
const LOG = "stillwater.log";

/** The run's folder stays if it fails, or with `keep`. Throws InputError for a fault of the setup. */
export async function runCommand(
  setup: CommandSetup,
  keep = false,
  films?: FilmOrder[],
): Promise<Outcome> {
  using folder = new TemporaryFolder(setup.name);
  const { run, env, timeout } = setup, { path } = folder, given = writeCase(path, setup);
  const epsilon = setup.precision === "single" ? 2 ** -23 : Number.EPSILON;
  const capture = outputNames(setup).includes(STDOUT);
  const exit = await supervise(run, { cwd: path, env, timeout, capture, temporary: true });
  const kept = (): string => {
    const log = `${JSON.stringify({ run, env })}\n${exit.printed}`;
    Deno.mkdirSync(path, { recursive: true });
    Deno.writeTextFileSync(join(path, LOG), log);
    return folder.keep();
  };
  try {
    if (exit.fault) throw new InputError(exit.fault);
    const measurement = await measure(new Outputs(path, given, exit.stdout), setup, epsilon, films);
    const outcome = { epsilon, seconds: exit.seconds, cached: false, measurement };
    return { backend: "command", ...outcome, ...keep && { folder: kept() } };
  } catch (error) {
    if (!(error instanceof InputError || error instanceof Breakdown)) throw error;
    // A crash may be a mistyped option. Only a result that is not finite says something of the scheme.
    const cause = error instanceof Breakdown ? "breakdown" : "other";
    const message = `${error.message}. Its folder is kept: ${kept()}${lastLines(exit)}`;
    return { ...failed({ cause, message }, "command"), folder: path };
  }
}
