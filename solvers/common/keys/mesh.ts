/** The key `mesh` of the solvers on a line or in the plane. */

import { z } from "zod";
import { type Expr, variable } from "../../../formula/mod.ts";
import { describeGrid, requireDegrees } from "../../../numerics/grid/mod.ts";
import { describeMesh } from "../../../numerics/mesh/account.ts";
import { BOX_SIDES, boxMesh } from "../../../numerics/mesh/box.ts";
import { cutMesh } from "../../../numerics/mesh/cut.ts";
import type { Mesh } from "../../../numerics/mesh/mesh.ts";
import { readMesh } from "../../../numerics/mesh/read.ts";
import { InputError } from "../../../support/errors.ts";
import { remembering } from "../../../support/files.ts";
import { onceEach } from "../../../support/lists.ts";
import { isRecord, object, onDemand, reporting } from "../../../support/schema.ts";
import { type BoundarySetup, type Condition, conditionsOf } from "./boundary.ts";
import { gridKeys, gridOf, type GridSetup } from "./grid.ts";
import type { Keys } from "./keys.ts";

export interface BoxSetup {
  domain: [number, number][];
  cells: number[];
  /** x and y in terms of X and Y. */
  map?: Expr[];
}

/** A mesh file; or with `cut`, a grid of elevations from which the sea is cut. */
export interface FileSetup extends GridSetup {
  cut?: {
    cell: number;
    seed: [number, number];
    window?: [[number, number], [number, number]];
    sea_level?: number;
  };
  /** For the image of a setup under a symmetry. */
  moved?(mesh: Mesh): Mesh;
}

export type MeshSetup = BoxSetup | FileSetup;

const RISING = z.refine<[number, number]>(
  ([a, b]) => a < b,
  "give the interval as [low, high], the lower end first",
);
const ONE_OR_TWO = [z.minLength(1), z.maxLength(2)];

export function intervalKey(keys: Keys): z.ZodType<[number, number]> {
  return z.tuple([keys.number(), keys.number()], "give an interval as [low, high]").check(RISING);
}

export function pointKey(keys: Keys): z.ZodType<[number, number]> {
  return z.tuple([keys.number(), keys.number()], "give a point as its two coordinates");
}

export function boxKey(keys: Keys): z.ZodType<BoxSetup> {
  const interval = intervalKey(keys);
  const cells = keys.integer(1);
  const coordinate = keys.field(["X", "Y"]).optional();
  return object({
    domain: z.union([interval.transform((only) => [only]), z.array(interval).check(...ONE_OR_TWO)]),
    cells: z.union([cells, z.array(cells)]),
    map: onDemand(() => object({ x: coordinate, y: coordinate })).optional(),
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

function fileKey(keys: Keys): z.ZodType<FileSetup> {
  const interval = intervalKey(keys);
  return object({
    ...gridKeys(keys),
    cut: object({
      cell: keys.positive(),
      seed: pointKey(keys),
      window: z.tuple([interval, interval], "give [[west, east], [south, north]]").optional(),
      sea_level: keys.number().optional(),
    }).optional(),
  }).transform(reporting((setup) => {
    const stray = Object.keys(setup).find((key) => key !== "file");
    if (stray && !setup.cut) {
      throw new InputError("this key is for a grid; add the key cut, or leave it out", [stray]);
    }
    keys.account("mesh", setup.file, () => describe(setup));
    return setup;
  }));
}

export const meshKey: (keys: Keys) => z.ZodType<MeshSetup> = onceEach((keys) =>
  z.union([boxKey(keys), onDemand(() => fileKey(keys))])
);

/** The coordinates in which a setup gives places: on a mesh cut from a grid, degrees. */
export function placeNames({ raw: { mesh } }: Keys): [string, string] {
  return isRecord(mesh) && mesh.cut ? ["X", "Y"] : ["x", "y"];
}

const meshFile = remembering(readMesh);

function meshFrom({ cut, ...grid }: FileSetup): Mesh {
  try {
    if (!cut) return meshFile(grid.file);
    requireDegrees(gridOf(grid));
    return cutMesh(gridOf(grid), { ...cut, seaLevel: cut.sea_level, fill: grid.fill });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.message, ["mesh", cut ? "cut" : "file"]);
  }
}

function describe(setup: FileSetup): Record<string, string> {
  const mesh = describeMesh(meshFrom(setup));
  const source = setup.cut
    ? describeGrid(gridOf(setup), false)
    : { format: meshFile(setup.file).format };
  return { ...source, ...mesh };
}

/** The mesh, and the condition for each of its `boundaryNames`. */
export function buildMesh(setup: MeshSetup, boundary: BoundarySetup): [Mesh, Condition[]] {
  if ("file" in setup) {
    const { moved, ...file } = setup, read = meshFrom(file);
    const mesh = moved?.(read) ?? read, { topology } = mesh;
    const outer = new Set(topology.boundary.filter((_, side) => topology.neighbour[side] < 0));
    const inner = topology.boundaryNames.filter((_, position) => !outer.has(position));
    return [mesh, conditionsOf(boundary, topology.boundaryNames, false, inner)];
  }
  const conditions = conditionsOf(boundary, BOX_SIDES.slice(0, 2 * setup.domain.length), true);
  const periodic = setup.domain.map((_, axis) => conditions[2 * axis] === "periodic");
  return [boxMesh({ ...setup, periodic }), conditions];
}
