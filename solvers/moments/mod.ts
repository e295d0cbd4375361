import type { Solver } from "../solver.ts";

export const moments: Solver | undefined = undefined;
