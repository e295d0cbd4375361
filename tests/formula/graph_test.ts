import assert from "node:assert/strict";
import * as fc from "fast-check";
import { apply, fold, postOrder, variable } from "../../formula/mod.ts";

/** Each node takes two of those before it, so most are shared. */
const graphs = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 30 }).map(
  (picks) => {
    const nodes = ["x", "y", "z"].map(variable);
    for (const pick of picks) nodes.push(apply("min", ...pick.map((i) => nodes[i % nodes.length])));
    return nodes;
  },
);

function reached(node, found = new Set()) {
  for (const arg of found.has(node) ? [] : node.args) reached(arg, found);
  return found.add(node);
}

Deno.test("a walk visits each node once, even if others run or fail in the same graph meanwhile", () => {
  fc.assert(
    fc.property(graphs, fc.nat(), (nodes, shift) => {
      const root = nodes.at(-1), order = [];
      fold([root, root], (node, args) => {
        assert.ok(args.every((arg, i) => arg === node.args[i]));
        const other = nodes[(order.push(node) + shift) % nodes.length];
        assert.equal(postOrder([other]).length, reached(other).size);
        assert.throws(() => fold([other], (one) => one === other ? assert.fail() : 0));
        return node;
      });
      const expected = [...reached(root)];
      assert.ok(order.length === expected.length && order.every((node, i) => node === expected[i]));
    }),
    { seed: 1, numRuns: 200 },
  );
});
