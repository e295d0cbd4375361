/** Everything that the key `solver` may name: the schemes, and `command`. */

import { SOLVERS } from "../../solvers/registry.ts";
import type { Solver } from "../../solvers/solver.ts";
import { InputError } from "../../support/errors.ts";
import { quote, suggest } from "../../support/words.ts";
import { command } from "./command/solver.ts";
import { SUITE_STARTER } from "./suite/starter.ts";

export const ALL_SOLVERS: ReadonlyMap<string, Solver | typeof command> = new Map<
  string,
  Solver | typeof command
>([
  ...SOLVERS,
  [command.id, command],
]);

/** A commented experiment file for a solver, which passes as it stands; for `suite`, a description. */
export function starterOf(id: string): string {
  if (id === "suite") return SUITE_STARTER;
  const solver = ALL_SOLVERS.get(id);
  if (solver) return solver.starter;
  throw new InputError(
    `there is no solver ${quote(id)}; ${suggest(id, [...ALL_SOLVERS.keys(), "suite"])}`,
  );
}
