/** The key `boundary`: a condition for each side of a box, or each named boundary of a mesh file. */

import { z } from "zod";
import { InputError } from "../../../support/errors.ts";
import { choice } from "../../../support/schema.ts";
import { quote, suggest } from "../../../support/words.ts";

export const CONDITIONS = ["periodic", "wall", "outflow", "exact", "initial"] as const;
export type Condition = (typeof CONDITIONS)[number];
export type BoundarySetup = Condition | Record<string, Condition>;

export function boundaryKey(): z.ZodType<BoundarySetup> {
  return z.union([choice(CONDITIONS), z.record(z.string(), choice(CONDITIONS))]).default(
    "periodic",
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
  const conditions = names.map((name) => {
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
