/** Every solver. A new one is a folder and a line here. */

import { custom } from "./custom/mod.ts";
import { esdgsem } from "./esdgsem/mod.ts";
import { globalFlux } from "./global-flux/mod.ts";
import { moments } from "./moments/mod.ts";
import type { Solver } from "./solver.ts";
import { sphere } from "./sphere/mod.ts";
import { stochastic } from "./stochastic/mod.ts";
import { swmhd } from "./swmhd/mod.ts";

const ALL: Solver[] = [esdgsem, moments, globalFlux, swmhd, sphere, stochastic, custom];

export const SOLVERS: ReadonlyMap<string, Solver> = new Map(
  ALL.map((solver) => [solver.id, solver]),
);
