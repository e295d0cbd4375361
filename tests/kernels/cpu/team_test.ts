import assert from "node:assert/strict";
import * as fc from "fast-check";
import { f } from "../../../formula/mod.ts";
import { Machine, openBackend } from "../../../kernels/mod.ts";
import { sha256 } from "../../../support/files.ts";

const numbers = (length, at) => Float64Array.from({ length }, (_, i) => at(i));

/** Four arrays of two lengths, and kernels that pass values between them in every way that there is. */
async function outcome({ reach, calls }, threads) {
  using machine = new Machine(await openBackend("wasm"));
  const lengths = [60_001, 60_001, 60_001, 9_000];
  const arrays = lengths.map((items, a) =>
    machine.array(items, [], 30_000).write(numbers(items, (i) => Math.sin(i + a)))
  );
  const factor = machine.uniform(0.5), tally = machine.tally(lengths[0], { total: "sum" });
  const kernels = arrays.flatMap((to) =>
    arrays.filter((from) => from !== to).flatMap((from) => {
      const lead = (item) => (Math.floor(item * from.items / to.items) + reach) % from.items;
      const links = machine.links(to.items, [], from, lead);
      const reads = [(k) => k.gather(from, links.at())[0]];
      if (from.items === to.items) {
        reads.push((k) => k.load(from.at()), (k) => k.shifted(from, -1, reach));
      }
      return reads.map((read, i) =>
        machine.kernel("mix", to.items, (k) => {
          k.store(to.at(), f`${i === 1 ? factor : 0.7} * ${k.load(to.at())} - ${read(k)} / 3`);
        })
      );
    })
  );
  const count = machine.kernel("count", lengths[0], (k) => {
    k.store(tally.at("total"), k.load(arrays[0].at()));
  });
  await machine.compile();
  if (threads) machine.defer(), machine.useThreads(threads);
  const totals = [];
  for (let step = 0; step < 5; step++) {
    calls.forEach((call, i) => {
      if (call < kernels.length) return kernels[call]();
      if (call % 3 === 0) return factor.set(1 / (2 + i + step));
      if (call % 3 === 1) return arrays[3].write(numbers(lengths[3], (j) => j % 5));
      count();
      totals.push(tally.read("total"));
    });
  }
  return [totals, arrays.map((array) => sha256(new Uint8Array(array.read().buffer)))];
}

Deno.test("kernels that wait and run in a sweep give the bits of one after another", async () => {
  const script = fc.record({
    reach: fc.oneof(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 5000, max: 30_000 })),
    calls: fc.array(fc.nat(26), { minLength: 10, maxLength: 45 }),
  });
  await fc.assert(
    fc.asyncProperty(script, fc.constantFrom(1, 2, 3), async (script, threads) => {
      assert.deepEqual(await outcome(script, threads), await outcome(script));
    }),
    { seed: 3, numRuns: 6, endOnFailure: true },
  );
});

Deno.test("a kernel that waits has the uniform that it was called with", async () => {
  for (const threads of [1, 2]) {
    using machine = new Machine(await openBackend("wasm"));
    const number = machine.array(200_000, []), digit = machine.uniform();
    const append = machine.kernel("append", number.items, (k) => {
      k.store(number.at(), f`10 * ${k.load(number.at())} + ${digit}`);
    });
    await machine.compile();
    machine.defer(), machine.useThreads(threads);
    for (const [digits, before, after] of [[[1, 2, 3], 0, 123], [[4, 5, 6], 123, 123_456]]) {
      for (const value of digits) digit.set(value), append();
      digit.set(9);
      assert.equal(number.data[0], before);
      assert.deepEqual(new Set(number.read()), new Set([after]));
    }
  }
});
