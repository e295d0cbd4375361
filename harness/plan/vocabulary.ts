/** The words in which an experiment's runs are to be spoken of. */

import {
  givenName,
  metricName,
  squeezed,
  theVariable,
  type Vocabulary,
} from "../../support/names.ts";
import { quote } from "../../support/words.ts";
import { show } from "../checks/phrase.ts";
import { Quantity } from "../checks/quantity.ts";
import type { Profiled } from "./profiled.ts";
import { ALL_SOLVERS } from "./solvers.ts";

function isOwnSystem(solver: string): boolean {
  return "formulas" in ALL_SOLVERS.get(solver)!;
}

/** A check knows a formula by its graph, so each is also listed as that graph is written out. */
function namesOf({ source, experiment: { names, solver } }: Profiled): Vocabulary["names"] {
  if (!names) return undefined;
  const text = squeezed(JSON.stringify(source.data).replaceAll("\\n", ""));
  const written = Object.entries(names).map(([formula, name]) => {
    const key = ["names", formula], { expr } = source.at(key, () => new Quantity(formula, []));
    const builtIn = expr.name !== undefined &&
      (isOwnSystem(solver) || metricName(formula, {}) || theVariable(formula, {}) !== formula);
    if (!builtIn && text.split(squeezed(formula)).length < 3) {
      throw source.refuse(
        key,
        `no check or plot has ${quote(formula)}; write it as it stands there`,
      );
    }
    return [show(expr), name];
  });
  return { ...names, ...Object.fromEntries(written.filter(([one]) => !givenName(one, { names }))) };
}

/** For each solver that the experiment runs. Throws Malformed. */
export function vocabularyOf(file: Profiled): (solver: string) => Vocabulary {
  const names = namesOf(file), timeUnit = file.experiment.time_unit;
  return (solver) => ({ names, timeUnit, ownSystem: isOwnSystem(solver) });
}
