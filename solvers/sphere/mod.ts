import type { Solver } from "../solver.ts";

export const sphere: Solver | undefined = undefined;
