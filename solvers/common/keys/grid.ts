/** The keys that name a file of bathymetry and say how to read it, under `bottom` and `mesh`. */

import { z } from "zod";
import { type Grid, readGrid } from "../../../numerics/grid/mod.ts";
import { remembering } from "../../../support/files.ts";
import type { Keys } from "./keys.ts";
import type { Shape } from "./setup.ts";

export interface GridSetup {
  file: string;
  variable?: string;
  longitude?: boolean;
  no_data?: number;
  fill?: number;
}

export function gridKeys(keys: Keys): Shape<GridSetup> {
  return {
    file: keys.file(),
    variable: z.string().optional(),
    longitude: z.boolean().optional(),
    no_data: keys.number().optional(),
    fill: keys.number().optional(),
  };
}

const gridFile = remembering(readGrid);

export function gridOf({ file, variable, longitude, no_data }: GridSetup): Grid {
  return gridFile(file, { variable, longitude, noData: no_data });
}
