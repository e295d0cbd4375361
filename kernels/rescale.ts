/**
 * Moves powers of two out of products and sums, so that the halves in a flux written with means
 * cost one multiplication or none. Short of overflow and underflow this changes no bit.
 */

import { apply, type Expr, fold, ONE, rebuild } from "../formula/mod.ts";

/** The value factor * rest, where the factor is a power of two. */
interface Scaled {
  factor: number;
  rest: Expr;
}

function isSmallPowerOfTwo(value: number | undefined): value is number {
  if (value === undefined || value === 1) return value === 1;
  return Math.abs(Math.log2(value)) <= 8 && Math.log2(value) % 1 === 0;
}

/** The value over `factor`. A constant that it is multiplied by takes up the difference. */
function over({ factor: own, rest }: Scaled, factor: number): Expr {
  if (own === factor) return rest;
  const known = rest.op === "*" ? rest.args.findIndex((arg) => arg.op === "constant") : -1;
  if (known < 0) return apply("*", rest, own / factor);
  return apply("*", rest.args[1 - known], rest.args[known].value! * own / factor);
}

function isFree({ rest }: Scaled): boolean {
  return rest.op === "constant";
}

export function rescale(exprs: readonly Expr[]): Expr[] {
  return fold<Scaled>(exprs, (node, args) => {
    const [a, b] = args;
    switch (node.op) {
      case "constant":
        return isSmallPowerOfTwo(node.value)
          ? { factor: node.value, rest: ONE }
          : { factor: 1, rest: node };
      case "*": {
        const product = { factor: a.factor * b.factor, rest: apply("*", a.rest, b.rest) };
        const absorbs = (isFree(a) && a.rest.value !== 1) || (isFree(b) && b.rest.value !== 1);
        const settles = absorbs || !isSmallPowerOfTwo(product.factor);
        return settles ? { factor: 1, rest: over(product, 1) } : product;
      }
      case "neg":
      case "abs":
        return { factor: a.factor, rest: apply(node.op, a.rest) };
      case "+":
      case "-": {
        const { factor } = isFree(a) || a.factor === 1 ? b : a;
        const common = a.factor === b.factor || isFree(a) || isFree(b) ? factor : 1;
        return { factor: common, rest: apply(node.op, over(a, common), over(b, common)) };
      }
      default:
        return { factor: 1, rest: rebuild(node, args.map((arg) => over(arg, 1))) };
    }
  }).map((scaled) => over(scaled, 1));
}
