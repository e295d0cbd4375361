import assert from "node:assert/strict";
import * as fc from "fast-check";
import { finiteRange, spread, thin } from "../../support/curves.ts";
import { listOf } from "../../support/lists.ts";
import { assertClose, forAll } from "../property.ts";

Deno.test("thin() keeps a smooth curve within a pixel, on few points", () => {
  const x = listOf(5000, (i) => i / 4999), curve = thin(x, x.map((s) => Math.sin(7 * s)));
  assert.ok(curve.x.length < 100);
  assert.deepEqual([curve.x[0], curve.x.at(-1)], [0, 1]);
  for (let i = 1; i < curve.x.length; i++) {
    const middle = (curve.x[i - 1] + curve.x[i]) / 2;
    assertClose((curve.y[i - 1] + curve.y[i]) / 2, Math.sin(7 * middle), 2 / 600);
  }
});

Deno.test("thin() loses neither a spike of one point nor a gap", () => {
  forAll([fc.integer({ min: 50, max: 20_000 }), fc.nat()], (n, seed) => {
    const x = listOf(n, (i) => i), y = x.map((i) => Math.sin(i * i)), at = seed % n;
    y[at] = 9;
    y[(at + 20) % n] = NaN;
    const curve = thin(x, y);
    assert.equal(finiteRange(curve.y)[1], 9);
    assert.ok(curve.y.includes(null) && curve.x.length <= 410);
  }, 20);
});

Deno.test("thin() keeps the digits in which values differ", () => {
  assert.deepEqual(thin([0, 1, 2], [5, 5 + 1e-12, 5]).y, [5, 5.000000000001, 5]);
  assert.deepEqual(thin([], []), { x: [], y: [] });
});

Deno.test("spread() keeps both ends", () => {
  assert.deepEqual(spread([1, 2, 3, 4, 5], 3), [1, 3, 5]);
  assert.deepEqual(spread([1, 2], 3), [1, 2]);
});
