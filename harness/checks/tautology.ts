/**
 * Conditions that hold whatever a run does, found by interval arithmetic from what is known of every
 * metric. It errs on one side only: a condition that can fail is never taken for one that cannot.
 */

import type { Expr } from "../../formula/mod.ts";

type Range = readonly [least: number, most: number];

const ANY: Range = [-Infinity, Infinity], EITHER: Range = [0, 1];
const TRUE: Range = [1, 1], FALSE: Range = [0, 0];

/** Norms, distances and counts. In `compare` the name of a run stands before them. */
const NEVER_NEGATIVE =
  /(^|\.)((error|drift)\.\w+\.(l1|l2|linf)|drift\.\w+\.integral|steps|updates|retries|entropy\.rises|entropy\.rise\.max)$/;

function isSame(a: Expr, b: Expr): boolean {
  return a.op === b.op && a.name === b.name && a.value === b.value &&
    a.args.every((arg, i) => isSame(arg, b.args[i]));
}

/** Whether a <= b by what the two are. */
function isOrdered(a: Expr, b: Expr): boolean {
  const upper = a.name?.replace(/\.min$/, ".max").replace(/(^|\.)lowest\./, "$1highest.");
  return isSame(a, b) || (upper !== undefined && upper === b.name);
}

function span(values: number[]): Range {
  const known = values.map((value) => value || 0);
  return [Math.min(...known), Math.max(...known)];
}

function magnitude([least, most]: Range): Range {
  return [Math.max(0, least, -most), Math.max(-least, most)];
}

function rangeOf(expr: Expr, known: Readonly<Record<string, number>>): Range {
  const { op, args } = expr, [a, b, c] = args.map((arg) => rangeOf(arg, known));
  switch (op) {
    case "constant":
      return [expr.value!, expr.value!];
    case "variable":
      if (Object.hasOwn(known, expr.name!)) return [known[expr.name!], known[expr.name!]];
      return NEVER_NEGATIVE.test(expr.name!) ? [0, Infinity] : ANY;
    case "+":
      return [a[0] + b[0], a[1] + b[1]];
    case "-":
      if (isSame(args[0], args[1])) return FALSE;
      return [isOrdered(args[1], args[0]) ? 0 : a[0] - b[1], a[1] - b[0]];
    case "*": {
      const product = span(a.flatMap((x) => b.map((y) => x * y)));
      return isSame(args[0], args[1]) ? [Math.max(0, product[0]), product[1]] : product;
    }
    case "/":
      if (b[0] > 0 && b[1] < Infinity) return span(a.flatMap((x) => b.map((y) => x / y)));
      return a[0] >= 0 && b[0] >= 0 ? [0, Infinity] : ANY;
    case "neg":
      return [-a[1], -a[0]];
    case "abs":
      return magnitude(a);
    case "sqrt":
      return [Math.sqrt(Math.max(0, a[0])), Math.sqrt(a[1])];
    case "exp":
      return [Math.exp(a[0]), Math.exp(a[1])];
    case "sin":
    case "cos":
    case "tanh":
      return [-1, 1];
    case "min":
    case "max":
      return [Math[op](a[0], b[0]), Math[op](a[1], b[1])];
    case "select":
      return a[0] === 1 ? b : a[1] === 0 ? c : span([...b, ...c]);
    case "<":
      if (a[0] >= b[1] || isOrdered(args[1], args[0])) return FALSE;
      return a[1] < b[0] || b[0] === Infinity || a[1] === -Infinity ? TRUE : EITHER;
    case "<=":
      return a[1] <= b[0] || isOrdered(args[0], args[1]) ? TRUE : a[0] > b[1] ? FALSE : EITHER;
    case "==":
      return isSame(args[0], args[1]) ? TRUE : a[1] < b[0] || b[1] < a[0] ? FALSE : EITHER;
    case "and":
      return [Math.min(a[0], b[0]), Math.min(a[1], b[1])];
    case "or":
      return coverAll(args[0], args[1], known)
        ? TRUE
        : [Math.max(a[0], b[0]), Math.max(a[1], b[1])];
    case "not":
      return [1 - a[1], 1 - a[0]];
    default:
      return ANY;
  }
}

/** x < high or low < x, where the two overlap: `or` was written for `and`. */
function coverAll(one: Expr, other: Expr, known: Readonly<Record<string, number>>): boolean {
  if (![one, other].every(({ op }) => op === "<" || op === "<=")) return false;
  const op = one.op === "<" && other.op === "<" ? "<" : "<=";
  return [[one, other], [other, one]].some(([{ args: [x, high] }, { args: [low, same] }]) =>
    isSame(x, same) && rangeOf({ op, args: [low, high] }, known)[0] === 1
  );
}

/** `known` are the numbers of the run's setup. */
export function cannotFail(condition: Expr, known: Readonly<Record<string, number>>): boolean {
  return rangeOf(condition, known)[0] === 1;
}
