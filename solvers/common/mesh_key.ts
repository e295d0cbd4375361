/** The keys `mesh` and `boundary` of the solvers on a line or in the plane. */

import { z } from "zod";
import { type Expr, variable } from "../../formula/mod.ts";
import { BOX_SIDES, boxMesh } from "../../numerics/mesh/box.ts";
import type { Mesh } from "../../numerics/mesh/mesh.ts";
import { readMesh } from "../../numerics/mesh/read.ts";
import { InputError } from "../../support/errors.ts";
import { remembering } from "../../support/files.ts";
import { choice, object, reporting } from "../../support/schema.ts";
import { quote, suggest } from "../../support/words.ts";
import type { Keys } from "./keys.ts";

export interface BoxSetup {
  domain: [number, number][];
  cells: number[];
  /** x and y in terms of X and Y. */
  map?: Expr[];
}

export type MeshSetup = BoxSetup | { file: string };

export const CONDITIONS = ["periodic", "wall", "outflow", "exact", "initial"] as const;
export type Condition = (typeof CONDITIONS)[number];
export type BoundarySetup = Condition | Record<string, Condition>;

export function boxKey(keys: Keys): z.ZodType<BoxSetup> {
  const interval = z.tuple([keys.number(), keys.number()], "give an interval as [low, high]")
    .refine(([a, b]) => a < b, "give the interval as [low, high], the lower end first");
  const cells = keys.integer(1);
  const coordinate = keys.field(["X", "Y"]).optional();
  return object({
    domain: z.union([interval.transform((only) => [only]), z.array(interval).min(1).max(2)]),
    cells: z.union([cells, z.array(cells)]),
    map: object({ x: coordinate, y: coordinate }).optional(),
  }).transform(reporting(({ domain, cells, map }) => {
    if (Array.isArray(cells) && cells.length !== domain.length) {
      throw new InputError("give one number, or one for each interval of the domain", ["cells"]);
    }
    if (map?.y && domain.length === 1) {
      throw new InputError("the domain is an interval; map x alone", ["map", "y"]);
    }
    return {
      domain,
      cells: Array.isArray(cells) ? cells : domain.map(() => cells),
      map: map && [map.x ?? variable("X"), map.y ?? variable("Y")].slice(0, domain.length),
    };
  }));
}

export function meshKey(keys: Keys): z.ZodType<MeshSetup> {
  return z.union([boxKey(keys), object({ file: keys.file() })]);
}

export function boundaryKey(): z.ZodType<BoundarySetup> {
  return z.union([choice(CONDITIONS), z.record(z.string(), choice(CONDITIONS))]).default(
    "periodic",
  );
}

/** The condition on each of a mesh's named boundaries. Sides of a box that are left out are periodic. */
export function conditionsOf(
  boundary: BoundarySetup,
  names: readonly string[],
  box: boolean,
): Condition[] {
  const given = typeof boundary === "string" ? {} : boundary;
  for (const name of Object.keys(given).filter((name) => !names.includes(name))) {
    const message = `the mesh has no boundary ${quote(name)}; ${suggest(name, names)}`;
    throw new InputError(message, ["boundary", name]);
  }
  const conditions = names.map((name) =>
    typeof boundary === "string" ? boundary : Object.hasOwn(given, name) ? given[name] : "periodic"
  );
  names.forEach((name, i) => {
    if (conditions[i] !== "periodic" || (box && conditions[i ^ 1] === "periodic")) return;
    const why = box ? `${names[i ^ 1]} is not periodic` : "a mesh from a file cannot be periodic";
    throw new InputError(
      `the boundary ${quote(name)} needs a condition, since ${why}; ` +
        `choose from ${CONDITIONS.slice(1).join(", ")}`,
      ["boundary"],
    );
  });
  return conditions;
}

const meshFile = remembering(readMesh);

/** The mesh, and the condition for each of its `boundaryNames`. */
export function buildMesh(setup: MeshSetup, boundary: BoundarySetup): [Mesh, Condition[]] {
  if ("file" in setup) {
    const mesh = meshFile(setup.file);
    return [mesh, conditionsOf(boundary, mesh.topology.boundaryNames, false)];
  }
  const conditions = conditionsOf(boundary, BOX_SIDES.slice(0, 2 * setup.domain.length), true);
  const periodic = setup.domain.map((_, axis) => conditions[2 * axis] === "periodic");
  return [boxMesh({ ...setup, periodic }), conditions];
}
