import assert from "node:assert/strict";
import * as fc from "fast-check";
import * as formula from "../../formula/mod.ts";
import { findCompiler, Machine, openBackend, stride } from "../../kernels/mod.ts";
import { testNeeding } from "../needs.ts";

const { evaluateAll, expand, f, variable } = formula;
const numbers = (length, at) => Float64Array.from({ length }, (_, i) => at(i));

function onEachBackend(name, body) {
  for (const backend of ["wasm", "native"]) {
    testNeeding(
      "a C compiler",
      backend === "wasm" || findCompiler(),
      `${backend}: ${name}`,
      async () => {
        using machine = new Machine(await openBackend(backend));
        await body(machine);
      },
    );
  }
}

onEachBackend("random expressions give the interpreter's bits", async (machine) => {
  const { tree } = fc.letrec((self) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(variable("x"), variable("y"), formula.constant(0.3), formula.constant(-2)),
      fc.tuple(
        fc.constantFrom(...Object.keys(formula.OPERATIONS).filter((op) => op !== "twoTo")),
        self("tree"),
        self("tree"),
        self("tree"),
      )
        .map(([op, ...args]) => formula.apply(op, ...args.slice(0, formula.OPERATIONS[op].length))),
    ),
  }));
  const x = numbers(37, (i) => 0.03 + i / 41), y = numbers(37, (i) => 0.9 * Math.sin(3 * i + 1));
  const finite = (expr) =>
    evaluateAll(formula.postOrder([expr]), { x, y }, 37).every((v) => v.every(Number.isFinite));
  const exprs = [...fc.sample(tree, { seed: 7, numRuns: 250 })].filter(finite);
  assert.ok(exprs.length > 150);
  const input = machine.array(37, [2]).writeEach([x, y]);
  const output = machine.array(37, [exprs.length]);
  const run = machine.kernel("all", 37, (k) => {
    const [x, y] = k.load(input.column());
    k.store(output.column(), exprs.map((expr) => formula.substitute(expr, { x, y })));
  });
  await machine.compile();
  run();
  const unsigned = (lists) => lists.map((list) => list.map((value) => value + 0));
  assert.deepEqual(unsigned(output.readEach()), unsigned(evaluateAll(expand(exprs), { x, y }, 37)));
});

onEachBackend("loops, tables, locals and uniforms make a triangular product", async (machine) => {
  const [items, n] = [5, 20];
  const A = machine.table(numbers(n * n, (i) => i % 7), [n, n]);
  const x = machine.array(items, [n]).write(numbers(items * n, (i) => i));
  const factor = machine.uniform(1);
  const run = machine.kernel("product", items, (k) => {
    const copy = k.local(n);
    k.loop(n, (i) => k.store(copy.at(stride(i, -1, n - 1)), k.load(x.at(i))));
    k.loop(n, (i) => {
      const total = k.variable(0);
      k.loop([0, i], (j) => k.accumulate(total, f`${k.load(A.at(i, j))} * ${k.load(copy.at(j))}`));
      k.store(x.at(i), f`${factor} * ${k.load(total)}`);
    });
  });
  await machine.compile();
  factor.set(3);
  run();
  const expected = numbers(items * n, (at) => {
    const i = at % n;
    return 3 * numbers(i, (j) => (i * n + j) % 7 * (at - i + n - 1 - j)).reduce((a, b) => a + b, 0);
  });
  assert.deepEqual(x.read(), expected);
});

onEachBackend("gathers, shifts and `when` treat each item on its own", async (machine) => {
  const items = 19;
  const source = machine.array(items, [2, 3]).write(numbers(6 * items, (i) => i));
  const line = machine.array(items, [], 2).write(numbers(items, (i) => i));
  const links = machine.links(items, [1], source, (item) => (7 * item) % (3 * items));
  const output = machine.array(items, [3]);
  const run = machine.kernel("neighbours", items, (k) => {
    k.store(output.at(0), k.gather(source, links.at(0))[1]);
    k.store(output.at(1), k.shifted(line, -2));
    const own = k.load(line.at());
    k.when(f`${own} > 2`, () => k.when(f`${own} < 6`, () => k.store(output.at(2), own)));
  });
  await machine.compile();
  run();
  assert.deepEqual(output.readEach(), [
    numbers(items, (i) => 6 * Math.floor(7 * i % 57 / 3) + 3 + 7 * i % 3),
    numbers(items, (i) => Math.max(0, i - 2)),
    numbers(items, (i) => i > 2 && i < 6 ? i : 0),
  ]);
});

