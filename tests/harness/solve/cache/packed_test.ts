import assert from "node:assert/strict";
import * as fc from "fast-check";
import { pack, unpack } from "../../../../harness/solve/cache/packed.ts";

Deno.test("packed data come back as they were, whatever their arrays", () => {
  const data = fc.anything({ withTypedArray: true, withMap: true, withSet: true, withDate: true });
  fc.assert(
    fc.property(fc.array(data), fc.nat(3), (value, words) => {
      assert.deepEqual(unpack(pack(value, 8 * words).subarray(8 * words)), structuredClone(value));
    }),
    { seed: 1, numRuns: 300 },
  );
});

Deno.test("an array is stored once, without the rest of its buffer, and is read without a copy", () => {
  const part = Float64Array.from({ length: 10_000 }, (_, i) => i).subarray(5, 8);
  const bytes = pack({ odd: Uint8Array.of(1), first: part, again: part });
  const { first, again } = unpack(bytes);
  assert.deepEqual([...first], [5, 6, 7]);
  assert.equal(first, again);
  assert.equal(first.buffer, bytes.buffer);
  assert.ok(bytes.length < 200);
});
