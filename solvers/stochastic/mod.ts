import type { Solver } from "../solver.ts";

export const stochastic: Solver | undefined = undefined;