onEachBackend("a tally is compensated, ignores idle lanes and keeps a NaN", (machine) => {
  const tally = machine.tally(5, { total: "sum", least: "min", most: "max" });
  tally.array.writeEach([[1e20, 1, -1e20, 2, 4], [3, 2, 5, 4, 9], [1, NaN, 2, 3, 4]]);
  assert.deepEqual(tally.names.map((name) => tally.read(name)), [7, 2, NaN]);
});

onEachBackend("a long tally, which a kernel merges, follows every change", async (machine) => {
  const items = 2077, tally = machine.tally(items, { total: "sum", least: "min", most: "max" });
  const double = machine.kernel(
    "double",
    items,
    (k) => k.accumulate(tally.array.column(), k.load(tally.array.column())),
  );
  await machine.compile();
  const all = () => tally.names.map((name) => tally.read(name));
  const place = fc.nat(items - 1);
  fc.assert(
    fc.property(fc.uniqueArray(place, { minLength: 2, maxLength: 2 }), ([up, down]) => {
      const values = numbers(items, (i) => i === up ? 1e20 : i === down ? -1e20 : 1);
      tally.array.writeEach([values, values, values]);
      assert.deepEqual(all(), [items - 2, -1e20, 1e20]);
      double();
      assert.deepEqual(all(), [2 * (items - 2), -2e20, 2e20]);
      values[up] = NaN;
      tally.array.writeEach([values, values, values]);
      assert.deepEqual(all(), [NaN, NaN, NaN]);
    }),
    { seed: 2, numRuns: 20, examples: [[[items - 1, 0]]] },
  );
});

onEachBackend("threads update every item exactly once", async (machine) => {
  const items = 40_001;
  const counts = machine.array(items, [8]);
  const run = machine.kernel(
    "count",
    items,
    (k) => k.loop(8, (i) => k.accumulate(counts.at(i), 1)),
  );
  await machine.compile();
  machine.useThreads(3);
  for (let pass = 0; pass < 3000; pass++) run();
  assert.ok(counts.read().every((count) => count === 3000));
});

onEachBackend(
  "a branch may use scratch space of its own, and still stores only where it holds",
  async (machine) => {
    const values = machine.array(9, []).write(numbers(9, (i) => i));
    const run = machine.kernel("scratch", 9, (k) => {
      const own = k.load(values.at()), outer = k.variable(own);
      k.when(f`${own} > 2`, () => {
        const inner = k.variable(own);
        k.accumulate(inner, 10);
        k.when(f`${own} > 5`, () => k.accumulate(inner, 100));
        k.store(outer, k.load(inner));
      });
      k.store(values.at(), k.load(outer));
    });
    await machine.compile();
    run();
    assert.deepEqual([...values.read()], [0, 1, 2, 13, 14, 15, 116, 117, 118]);
  },
);

Deno.test("a kernel that would misbehave is refused when it is built", async () => {
  using machine = new Machine(await openBackend("wasm"));
  const a = machine.array(4, [3]);
  const links = machine.links(4, [1], a, () => 0);
  const refused = (build, message) => assert.throws(() => machine.kernel("bad", 4, build), message);
  refused((k) => k.loop(4, (i) => k.store(a.at(i), 1)), /runs from 0 to 3/);
  refused((k) => k.store(a.column(), k.gather(a, links.at(0))), /other items read/);
  refused((k) => k.store(a.at(0), variable("x")), /has not loaded/);
  refused((k) => k.load(machine.array(5, []).at()), /5 items/);
  refused((k) => {
    let leaked;
    k.loop(3, (i) => leaked = k.load(a.at(i)));
    k.store(a.at(0), leaked);
  }, /used after it/);
});

onEachBackend("any links lead where they should, near one another or not", async (machine) => {
  const items = 203, source = machine.array(items, [2, 3]).write(numbers(6 * items, (i) => i));
  const column = fc.nat(3 * items - 1);
  const scattered = fc.sample(column, { seed: 5, numRuns: items });
  const leads = [
    ...[0, 1, 5, 8, 13].map((by) => (item) => (item + by) % items * 3 + 1),
    (item) => (items - 1 - item) * 3 + item % 2,
    (item) => scattered[item],
  ];
  const links = machine.links(items, [leads.length], source, (item, slot) => leads[slot](item));
  const output = machine.array(items, [leads.length]);
  const run = machine.kernel("follow", items, (k) => {
    k.loop(leads.length, (slot) => k.store(output.at(slot), k.gather(source, links.at(slot))[1]));
  });
  await machine.compile();
  run();
  assert.deepEqual(
    output.readEach(),
    leads.map((lead) => numbers(items, (i) => 6 * Math.floor(lead(i) / 3) + 3 + lead(i) % 3)),
  );
});
