/** The key `boundary`: a condition for each side of a box, or each named boundary of a mesh file. */

import { z } from "zod";
import type { Expr } from "../../../formula/mod.ts";
import { InputError } from "../../../support/errors.ts";
import { choice, object, onDemand, reporting } from "../../../support/schema.ts";
import { quote, suggest } from "../../../support/words.ts";
import { inTimeKey } from "./in_time.ts";
import type { Keys } from "./keys.ts";

export const CONDITIONS = ["periodic", "wall", "outflow", "exact", "initial"] as const;

/** What holds on a side: a discharge per unit width, positive inward; a level; or both. */
export interface Stated {
  discharge?: Expr;
  surface?: Expr;
  h?: Expr;
}

export type Condition = (typeof CONDITIONS)[number] | Stated;
export type BoundarySetup = (typeof CONDITIONS)[number] | Record<string, Condition>;

export function isStated(condition: Condition): condition is Stated {
  return typeof condition !== "string";
}

const CONDITION = choice(CONDITIONS);

function statedKey(keys: Keys, variables: readonly string[]): z.ZodType<Stated> {
  const value = inTimeKey(keys, variables).optional();
  return object({ discharge: value, surface: value, h: value }).transform(reporting((stated) => {
    const { discharge, surface, h } = stated;
    if (surface && h) throw new InputError("give h or surface, not both", ["surface"]);
    if (h?.value !== undefined && h.value < 0) {
      throw new InputError(`found ${h.value}; give a depth of at least 0, or a surface`, ["h"]);
    }
    if (discharge ?? surface ?? h) return stated;
    throw new InputError("nothing is stated; give discharge, surface or h");
  }));
}

/** `variables` are those that a stated value may name. */
export function boundaryKey(keys: Keys, variables: readonly string[]): z.ZodType<BoundarySetup> {
  const side = z.union([CONDITION, onDemand(() => statedKey(keys, variables))]);
  return z.union([CONDITION, z.record(z.string(), side)]).default("periodic");
}

/** For a solver whose sides take the named conditions alone. */
export function refuseStated<Setup extends { boundary: BoundarySetup }>(setup: Setup): Setup {
  const [side] = Object.entries(setup.boundary).find(([, condition]) => isStated(condition)) ?? [];
  if (side === undefined) return setup;
  throw new InputError(
    "this solver takes no stated discharge or level; give exact with the state outside, " +
      "or use esdgsem, global-flux or moments",
    ["boundary", side],
  );
}

/**
 * The condition on each of a mesh's named boundaries. Sides of a box that are left out are periodic.
 * So are the names in `inner`, which bound nothing: water passes unless they are given a condition.
 */
export function conditionsOf(
  boundary: BoundarySetup,
  names: readonly string[],
  box: boolean,
  inner: readonly string[] = [],
): Condition[] {
  const given = typeof boundary === "string" ? {} : boundary;
  for (const name of Object.keys(given).filter((name) => !names.includes(name))) {
    const message = `the mesh has no boundary ${quote(name)}; ${suggest(name, names)}`;
    throw new InputError(message, ["boundary", name]);
  }
  const conditions = names.map((name): Condition => {
    if (typeof boundary === "string") return inner.includes(name) ? "periodic" : boundary;
    return Object.hasOwn(given, name) ? given[name] : "periodic";
  });
  names.forEach((name, i) => {
    if (conditions[i] !== "periodic" || inner.includes(name)) return;
    if (box && conditions[i ^ 1] === "periodic") return;
    const why = box ? `${names[i ^ 1]} is not periodic` : "a mesh from a file cannot be periodic";
    throw new InputError(
      `the boundary ${quote(name)} needs a condition, since ${why}; ` +
        `choose from ${CONDITIONS.slice(1).join(", ")}`,
      ["boundary"],
    );
  });
  return conditions;
}
