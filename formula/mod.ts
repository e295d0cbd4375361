/** One expression graph: parsed from text, differentiated, evaluated, or compiled by `kernels/`. */

export * from "./derivative.ts";
export * from "./elementary.ts";
export * from "./evaluate.ts";
export * from "./expr.ts";
export * from "./functions.ts";
export * from "./graph.ts";
export * from "./operations.ts";
export * from "./parse.ts";
export * from "./roundoff.ts";
export * from "./taps.ts";
