import type { Solver } from "../solver.ts";

export const globalFlux: Solver | undefined = undefined;
