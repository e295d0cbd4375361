/** The key `bottom`: a formula, or a file of bathymetry. */

import { z } from "zod";
import { type Expr, ZERO } from "../../formula/mod.ts";
import { readGrid, sampleGrid } from "../../numerics/grid/mod.ts";
import { tabulate } from "../../numerics/points.ts";
import { remembering } from "../../support/files.ts";
import { object } from "../../support/schema.ts";
import type { Keys } from "./keys.ts";

const gridFile = remembering(readGrid);

export function bottomKey(keys: Keys, variables: readonly string[]): z.ZodType<Expr> {
  const fromFile = object({ file: keys.file(), fill: keys.number().optional() })
    .transform(({ file, fill }) =>
      tabulate({
        what: `the bottom from ${file}`,
        values(points) {
          const { x, y = new Float64Array(x.length) } = points.coordinates();
          return sampleGrid(gridFile(file), x, y, { fill });
        },
      })
    );
  return z.union([keys.field(variables), fromFile]).default(ZERO);
}
