import assert from "node:assert/strict";
import { apply } from "../../../formula/mod.ts";
import { woven } from "../../../kernels/cpu/weave.ts";
import { findCompiler, Machine, openBackend } from "../../../kernels/mod.ts";
import { native } from "../../../kernels/native/mod.ts";
import { doublesOf, listOf } from "../../../support/lists.ts";
import { seededRandom } from "../../../support/random.ts";

const ITEMS = 9, SLOTS = 5;

/** Each keeps numbers between 1/4 and 4 there. */
const STEPS = [
  [(a, b) => apply("sqrt", apply("*", a, b)), (a, b) => Math.sqrt(a * b)],
  [(a, b) => apply("+", apply("/", a, apply("+", a, b)), 0.5), (a, b) => a / (a + b) + 0.5],
  [(a, b) => apply("-", 4.25, apply("max", a, b)), (a, b) => 4.25 - Math.max(a, b)],
];

/** Chains that read and overwrite the same few slots, and what plain arithmetic leaves in those. */
function chains(machine, seed) {
  const random = seededRandom(seed), below = (n) => Math.floor(n * random());
  const expected = doublesOf(ITEMS * SLOTS, () => 1 + random());
  const array = machine.array(ITEMS, [SLOTS]).write(expected);
  const run = machine.kernel("chains", ITEMS, (k) => {
    for (let chain = 0; chain < 80; chain++) {
      const [a, b, to] = listOf(3, () => below(SLOTS));
      const steps = listOf(1 + below(6), () => STEPS[below(STEPS.length)]);
      const [first, other] = [a, b].map((slot) => k.load(array.at(slot)));
      k.store(array.at(to), steps.reduce((value, [step]) => step(value, other), first));
      for (let at = 0; at < expected.length; at += SLOTS) {
        expected[at + to] = steps.reduce(
          (value, [, step]) => step(value, expected[at + b]),
          expected[at + a],
        );
      }
    }
  });
  return { run, array, expected };
}

Deno.test("a long kernel takes another order, and gives the bits of the recorded one", async () => {
  const natives = findCompiler() ? [native(), ...findCompiler().assembles ? [native(0)] : []] : [];
  for (const backend of [await openBackend("wasm"), ...natives]) {
    using machine = new Machine({
      ...backend,
      compile(programs, arena) {
        for (const program of programs) assert.notDeepEqual(woven(program).body, program.body);
        return backend.compile(programs, arena);
      },
    });
    const kernels = listOf(4, (seed) => chains(machine, 1 + seed));
    await machine.compile();
    for (const { run, array, expected } of kernels) {
      run();
      assert.deepEqual(array.read(), expected);
    }
  }
});
