/** The standard cases. Each is a file NUMBER-NAME.yaml in suite/cases. */

import { join } from "node:path";
import { z } from "zod";
import { InputError } from "../../../support/errors.ts";
import { DATA_ROOT } from "../../../support/places.ts";
import { choice, conform, object } from "../../../support/schema.ts";
import { quote, suggest } from "../../../support/words.ts";
import { Source } from "../source.ts";

export const SUITE_FOLDER: string = join(DATA_ROOT, "suite");

export const FEATURES = ["shock", "dry"] as const;

const Data = z.record(z.string(), z.unknown());

/** One condition for all sides, or one for each. */
export type Boundary = string | Record<string, unknown>;

const CaseFile = object({
  title: z.string(),
  source: z.string(),
  description: z.string(),
  /** As in an experiment, but for `boundary` and `mesh.cells`. Formulas may name the code's `order`. */
  setup: z.looseObject({
    mesh: object({ domain: z.array(z.unknown()) }),
    constants: Data.optional(),
    friction: Data.optional(),
  }),
  /** Any of these will do. A code gets the first that it has. */
  boundary: z.array(z.union([z.string(), Data])).min(1),
  has: z.array(choice(FEATURES)).default([]),
  /** Whether the water is at rest, or flows steadily. */
  rest: z.boolean().default(false),
  steady: z.boolean().default(false),
  /** Along x, coarsest first. */
  cells: z.array(z.int().min(1)).min(1),
  /** What limits the order of convergence. Without it none is asked for. */
  converges: choice(["smooth", "kinks", "ends", "fronts"]).optional(),
  /** The case's own. In them `coarsest` and `finest` select a run. */
  checks: z.array(Data).default([]),
});

export interface StandardCase extends z.infer<typeof CaseFile> {
  name: string;
  file: Source;
}

export function isPlanar({ setup }: StandardCase): boolean {
  return Array.isArray(setup.mesh.domain[0]);
}

/** All of them, or those named, in their own order. Throws Malformed, or InputError for a name. */
export function readCases(only?: readonly string[]): StandardCase[] {
  const folder = join(SUITE_FOLDER, "cases");
  const files = new Map(
    [...Deno.readDirSync(folder)].map(({ name }) => name).sort().flatMap((file) => {
      const name = file.match(/^\d+-([\w-]+)\.yaml$/)?.[1];
      return name ? [[name, join(folder, file)] as const] : [];
    }),
  );
  const stray = only?.length === 0 ? "" : only?.find((name) => !files.has(name));
  if (stray !== undefined) {
    const remedy = suggest(stray, [...files.keys()]);
    throw new InputError(`the suite has no case ${quote(stray)}; ${remedy}`);
  }
  return [...files].filter(([name]) => only?.includes(name) ?? true).map(([name, path]) => {
    const file = new Source(path), { value, flaws } = conform(CaseFile, file.data);
    if (flaws) throw file.malformed(flaws);
    return { ...value, name, file };
  });
}
