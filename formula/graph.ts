/** Walking and rewriting the expression graph. Nothing here recurses, so depth is no limit. */

import { apply, type Expr, type Term, toExpr } from "./expr.ts";
import { type Operation, OPERATIONS } from "./operations.ts";

/**
 * Computes a value for every node from the values of its arguments, and returns the roots'. Each node
 * is visited once, arguments first. One whose value is `known` is not entered.
 */
export function fold<T>(
  roots: readonly Expr[],
  visit: (node: Expr, args: T[]) => T,
  known?: (node: Expr) => T | undefined,
): T[] {
  // A node is marked with its place in these lists, which is found far sooner than a key in a map.
  const visited: Expr[] = [], values: T[] = [], earlier: number[] = [];
  // The nodes on the way down from a root, and for each the values of its arguments so far.
  const path: Expr[] = [], gathered: T[][] = [[]];
  try {
    for (;;) {
      const depth = path.length, args = gathered[depth];
      const wanted = depth > 0 ? path[depth - 1].args : roots;
      if (args.length < wanted.length) {
        const next = wanted[args.length], mark = next.mark ?? 0;
        const isVisited = mark < visited.length && visited[mark] === next;
        const value = isVisited ? values[mark] : known?.(next);
        if (isVisited || value !== undefined) args.push(value!);
        else gathered[path.push(next)] = [];
      } else if (depth > 0) {
        const node = path.pop()!, value = visit(node, args);
        earlier.push(node.mark ?? 0);
        node.mark = visited.push(node) - 1;
        values.push(value);
        gathered[depth - 1].push(value);
      } else return args;
    }
  } finally {
    // This walk may be part of another's visit, which needs its own marks again.
    for (let i = 0; i < visited.length; i++) visited[i].mark = earlier[i];
  }
}

/** Every node below `roots` once, arguments first. Nodes that are `done` are not entered. */
export function postOrder(roots: readonly Expr[], done?: (node: Expr) => boolean): Expr[] {
  const order: Expr[] = [];
  fold(roots, (node) => order.push(node), done && ((node) => done(node) ? 0 : undefined));
  return order;
}

/** The same operation on other arguments. */
export function rebuild(node: Expr, args: readonly Expr[]): Expr {
  for (let i = 0; i < args.length; i++) {
    if (args[i] !== node.args[i]) return apply(node.op as Operation, ...args);
  }
  return node;
}

export function substitute(expr: Expr, values: Readonly<Record<string, Term>>): Expr {
  return fold<Expr>([expr], (node, args) => {
    const named = node.name !== undefined && Object.hasOwn(values, node.name);
    return named ? toExpr(values[node.name!]) : rebuild(node, args);
  })[0];
}

/** The variables below `roots`, as nodes. */
export function leavesOf(roots: readonly Expr[]): Expr[] {
  return postOrder(roots).filter(({ op }) => op === "variable");
}

export function variablesOf(...roots: Expr[]): Set<string> {
  return new Set(leavesOf(roots).map(({ name }) => name!));
}

const CODES = new Map(Object.keys(OPERATIONS).map((op, code) => [op, code]));

/** Two numbers below this, and an operation's code, fit the digits of a double. */
const FEW = 2 ** 23;

/** A key that two nodes share exactly when they do the same thing to the same arguments. */
export function signature({ op, name, value }: Expr, args: readonly number[]): string | number {
  if (args.length === 0 || args.length > 2) return `${op} ${name ?? value ?? args.join(" ")}`;
  const swapped = (op === "+" || op === "*") && args[1] < args[0];
  const a = args[swapped ? 1 : 0], b = args[swapped ? 0 : 1] ?? 0;
  // A number is found much sooner than a text.
  return a < FEW && b < FEW ? (b * FEW + a) * CODES.size + CODES.get(op)! : `${op} ${a} ${b}`;
}

/** Like `fold`, but of equal subexpressions only the first is visited. */
export function foldDistinct<T>(roots: readonly Expr[], visit: (node: Expr, args: T[]) => T): T[] {
  const ids = new Map<string | number, number>(), values: T[] = [];
  return fold<number>(roots, (node, args) => {
    const key = signature(node, args);
    let id = ids.get(key);
    if (id === undefined) {
      id = values.push(visit(node, args.map((arg) => values[arg]))) - 1;
      ids.set(key, id);
    }
    return id;
  }).map((id) => values[id]);
}

/** The same expressions, in which equal subexpressions are one node. */
export function share(roots: readonly Expr[]): Expr[] {
  return foldDistinct<Expr>(roots, rebuild);
}
