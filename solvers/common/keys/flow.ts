/** The keys `initial` and `exact`: formulas for the depth and the velocities, or a named state. */

import { z } from "zod";
import { type Expr, f, postOrder, substitute, ZERO } from "../../../formula/mod.ts";
import { tabulate, tabulationOf } from "../../../numerics/points.ts";
import { InputError } from "../../../support/errors.ts";
import { mapValues, named } from "../../../support/lists.ts";
import { choice, isRecord, object, reporting, tagged } from "../../../support/schema.ts";
import { NAMED_STATES } from "../states/mod.ts";
import type { Keys } from "./keys.ts";
import type { Conserved, Flow, Flows, NamedState } from "./planar_setup.ts";
import type { Shape } from "./setup.ts";

/** `velocities` are the names of what the water carries: u and v, moments, a magnetic field. */
function formulaFlowKey(
  keys: Keys,
  variables: readonly string[],
  velocities: readonly string[],
): z.ZodType<Flow<{ bottom: Expr }>> {
  const pairs = [["h", "surface"], ...velocities.map((name) => [name, `h${name}`])];
  const formula = keys.field(variables).optional();
  const shape = Object.fromEntries(pairs.flat().map((name) => [name, formula]));
  return object(shape).transform(reporting((given) => {
    for (const [one, other] of pairs.filter((pair) => pair.every((name) => given[name]))) {
      throw new InputError(`give ${one} or ${other}, not both`, [other]);
    }
    return ({ bottom: b }: { bottom: Expr }): Conserved => {
      const h = given.surface ? f`${given.surface} - ${b}` : given.h ?? ZERO;
      const momenta = velocities.map((
        name,
      ) => [`h${name}`, given[`h${name}`] ?? f`${h} * ${given[name] ?? 0}`]);
      return mapValues<Expr, Expr>(
        { h, ...Object.fromEntries(momenta) },
        (expr) => substitute(expr, { b }),
      );
    };
  }));
}

/**
 * The schemas of all named states take longer to make than a small run takes. So a setup gets those
 * that it names; or all, to choose from, if it has no flow yet or an unknown name.
 */
function statesFor(
  { raw: { initial, exact } }: Keys,
  all: Readonly<Record<string, NamedState>>,
): Readonly<Record<string, NamedState>> {
  const flows = [initial, exact].filter(isRecord);
  const names = flows.filter((flow) => "state" in flow).map(({ state }) => state as string);
  const known = names.every((name) => typeof name === "string" && Object.hasOwn(all, name));
  return flows.length > 0 && known ? named(names, names.map((name) => all[name])) : all;
}

/** `own` are the named states that one solver has besides the common ones. */
export function flowKey(
  keys: Keys,
  variables: readonly string[],
  velocities: readonly string[],
  own: Readonly<Record<string, NamedState>> = {},
): z.ZodType<Flow> {
  const formulas = formulaFlowKey(keys, variables, velocities);
  const states = statesFor(keys, { ...NAMED_STATES, ...own });
  if (Object.keys(states).length === 0) return formulas;
  return z.union([formulas, tagged("state", mapValues(states, (state) => state(keys, variables)))]);
}

/** Both keys, from the schema of one flow. `exact: initial` says that the flow is steady. */
export function flowsKeys<AnyFlow>(
  flow: z.ZodType<AnyFlow>,
): Shape<{ initial?: AnyFlow; exact?: AnyFlow | "initial" }> {
  return { initial: flow.optional(), exact: z.union([flow, choice(["initial"])]).optional() };
}

/** A flow at t = 0, whenever it is sampled. */
function atStart(expr: Expr): Expr {
  const frozen = postOrder([expr]).flatMap((leaf) => {
    const table = tabulationOf(leaf);
    if (!table?.unsteady) return [];
    return [[leaf.name, tabulate({ what: table.what, values: (at) => table.values(at, 0) })]];
  });
  return substitute(expr, { ...Object.fromEntries(frozen), t: 0 });
}

/** The initial and the exact state as lists in the order of `names`. Either may stand for the other. */
export function resolveFlows<Setup>(
  setup: Setup & Flows<Setup>,
  names: readonly string[],
): { initial: Expr[]; exact?: Expr[] } {
  const listed = (flow: Flow<Setup>): Expr[] => {
    const conserved = flow(setup);
    return names.map((name) => conserved[name] ?? ZERO);
  };
  const exact = typeof setup.exact === "function" ? listed(setup.exact) : undefined;
  const start = setup.initial ? listed(setup.initial) : exact;
  if (!start) {
    throw new InputError("missing; give the initial state, or an exact solution", ["initial"]);
  }
  const initial = start.map(atStart);
  return { initial, exact: setup.exact === "initial" ? initial : exact };
}
