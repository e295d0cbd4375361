/** Walking and rewriting the expression graph. Nothing here recurses, so depth is no limit. */

import { apply, type Expr, type Term, toExpr } from "./expr.ts";
import type { Operation } from "./operations.ts";

/** Every node below `roots` once, arguments first. Nodes that are `done` are not entered. */
export function postOrder(roots: readonly Expr[], done?: (node: Expr) => boolean): Expr[] {
  const order: Expr[] = [];
  const seen = new Set<Expr>();
  const stack = roots.toReversed();
  while (stack.length > 0) {
    const node = stack.at(-1)!;
    if (seen.has(node) || done?.(node)) {
      stack.pop();
      continue;
    }
    const waiting = node.args.filter((arg) => !seen.has(arg) && !done?.(arg));
    if (waiting.length > 0) {
      stack.push(...waiting.reverse());
    } else {
      seen.add(node);
      order.push(node);
    }
  }
  return order;
}

/** Computes a value for every node from the values of its arguments, and returns the roots'. */
export function fold<T>(roots: readonly Expr[], visit: (node: Expr, args: T[]) => T): T[] {
  const values = new Map<Expr, T>();
  for (const node of postOrder(roots)) {
    values.set(node, visit(node, node.args.map((arg) => values.get(arg)!)));
  }
  return roots.map((root) => values.get(root)!);
}

/** The same operation on other arguments. */
export function rebuild(node: Expr, args: readonly Expr[]): Expr {
  const unchanged = args.every((arg, i) => arg === node.args[i]);
  return unchanged ? node : apply(node.op as Operation, ...args);
}

export function substitute(expr: Expr, values: Readonly<Record<string, Term>>): Expr {
  return fold<Expr>([expr], (node, args) => {
    const named = node.name !== undefined && Object.hasOwn(values, node.name);
    return named ? toExpr(values[node.name!]) : rebuild(node, args);
  })[0];
}

export function variablesOf(...roots: Expr[]): Set<string> {
  return new Set(postOrder(roots).flatMap((node) => node.name ?? []));
}

/** A key that two nodes share exactly when they do the same thing to the same arguments. */
export function signature(node: Expr, args: readonly number[]): string {
  const commutes = node.op === "+" || node.op === "*";
  return `${node.op} ${node.name ?? node.value ?? (commutes ? args.toSorted() : args).join(" ")}`;
}

/** The same expressions, in which equal subexpressions are one node. */
export function share(roots: readonly Expr[]): Expr[] {
  const known = new Map<string, { node: Expr; id: number }>();
  return fold<{ node: Expr; id: number }>(roots, (node, args) => {
    const key = signature(node, args.map(({ id }) => id));
    if (!known.has(key)) {
      known.set(key, { node: rebuild(node, args.map((arg) => arg.node)), id: known.size });
    }
    return known.get(key)!;
  }).map(({ node }) => node);
}
