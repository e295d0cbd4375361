import type { Solver } from "../solver.ts";

export const swmhd: Solver | undefined = undefined;
