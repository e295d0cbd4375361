/** The key `bottom`: a formula, or a file of bathymetry. */

import { z } from "zod";
import { type Expr, f, variable, ZERO } from "../../../formula/mod.ts";
import { sampleGrid } from "../../../numerics/grid/mod.ts";
import { tabulate } from "../../../numerics/points.ts";
import { InputError } from "../../../support/errors.ts";
import { object } from "../../../support/schema.ts";
import { gridKeys, gridOf } from "./grid.ts";
import type { Keys } from "./keys.ts";
import { placeNames } from "./mesh.ts";

/** On the sphere a grid is in degrees of longitude and latitude. */
const DEGREES = ["lon", "lat"].map((angle) => f`${variable(angle)} * 180 / pi`);

export function bottomKey(keys: Keys, variables: readonly string[]): z.ZodType<Expr> {
  const coordinate = keys.field(variables);
  const fromFile = object({
    ...gridKeys(keys),
    /** Where in the grid a point of the mesh lies. */
    at: z.tuple([coordinate, coordinate], "give the grid's two coordinates, as formulas")
      .optional(),
    /** The bottom is lowered to this far below 0 wherever it is higher. */
    min_depth: keys.number().optional(),
  }).transform(({ at, min_depth, ...grid }) => {
    const b = tabulate({
      what: `the bottom from ${grid.file}`,
      values(points) {
        const line = points.mesh.dimension === 1;
        const place = at ?? (variables.includes("lon") ? DEGREES : placeNames(keys).map(variable));
        const [x, y] = points.sample(place, 0, line ? { y: 0, Y: 0 } : {});
        try {
          return sampleGrid(gridOf(grid), x, y, grid);
        } catch (error) {
          throw error instanceof InputError ? new InputError(error.message, ["bottom"]) : error;
        }
      },
    });
    return min_depth === undefined ? b : f`min(${b}, ${-min_depth})`;
  });
  return z.union([coordinate, fromFile]).default(ZERO);
}
