/** The `setup` of the solver `custom`. */

import { z } from "zod";
import { type Expr, substitute } from "../../formula/mod.ts";
import { InputError } from "../../support/errors.ts";
import { mapValues } from "../../support/lists.ts";
import { object, reporting } from "../../support/schema.ts";
import { isStated } from "../common/keys/boundary.ts";
import { flowsKeys } from "../common/keys/flow.ts";
import type { Keys } from "../common/keys/keys.ts";
import { planarKeys } from "../common/keys/planar.ts";
import { type Flow, PLANAR_VARIABLES, type PlanarSetup } from "../common/keys/planar_setup.ts";
import { withStableCfl } from "../common/keys/setup.ts";
import type { Formula } from "../solver.ts";
import { readSystem, requireAmong } from "./read.ts";
import type { System } from "./system.ts";
import { typeset } from "./typeset.ts";
import { WrittenKeys } from "./written.ts";

export interface Setup extends PlanarSetup, System {
  degree: number;
  typeset(): Formula[];
}

function flowOf(formulas: Record<string, Expr>, state: string[], key: string): Flow {
  for (const name of Object.keys(formulas)) requireAmong(name, state, [key, name]);
  return ({ bottom: b }) => mapValues(formulas, (expr) => substitute(expr, { b }));
}

function requireBoundary({ boundary, equations }: Setup): void {
  const sides = typeof boundary === "string"
    ? [{ key: [], condition: boundary }]
    : Object.entries(boundary).map(([side, condition]) => ({ key: [side], condition }));
  for (const { key, condition } of sides) {
    const remedy = isStated(condition)
      ? "a discharge or a level means nothing to these equations; give exact with the state outside"
      : condition === "wall" && !equations.wall
      ? "the equations do not say what a wall is; give the state beyond it as equations.wall"
      : undefined;
    if (remedy) throw new InputError(remedy, ["boundary", ...key]);
  }
}

/**
 * On squares, the spectral radius times the unit step is at most 2 N where every jump is damped, and
 * ssprk3 is stable up to 2.5 on the real axis.
 */
function stableCfl({ degree }: Setup): number {
  return 1 / degree;
}

export function schema(keys: Keys): z.ZodType<Setup> {
  const written = new WrittenKeys(keys);
  return object({
    ...planarKeys(keys, [], { cfl: 0.25, integrator: "ssprk3" }),
    ...flowsKeys(z.record(z.string(), keys.field(PLANAR_VARIABLES))),
    ...written.shape,
    degree: keys.integer(1, 15).default(3),
  }).transform(reporting((given) => {
    const system = written.placing(() => readSystem(keys, given));
    const { initial, exact, equations: { state } } = given;
    const setup: Setup = {
      ...given,
      ...system,
      initial: initial && flowOf(initial, state, "initial"),
      exact: typeof exact === "object" ? flowOf(exact, state, "exact") : exact,
      typeset: () => typeset(given, keys.scope),
    };
    requireBoundary(setup);
    return withStableCfl(setup, keys, stableCfl(setup));
  }));
}
