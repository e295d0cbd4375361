import assert from "node:assert/strict";
import { apply, f } from "../../../../formula/mod.ts";
import { findCompiler, Machine, openBackend, stride } from "../../../../kernels/mod.ts";
import { native } from "../../../../kernels/native/mod.ts";
import { doublesOf, listOf } from "../../../../support/lists.ts";
import { seededRandom } from "../../../../support/random.ts";
import { testNeeding } from "../../../needs.ts";

/** Whole vectors, so that a shift beyond the last item meets the halo at every width. */
const ITEMS = 24, SLOTS = 12;

/** Loops and branches in one another, with more numbers, conditions and arrays in use than registers. */
function randomKernel(machine, seed) {
  const random = seededRandom(seed), below = (n) => Math.floor(n * random());
  const pick = (list) => list[below(list.length)];
  const filled = (shape, halo) =>
    machine.array(ITEMS, shape, halo).write(
      doublesOf(ITEMS * (shape[0] ?? 1), () => random() - 0.3),
    );
  const [inputs, outputs] = [listOf(12, () => filled([SLOTS])), listOf(3, () => filled([SLOTS]))];
  const line = filled([], 6), table = machine.table(doublesOf(SLOTS, random));
  const lead = (item, slot) => slot % 2 ? below(ITEMS) : (item + slot) % ITEMS;
  const links = machine.links(ITEMS, [SLOTS], inputs[0], lead);

  function fill(k, outer, depth) {
    const [values, conditions, counters, written] = outer.map((list) => [...list]);
    const index = () => counters.reduce((all, i) => stride(i, below(2), all), below(SLOTS - 8));
    const cell = () => pick(written).at(index());
    const two = () => [pick(values), pick(values)];
    const sources = [
      () => k.load(pick(inputs).at(index())),
      () => k.load(cell()),
      () => k.load(table.at(index())),
      () => k.shifted(line, below(5) - 2, 1 + below(3)),
      () => k.gather(pick(inputs), links.at(index()), index()),
      () => apply(pick(["+", "-", "*", "min", "max"]), ...two()),
      () => apply(pick(["neg", "abs", "floor", "atan", "cbrt"]), pick(values)),
      () => f`${pick(values)} / sqrt(${1 + random()} + ${pick(values)}^2)`,
      () => apply("select", pick(conditions), ...two()),
    ];
    const scope = () => [values, conditions, counters, written];
    const actions = [
      () => k.store(cell(), pick(values)),
      () => k.accumulate(cell(), f`${pick(values)} / 8`),
      () => conditions.push(apply(pick(["<", "<=", "=="]), ...two())),
      () =>
        conditions.push(apply(pick(["and", "or"]), pick(conditions), f`not ${pick(conditions)}`)),
    ];
    const nested = [
      () => k.when(pick(conditions), () => fill(k, scope(), depth + 1)),
      () =>
        k.loop([pick([0, ...counters]), 3], (i) => {
          fill(k, [values, conditions, [...counters, i], written], depth + 1);
        }),
    ];
    written.push(k.local(SLOTS));
    k.loop(SLOTS, (i) => k.store(written.at(-1).at(i), values[0]));
    for (let i = 0; i < 120 >> 2 * depth; i++) {
      values.push(pick(sources)());
      k.compute([values.at(-1)]);
      if (random() < 0.4) pick(actions)();
      if (depth < 3 && random() < 0.04 * (1 + depth)) pick(nested)();
    }
    // Whatever was computed is still needed here, and shows in the result.
    const all = [...values, ...conditions, ...k.load(written.at(-1).column())];
    const total = all.reduce((sum, value) => f`${sum} + max(-9, min(${value}, 9))`);
    k.accumulate(pick(outputs).at(index()), f`${total} / 64`);
  }

  const run = machine.kernel("random", ITEMS, (k) => {
    const own = k.load(line.at());
    fill(k, [[own], [f`${own} > 0`], [], outputs], 0);
  });
  return () => (run(), outputs.map((array) => array.read()));
}

async function resultsOn(backend) {
  using machine = new Machine(backend);
  const kernels = listOf(5, (seed) => randomKernel(machine, 1 + seed));
  await machine.compile();
  return kernels.map((run) => run());
}

const compiler = findCompiler();

// Elsewhere the assembly is never used, and there is nothing to miss.
if (Deno.build.target.startsWith("x86_64-unknown-linux")) {
  testNeeding(
    "a C compiler and AVX2",
    compiler?.assembles,
    "random kernels in assembly give the bits of wasm, at every width",
    async () => {
      const expected = await resultsOn(await openBackend("wasm"));
      assert.ok(expected.flat().every((values) => values.every(Number.isFinite)));
      for (const lanes of [4, 8].filter((width) => width <= compiler.lanes)) {
        assert.deepEqual(await resultsOn(native(0, { ...compiler, lanes })), expected);
      }
    },
  );

  testNeeding(
    "a C compiler and AVX2",
    compiler?.assembles,
    "loops that nest deeper than there are registers for counters visit each slot once",
    async () => {
      using machine = new Machine(native(0, compiler));
      const kernels = listOf(6, (depth) => {
        const slots = 2 ** (depth + 1), numbers = doublesOf(ITEMS * slots, (i) => i);
        const [from, to] = [machine.array(ITEMS, [slots]), machine.array(ITEMS, [slots])];
        from.write(numbers);
        const nest = (k, level, index) =>
          level > depth
            ? k.accumulate(to.at(index), k.load(from.at(index)))
            : k.loop(2, (i) => nest(k, level + 1, stride(i, 2 ** level, index)));
        return { run: machine.kernel("nest", ITEMS, (k) => nest(k, 0, 0)), to, numbers };
      });
      await machine.compile();
      for (const { run, to, numbers } of kernels) {
        run();
        assert.deepEqual(to.read(), numbers);
      }
    },
  );
}
