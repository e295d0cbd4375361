/** Everything that the key `solver` may name: the schemes, and `command`. */

import { SOLVERS } from "../../solvers/registry.ts";
import type { Solver } from "../../solvers/solver.ts";
import { command } from "./command/solver.ts";

export const ALL_SOLVERS: ReadonlyMap<string, Solver | typeof command> = new Map<
  string,
  Solver | typeof command
>([
  ...SOLVERS,
  [command.id, command],
]);
