/** Symbolic derivatives. At a kink or a jump they are one-sided, chosen by a condition. */

import { type Expr, isCondition, isZero, ONE, ZERO } from "./expr.ts";
import { fold } from "./graph.ts";
import type { ARITHMETIC, Elementary } from "./operations.ts";
import { f } from "./parse.ts";

/** The derivative of a node `y`, from its arguments and their derivatives. */
type Rule = (y: Expr, args: readonly Expr[], slopes: Expr[]) => Expr;

const RULES: Record<keyof typeof ARITHMETIC | Elementary, Rule> = {
  "+": (_y, _args, [da, db]) => f`${da} + ${db}`,
  "-": (_y, _args, [da, db]) => f`${da} - ${db}`,
  "*": (_y, [a, b], [da, db]) => f`${da} * ${b} + ${a} * ${db}`,
  "/": (y, [, b], [da, db]) => f`(${da} - ${y} * ${db}) / ${b}`,
  neg: (_y, _args, [da]) => f`-${da}`,
  abs: (_y, [a], [da]) => f`sign(${a}) * ${da}`,
  // Under sqrt(x^2 + y^2) the slope vanishes where the root does, and the quotient would be 0/0.
  sqrt: (y, _args, [da]) => f`${da} / if(${da} == 0, 1, 2 * ${y})`,
  floor: () => ZERO,
  exponent: () => ZERO,
  twoTo: () => ZERO,
  min: (_y, [a, b], [da, db]) => f`if(${b} < ${a}, ${db}, ${da})`,
  max: (_y, [a, b], [da, db]) => f`if(${a} < ${b}, ${db}, ${da})`,
  select: (_y, [condition], [, da, db]) => f`if(${condition}, ${da}, ${db})`,
  exp: (y, _args, [da]) => f`${y} * ${da}`,
  log: (_y, [a], [da]) => f`${da} / ${a}`,
  pow: (y, [a, b], [da, db]) => f`${b} * ${a}^(${b} - 1) * ${da} + ${y} * ${db} * log(abs(${a}))`,
  sin: (_y, [a], [da]) => f`cos(${a}) * ${da}`,
  cos: (_y, [a], [da]) => f`-sin(${a}) * ${da}`,
  tan: (y, _args, [da]) => f`(1 + ${y}^2) * ${da}`,
  asin: (_y, [a], [da]) => f`${da} / sqrt(1 - ${a}^2)`,
  acos: (_y, [a], [da]) => f`-${da} / sqrt(1 - ${a}^2)`,
  atan: (_y, [a], [da]) => f`${da} / (1 + ${a}^2)`,
  atan2: (_y, [a, b], [da, db]) => f`(${b} * ${da} - ${a} * ${db}) / (${a}^2 + ${b}^2)`,
  sinh: (_y, [a], [da]) => f`cosh(${a}) * ${da}`,
  cosh: (_y, [a], [da]) => f`sinh(${a}) * ${da}`,
  tanh: (y, _args, [da]) => f`(1 - ${y}^2) * ${da}`,
  cbrt: (y, _args, [da]) => f`${da} / (3 * ${y}^2)`,
};

/** The partial derivative with respect to the variable of this name. */
export function derivative(expr: Expr, name: string): Expr {
  return fold<Expr>([expr], (node, slopes) => {
    if (node.op === "variable") return node.name === name ? ONE : ZERO;
    if (isCondition(node) || slopes.every(isZero)) return ZERO;
    return RULES[node.op as keyof typeof RULES](node, node.args, slopes);
  })[0];
}
