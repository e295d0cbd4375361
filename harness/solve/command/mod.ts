/** The solver `command`: any outside program, held to the same checks. */

import { Breakdown, InputError } from "../../../support/errors.ts";
import { failed, type Outcome } from "../../common/measurement.ts";
import type { CommandSetup } from "../../plan/command/setup.ts";
import { measure } from "./measure.ts";
import { execute } from "./process.ts";

export async function runCommand(setup: CommandSetup): Promise<Outcome> {
  const folder = Deno.makeTempDirSync({ prefix: "stillwater-" });
  const epsilon = setup.precision === "single" ? 2 ** -23 : Number.EPSILON;
  const started = performance.now();
  const { fault, tail } = await execute(setup.run, folder, setup.timeout);
  const seconds = (performance.now() - started) / 1000;
  try {
    if (fault) throw new InputError(fault);
    return {
      backend: "command",
      epsilon,
      seconds,
      cached: false,
      measurement: measure(folder, setup, epsilon),
    };
  } catch (error) {
    if (!(error instanceof InputError || error instanceof Breakdown)) throw error;
    const last = tail.length > 0 ? `. Its last lines:\n${tail.join("\n")}` : "";
    // A crash may be a mistyped option. Only a result that is not finite says something of the scheme.
    return failed({
      cause: error instanceof Breakdown ? "breakdown" : "other",
      message: error.message + last,
    }, "command");
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}
