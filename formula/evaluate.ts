/** The values of expressions, by interpretation: no formula is ever run as JavaScript. */

import type { Expr } from "./expr.ts";
import { postOrder, share } from "./graph.ts";
import { type Operation, OPERATIONS } from "./operations.ts";

/** Each variable's value: the same number at all points, or one for each. */
export type Bindings = Readonly<Record<string, number | Float64Array>>;

/** Points are taken this many at a time, so that the intermediate values stay in the cache. */
const BATCH = 256;

type Batch = Float64Array;

function operate(out: Batch, op: Operation, operands: Batch[], length: number): void {
  const a = operands[0], b = operands[1] ?? a, c = operands[2] ?? a;
  // The commonest operations have loops of their own, which spares a call per point.
  if (op === "+") { for (let i = 0; i < length; i++) out[i] = a[i] + b[i]; }
  else if (op === "-") { for (let i = 0; i < length; i++) out[i] = a[i] - b[i]; }
  else if (op === "*") { for (let i = 0; i < length; i++) out[i] = a[i] * b[i]; }
  else if (op === "/") { for (let i = 0; i < length; i++) out[i] = a[i] / b[i]; }
  else {
    const operation = OPERATIONS[op];
    for (let i = 0; i < length; i++) out[i] = operation(a[i], b[i], c[i]);
  }
}

/** Prepares expressions once, for a caller that evaluates them again and again. */
export function evaluator(
  exprs: readonly Expr[],
): (bindings: Bindings, length: number) => Float64Array[] {
  const roots = share(exprs);
  const order = postOrder(roots);
  const place = new Map(order.map((node, i) => [node, i]));
  let batches: Batch[] = [];
  let operands: Batch[][] = [];

  return (bindings, length) => {
    const width = Math.min(BATCH, length);
    if (batches[0]?.length !== width) {
      const store = new Float64Array(order.length * width);
      batches = order.map((_, i) => store.subarray(i * width, (i + 1) * width));
      operands = order.map((node) => node.args.map((arg) => batches[place.get(arg)!]));
    }
    const results = roots.map(() => new Float64Array(length));
    for (let start = 0; start < length; start += width) {
      const size = Math.min(width, length - start);
      order.forEach((node, i) => {
        if (node.args.length > 0) {
          return operate(batches[i], node.op as Operation, operands[i], size);
        }
        const given = node.value ?? bindings[node.name!];
        if (given === undefined) throw new Error(`the variable ${node.name} has no value`);
        if (typeof given !== "number") batches[i].set(given.subarray(start, start + size));
        else if (start === 0) batches[i].fill(given);
      });
      roots.forEach((root, r) =>
        results[r].set(batches[place.get(root)!].subarray(0, size), start)
      );
    }
    return results;
  };
}

/** Each expression at each of `length` points. */
export function evaluateAll(
  exprs: readonly Expr[],
  bindings: Bindings,
  length: number,
): Float64Array[] {
  return evaluator(exprs)(bindings, length);
}

export function evaluate(expr: Expr, bindings: Readonly<Record<string, number>> = {}): number {
  return evaluateAll([expr], bindings, 1)[0][0];
}
