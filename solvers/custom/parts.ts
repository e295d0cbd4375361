/** Taking parts out of formulas, so that they are computed once and not wherever they stand. */

import { type Expr, fold, postOrder, rebuild, share } from "../../formula/mod.ts";

/** The largest parts whose variables all are `own`, and whose last operation is `worth` it. */
export function partsOf(
  exprs: readonly Expr[],
  own: (name: string) => boolean,
  worth: (node: Expr) => boolean = () => true,
): Expr[] {
  const roots = share(exprs), parts = new Set<Expr>();
  fold<boolean>(roots, (node, args) => {
    const pure = node.name === undefined ? args.every(Boolean) : own(node.name);
    if (pure && node.op !== "constant" && worth(node)) parts.add(node);
    return pure;
  });
  const above = postOrder(roots, (node) => parts.has(node));
  return [...new Set([...roots, ...above.flatMap(({ args }) => args)])]
    .filter((node) => parts.has(node));
}

/** The formulas with values[i] wherever parts[i] stands. */
export function replacing(exprs: readonly Expr[], parts: Expr[], values: Expr[]): Expr[] {
  const shared = share([...parts, ...exprs]);
  const known = new Map(values.map((value, i) => [shared[i], value]));
  return fold<Expr>(
    shared.slice(parts.length),
    (node, args) => known.get(node) ?? rebuild(node, args),
  );
}
