/** The functions that a formula may call. */

import { apply, type Expr } from "./expr.ts";
import { ELEMENTARY, type Operation } from "./operations.ts";

export interface Callable {
  /** The least and the most arguments. */
  arity: readonly [number, number];
  build(...args: Expr[]): Expr;
}

function fixed(count: number, build: (...args: Expr[]) => Expr): Callable {
  return { arity: [count, count], build };
}

function direct(op: Operation, count = 1): Callable {
  return fixed(count, (...args) => apply(op, ...args));
}

function chained(op: Operation): Callable {
  return { arity: [2, Infinity], build: (...args) => args.reduce((a, b) => apply(op, a, b)) };
}

export const FUNCTIONS: ReadonlyMap<string, Callable> = new Map(Object.entries({
  ...Object.fromEntries(Object.keys(ELEMENTARY).map((op) => [op, direct(op as Operation)])),
  pow: direct("pow", 2),
  atan2: direct("atan2", 2),
  abs: direct("abs"),
  sqrt: direct("sqrt"),
  floor: direct("floor"),
  if: direct("select", 3),
  min: chained("min"),
  max: chained("max"),
  ln: direct("log"),
  log2: fixed(1, (x) => apply("/", apply("log", x), Math.LN2)),
  log10: fixed(1, (x) => apply("/", apply("log", x), Math.LN10)),
  sech: fixed(1, (x) => apply("/", 1, apply("cosh", x))),
  ceil: fixed(1, (x) => apply("-", 0, apply("floor", apply("neg", x)))),
  round: fixed(1, (x) => apply("floor", apply("+", x, 0.5))),
  sign: fixed(1, (x) => apply("-", apply("<", 0, x), apply("<", x, 0))),
  mod: fixed(2, (x, y) => apply("-", x, apply("*", y, apply("floor", apply("/", x, y))))),
  hypot: fixed(2, (x, y) => apply("sqrt", apply("+", apply("*", x, x), apply("*", y, y)))),
}));
