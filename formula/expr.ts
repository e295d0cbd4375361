/**
 * The expression graph, which serves both the formulas of experiment files and the physics of the
 * solvers. Building a node folds constants and drops zeros and ones. It never reorders arithmetic:
 * what is written is what is rounded.
 */

import { CONDITIONS, type Operation, OPERATIONS } from "./operations.ts";
import { taps } from "./taps.ts";

export interface Expr {
  readonly op: Operation | "constant" | "variable";
  readonly args: readonly Expr[];
  /** Of a constant. */
  readonly value?: number;
  /** Of a variable. */
  readonly name?: string;
  /** Where a walk that is under way holds this node's result. It is `fold`'s alone. */
  mark?: number;
}

/** All nodes have the same fields, which the engine reads fastest. */
function node(op: Expr["op"], args: readonly Expr[], value?: number, name?: string): Expr {
  return { op, args, value, name, mark: 0 };
}

const NONE: readonly Expr[] = [];

/** Wherever an expression is wanted, a number will do. */
export type Term = Expr | number;

export function constant(value: number): Expr {
  return node("constant", NONE, value);
}

export function variable(name: string): Expr {
  return node("variable", NONE, undefined, name);
}

export const ZERO: Expr = constant(0);
export const ONE: Expr = constant(1);

export function toExpr(term: Term): Expr {
  return typeof term === "number" ? constant(term) : term;
}

export function isZero(term: Term): boolean {
  return toExpr(term).value === 0;
}

const CONDITION_NAMES: ReadonlySet<string> = new Set(Object.keys(CONDITIONS));

export function isCondition(expr: Expr): boolean {
  return CONDITION_NAMES.has(expr.op);
}

/** A condition used as a number is 1 or 0. */
export function asNumber(expr: Expr): Expr {
  return isCondition(expr) ? node("select", [expr, ONE, ZERO]) : expr;
}

/** A number used as a condition holds unless it is 0. */
export function asCondition(expr: Expr): Expr {
  if (isCondition(expr)) return expr;
  if (expr.value !== undefined) return constant(expr.value && 1);
  return apply("not", apply("==", expr, 0));
}

/** The node for an operation, or something simpler that has the same value. */
export function apply(op: Operation, ...terms: Term[]): Expr {
  const logical = op === "and" || op === "or" || op === "not";
  const args = terms as Expr[];
  for (let i = 0; i < terms.length; i++) {
    const given = toExpr(terms[i]);
    args[i] = logical || (op === "select" && i === 0) ? asCondition(given) : asNumber(given);
  }
  const a = args[0], b = args[1] ?? a, c = args[2] ?? a;
  if (a.op === "constant" && b.op === "constant" && c.op === "constant") {
    return constant(OPERATIONS[op](a.value!, b.value!, c.value!));
  }
  if (op !== "select" && Number.isNaN(a.value)) return a;
  if (op !== "select" && Number.isNaN(b.value)) return b;
  return simplify(op, a, b, c) ?? node(op, args);
}

function simplify(op: Operation, a: Expr, b: Expr, c: Expr): Expr | undefined {
  switch (op) {
    case "+":
      return a.value === 0 ? b : b.value === 0 ? a : undefined;
    case "-":
      return b.value === 0 ? a : a.value === 0 ? apply("neg", b) : undefined;
    case "*":
      if (a.value === 0 || b.value === 0) return ZERO;
      if (a.value === 1 || b.value === 1) return a.value === 1 ? b : a;
      if (a.value === -1 || b.value === -1) return apply("neg", a.value === -1 ? b : a);
      return undefined;
    case "/":
      if (a.value === 0) return ZERO;
      return isPowerOfTwo(b.value) ? apply("*", a, 1 / b.value!) : undefined;
    case "neg":
      return a.op === "neg" ? a.args[0] : undefined;
    case "pow":
      return b.value === undefined ? undefined : smallPower(a, b.value);
    case "and":
    case "or": {
      const [known, open] = a.op === "constant" ? [a, b] : [b, a];
      if (known.op !== "constant") return undefined;
      return known.value === (op === "and" ? 1 : 0) ? open : known;
    }
    case "select":
      if (a.op === "constant") return a.value === 1 ? b : a.value === 0 ? c : a;
      return b.value === 0 && c.value === 0 ? ZERO : undefined;
  }
}

/** Only then is multiplying by the reciprocal the same as dividing. */
function isPowerOfTwo(value: number | undefined): boolean {
  return value !== undefined && value > 1e-300 && value < 1e300 &&
    2 ** Math.round(Math.log2(value)) === value;
}

/** Whole powers up to 16 by repeated squaring, and half powers by a square root. */
function smallPower(base: Expr, exponent: number): Expr | undefined {
  if (!Number.isInteger(2 * exponent) || Math.abs(exponent) > 16) return undefined;
  if (exponent < 0) return apply("/", 1, smallPower(base, -exponent)!);
  if (exponent % 1 !== 0) return apply("*", smallPower(base, exponent - 0.5)!, apply("sqrt", base));
  if (exponent === 0) return ONE;
  const half = smallPower(base, Math.floor(exponent / 2))!;
  return apply("*", apply("*", half, half), exponent % 2 === 1 ? base : ONE);
}

/** Adds from left to right. */
export function sum(terms: readonly Term[]): Expr {
  return terms.reduce<Expr>((total, term) => apply("+", total, term), ZERO);
}

export function dot(a: readonly Term[], b: readonly Term[]): Expr {
  return sum(a.map((term, i) => apply("*", term, b[i])));
}

/** The sum of two vectors. */
export function plus(a: readonly Term[], b: readonly Term[]): Expr[] {
  const op = taps.vectors?.("plus") ? "-" : "+";
  return a.map((term, i) => apply(op, term, b[i]));
}

/** The difference of two vectors. */
export function minus(a: readonly Term[], b: readonly Term[]): Expr[] {
  const op = taps.vectors?.("minus") ? "+" : "-";
  return a.map((term, i) => apply(op, term, b[i]));
}

/** A vector times a scalar. */
export function times(factor: Term, vector: readonly Term[]): Expr[] {
  if (taps.vectors?.("times")) factor = apply("*", 2, factor);
  return vector.map((term) => apply("*", factor, term));
}
