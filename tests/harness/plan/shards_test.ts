import assert from "node:assert/strict";
import * as fc from "fast-check";
import { shareOf } from "../../../harness/plan/shards.ts";
import { InputError, verify } from "../../../mod.ts";
import { listOf } from "../../../support/lists.ts";
import { forAll } from "../../property.ts";

Deno.test("shards hold each item once, and differ in cost by no more than the costliest item", () => {
  forAll(
    [fc.array(fc.nat(1000), { maxLength: 40 }), fc.integer({ min: 1, max: 9 })],
    (costs, count) => {
      const items = [...costs.keys()];
      const shares = listOf(count, (i) => shareOf(items, (j) => costs[j], { index: i + 1, count }));
      assert.deepEqual(shares.flat().sort((a, b) => a - b), items);
      const loads = shares.map((share) => share.reduce((sum, j) => sum + costs[j], 0));
      assert.ok(Math.max(...loads) - Math.min(...loads) <= Math.max(0, ...costs));
    },
  );
});

Deno.test("a shard that does not exist is refused", async () => {
  for (const [index, count] of [[0, 2], [3, 2], [1.5, 2], [1, NaN]]) {
    await assert.rejects(verify([], { shard: { index, count } }), InputError);
  }
});
