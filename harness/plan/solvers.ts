/** Everything that the key `solver` may name: the schemes, and `command`. */

import { SOLVERS } from "../../solvers/registry.ts";
import type { Solver } from "../../solvers/solver.ts";
import { InputError } from "../../support/errors.ts";
import { quote, suggest } from "../../support/words.ts";
import { command } from "./command/solver.ts";

export const ALL_SOLVERS: ReadonlyMap<string, Solver | typeof command> = new Map<
  string,
  Solver | typeof command
>([
  ...SOLVERS,
  [command.id, command],
]);

/** A commented experiment file for a solver, which passes as it stands. */
export function starterOf(id: string): string {
  const solver = ALL_SOLVERS.get(id);
  if (solver) return solver.starter;
  throw new InputError(`there is no solver ${quote(id)}; ${suggest(id, [...ALL_SOLVERS.keys()])}`);
}
