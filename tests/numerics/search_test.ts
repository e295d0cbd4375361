import assert from "node:assert/strict";
import { bisect } from "../../numerics/search.ts";

Deno.test("bisect() ends at the two doubles on either side of the turn", () => {
  const [low, high] = bisect(0, 5, (x) => x * x < 2);
  assert.ok(low * low < 2 && high * high >= 2);
  assert.equal(high - low, Number.EPSILON);
});

Deno.test("bisect() runs to the end of an interval that holds no turn", () => {
  assert.equal(bisect(0, 1, () => true)[1], 1);
  assert.equal(bisect(1, 2, () => false)[0], 1);
});
