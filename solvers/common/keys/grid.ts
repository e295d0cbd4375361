/** The keys that name a file of gridded values and say how to read it, under `bottom` and `mesh`. */

import { z } from "zod";
import { type GridFile, type GridOptions, readGrid } from "../../../numerics/grid/mod.ts";
import { remembering } from "../../../support/files.ts";
import type { Keys } from "./keys.ts";
import type { Shape } from "./setup.ts";

export interface GridSetup {
  file: string;
  variable?: string;
  longitude?: boolean;
  scale?: number;
  no_data?: number;
  fill?: number;
}

export function gridKeys(keys: Keys): Shape<GridSetup> {
  return {
    file: keys.file(),
    // A band of a TIFF goes by its number.
    variable: z.union([z.string(), z.int().transform(String)]).optional(),
    longitude: z.boolean().optional(),
    scale: keys.number().refine((scale) => scale !== 0, "found 0; give another number").optional(),
    no_data: keys.number().optional(),
    fill: keys.number().optional(),
  };
}

const gridFile = remembering(readGrid);

export function gridOf(
  { file, variable, longitude, scale, no_data }: GridSetup,
  { plain = false, line = false }: Pick<GridOptions, "plain" | "line"> = {},
): GridFile {
  return gridFile(file, { variable, longitude, scale, noData: no_data, plain, line });
}
