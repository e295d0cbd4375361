/** Every solver. A new one is a folder and a line here. */

import { esdgsem } from "./esdgsem/mod.ts";
import type { Solver } from "./solver.ts";

const ALL: Solver[] = [esdgsem];

export const SOLVERS: ReadonlyMap<string, Solver> = new Map(
  ALL.map((solver) => [solver.id, solver]),
);
