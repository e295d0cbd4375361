/** The files that `stillwater new` writes. */

import { InputError } from "../../support/errors.ts";
import { quote, suggest } from "../../support/words.ts";
import { ALL_SOLVERS } from "./solvers.ts";
import { SUITE_STARTER } from "./suite/starter.ts";

/** A commented experiment file for a solver, which passes as it stands; for `suite`, a description. */
export function starterOf(id: string): string {
  if (id === "suite") return SUITE_STARTER;
  const solver = ALL_SOLVERS.get(id);
  if (solver) return solver.starter;
  throw new InputError(
    `there is no solver ${quote(id)}; ${suggest(id, [...ALL_SOLVERS.keys(), "suite"])}`,
  );
}
