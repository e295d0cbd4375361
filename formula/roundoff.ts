/**
 * A running error bound: to first order, the computed value of an expression is within epsilon
 * times this of its exact one. Each operation adds its own rounding to what its arguments carry.
 */

import { derivative } from "./derivative.ts";
import { apply, type Expr, isCondition, sum, variable, ZERO } from "./expr.ts";
import { fold, substitute } from "./graph.ts";
import type { Operation } from "./operations.ts";
import { f } from "./parse.ts";

export function roundoff(expr: Expr): Expr {
  return fold<Expr>([expr], (node, errors) => {
    const [a, b] = node.args;
    const [ea, eb, ec] = errors;
    if (isCondition(node)) return ZERO;
    switch (node.op) {
      // Inputs count as rounded once: a coefficient such as 1/3 is, and so is a unit normal.
      case "constant":
      case "variable":
        return f`abs(${node})`;
      case "neg":
      case "abs":
        return ea;
      case "min":
      case "max":
        return f`max(${ea}, ${eb})`;
      case "select":
        return f`if(${a}, ${eb}, ${ec})`;
      case "+":
      case "-":
        return f`${ea} + ${eb} + abs(${node})`;
      case "*":
        return f`abs(${b}) * ${ea} + abs(${a}) * ${eb} + abs(${node})`;
      default: {
        const names = node.args.map((_, i) => `argument${i}`);
        const general = apply(node.op as Operation, ...names.map(variable));
        const actual = Object.fromEntries(names.map((name, i) => [name, node.args[i]]));
        const carried = names.map((name, i) =>
          f`abs(${substitute(derivative(general, name), actual)}) * ${errors[i]}`
        );
        return sum([...carried, f`abs(${node})`]);
      }
    }
  })[0];
}
