/** The operations that C and WGSL write alike. */

import type { Primitive } from "../formula/mod.ts";

/** Prints an operation, given its operands. */
export type Printer = (a: string, b: string, c: string) => string;

export const INFIX = {
  "+": (a, b) => `${a} + ${b}`,
  "-": (a, b) => `${a} - ${b}`,
  "*": (a, b) => `${a} * ${b}`,
  "/": (a, b) => `${a} / ${b}`,
  neg: (a) => `-${a}`,
  and: (a, b) => `${a} & ${b}`,
  or: (a, b) => `${a} | ${b}`,
} satisfies Partial<Record<Primitive, Printer>>;
