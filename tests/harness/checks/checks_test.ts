import assert from "node:assert/strict";
import * as fc from "fast-check";
import { CheckSpec, kindOf } from "../../../harness/checks/mod.ts";
import { labelOf } from "../../../harness/common/selection.ts";
import { between, forAll } from "../../property.ts";

/** A run with these parameters and metrics, on data of size 1. */
function run(parameters, values, more = {}) {
  const metrics = Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, { value, scale: 1 }]),
  );
  const solution = { state: ["h"], final: {} };
  return {
    parameters,
    settings: parameters,
    label: labelOf(parameters),
    metrics,
    drift: {},
    epsilon: Number.EPSILON,
    roundoff: 1e-13,
    floor: 1e-14,
    solution,
    ...more,
  };
}

function judge(check, runs, elsewhere = []) {
  const spec = CheckSpec.parse(check);
  kindOf(spec).validate?.(spec, runs, elsewhere);
  return kindOf(spec).judge(spec, runs, { elsewhere });
}

const ladder = (key, levels, error) =>
  levels.map((level) => run({ [key]: level }, { e: error(level) }));
const order = (over, expect, more) => ({
  kind: "order",
  of: "e",
  over,
  expect,
  within: 1e-6,
  ...more,
});
const levels = fc.uniqueArray(fc.integer({ min: 2, max: 60 }), { minLength: 2, maxLength: 5 });

Deno.test("an order comes from the true ratios, however uneven or unsorted the levels", () => {
  forAll([levels, between(0.5, 6)], (cells, p) => {
    const runs = ladder("mesh.cells", cells, (n) => 3 * n ** -p);
    assert.ok(judge(order("mesh.cells", p), runs).holds);
    assert.ok(!judge(order("mesh.cells", p + 0.01), runs).holds);
    assert.ok(!judge(order("mesh.cells", p - 0.01), runs).holds);
    assert.ok(judge(order("mesh.cells", p - 0.01, { at_least: true }), runs).holds);
    assert.ok(
      judge(
        order("time.step", p),
        ladder("time.step", cells.map((n) => `1/${n}`), (step) => -(step.slice(2) ** -p)),
      ).holds,
    );
  });
});

Deno.test("an error that grows under refinement has no positive order", () => {
  assert.ok(!judge(order("mesh.cells", 2), ladder("mesh.cells", [4, 8], (n) => n * n)).holds);
  assert.ok(!judge(order("time.step", 2), ladder("time.step", [50, 25], (dt) => dt ** -2)).holds);
});

Deno.test("cells refined along one axis count by that axis", () => {
  assert.ok(
    judge(order("mesh.cells", 2), ladder("mesh.cells", [[4, 1], [12, 1]], ([n]) => n ** -2)).holds,
  );
});

Deno.test("an order over fewer than two distinct levels is refused", () => {
  for (const cells of [[8], [8, "2 * 4"]]) {
    assert.throws(
      () => judge(order("mesh.cells", 2), ladder("mesh.cells", cells, () => 1)),
      /at least 2, all distinct/,
    );
  }
  assert.throws(
    () => judge(order("mesh.cell", 2), ladder("mesh.cells", [4, 8], () => 1)),
    /did you mean "mesh.cells"/,
  );
});

Deno.test("errors at round-off give no order, and levels above it still do", () => {
  const noise = judge(order("n", 2), ladder("n", [4, 8], (n) => 1e-14 / n ** 2));
  assert.deepEqual([noise.holds, noise.inconclusive], [false, true]);
  assert.ok(
    judge(order("n", 8), ladder("n", [10, 20, 100], (n) => Math.max(n ** -8, 3e-15))).holds,
  );
});

Deno.test("spectral tells an exponential decay from an algebraic one of any order", () => {
  const spectral = { kind: "spectral", of: "e", over: "degree", floor: 0 };
  forAll([
    between(0.6, 3),
    between(1, 12),
    fc.constantFrom([2, 3, 4, 5, 6], [2, 4, 6, 8], [1, 3, 9]),
  ], (rate, p, degrees) => {
    assert.ok(judge(spectral, ladder("degree", degrees, (n) => Math.exp(-rate * n))).holds);
    assert.ok(!judge(spectral, ladder("degree", degrees, (n) => n ** -p)).holds);
    assert.ok(!judge(spectral, ladder("degree", degrees, (n) => Math.exp(rate * n))).holds);
  });
  const staircase = [2.54e-1, 1.64e-2, 8.56e-3, 6.28e-4, 3.41e-4];
  assert.ok(judge(spectral, ladder("degree", [2, 3, 4, 5, 6], (n) => staircase[n - 2])).holds);
});

Deno.test("published holds a value to its printed digits, or to a fraction", () => {
  const table = (tolerance) => ({
    kind: "published",
    columns: ["n", "e"],
    rows: [[4, 4.08e-7], [8, 1e-8]],
    ...tolerance,
  });
  const holds = (tolerance, e) =>
    judge(table(tolerance), [run({ n: 4 }, { e })], [run({ n: 8 }, {})]).holds;
  assert.deepEqual(
    [4.0751e-7, 4.0849e-7, 4.0749e-7, 4.0851e-7].map((e) => holds({ digits: 3 }, e)),
    [true, true, false, false],
  );
  assert.deepEqual([4.1e-7, 4.13e-7, 1e-9].map((e) => holds({ within: 0.01 }, e)), [
    true,
    false,
    false,
  ]);
  assert.ok(holds({ within: 0, expect: "at-most" }, 1e-9));
  assert.throws(
    () => judge(table({ digits: 3 }), [run({ n: 4 }, { e: 1 })]),
    /no run of any profile has n = 8/,
  );
  assert.throws(() => judge(table({}), [run({ n: 4 }, { e: 1 })]), /state the tolerance/);
});

Deno.test("compare pairs runs that agree in everything else", () => {
  const runs = [1, 2].flatMap((
    n,
  ) => [run({ n, case: "a" }, { e: 100 / n ** 2 }), run({ n, case: "b" }, { e: 1 })]);
  const gain = (factor) =>
    judge({
      kind: "compare",
      runs: { a: { case: "a" }, b: { case: "b" } },
      holds: `a.e > ${factor} * b.e`,
    }, runs);
  assert.ok(gain(20).holds);
  assert.deepEqual(gain(50).findings.map(({ run, holds }) => [run, holds]), [["n = 1", true], [
    "n = 2",
    false,
  ]]);
});

Deno.test("a value that is not finite fails every kind of check", () => {
  for (const bad of [NaN, Infinity, -Infinity]) {
    const extreme = { value: bad, bound: 1, time: 0 };
    const runs = [2, 4, 8].map((n) =>
      run({ n, identities: true }, { e: bad, "drift.h.linf": bad, "drift.h.integral": bad }, {
        entropy: {
          hidden: { gain: 0, loss: 0, rise: 0, change: 0 },
          highestRate: extreme,
          lowestRate: extreme,
          rise: extreme,
        },
        identities: { i: { statement: "", residual: bad, bound: 1 } },
      })
    );
    for (
      const check of [
        { kind: "well-balanced" },
        { kind: "conserves", of: "h" },
        { kind: "entropy", expect: "decays" },
        { kind: "entropy", expect: "conserved" },
        order("n", 1, { at_least: true, over: "n" }),
        { kind: "spectral", of: "e", over: "n" },
        { kind: "published", columns: ["e"], rows: [[1]], within: 1, expect: "at-most" },
        ...["e < 1", "e > 1", "not e > 1", "e != 0 or n > 2"].map((holds) => ({
          kind: "bound",
          holds,
        })),
        { kind: "compare", runs: { a: { n: 2 }, b: { n: 4 } }, holds: "a.e >= b.e" },
        { kind: "identity", of: "i" },
      ]
    ) assert.equal(judge(check, runs).holds, false, `${JSON.stringify(check)} with ${bad}`);
  }
});

Deno.test("a condition that no metric can change is refused", () => {
  for (const holds of ["1 < 2", "n > 0", "0 * e < 1", "e", "e < 1 or 1 < 2"]) {
    assert.throws(
      () => judge({ kind: "bound", holds }, [run({ n: 1 }, { e: 1 })]),
      /metric/,
      holds,
    );
  }
});

Deno.test("a condition does not hold by way of a value that is not finite", () => {
  const holds = (text) => judge({ kind: "bound", holds: text }, [run({}, { e: 1, z: 0 })]).holds;
  for (
    const text of ["not sqrt(e - 2) > 1", "log(-e) != 0", "e / z > 1 or e < 0", "min(e / z, 2) > 1"]
  ) {
    assert.ok(!holds(text), text);
  }
  for (const text of ["z == 0 or e / z < 1", "if(z > 0, e / z, e) < 2"]) {
    assert.ok(holds(text), text);
  }
});

Deno.test("a comparison is reported as it was written, and needs runs that differ", () => {
  const runs = [run({ n: 1 }, { e: 1 }), run({ n: 2 }, { e: 4 })];
  const compare = (holds, b = { n: 2 }) =>
    judge({ kind: "compare", runs: { a: { n: 1 }, b }, holds }, runs).message;
  assert.equal(compare("a.e > b.e - 2"), "a.e is 1; it should be: above b.e - 2 = 2");
  assert.equal(compare("b.e <= a.e"), "b.e is 4; it should be: at most a.e = 1");
  assert.throws(() => compare("a.e <= b.e", { n: 1 }), /the same run/);
  assert.throws(() => compare("a.e <= e"), /NAME is a or b/);
  assert.throws(() => compare("a.e <= b.e", { n: 3 }), /choose from 1, 2/);
});

Deno.test("an order names the levels that it leaves out, and fails if the error comes back", () => {
  const verdict = (errors, floors = []) =>
    judge(
      order("n", 2),
      errors.map((e, i) => run({ n: 2 ** i }, { e }, { floor: floors[i] ?? 1e-14 })),
    );
  assert.match(verdict([4, 1, 0]).message, /over 1, 2 \(round-off at 4\) is 2; required/);
  for (const back of [verdict([16, 0, 1]), verdict([4, 1, 1e20], [0, 0, 1e30])]) {
    assert.deepEqual([back.holds, /grows/.test(back.message)], [false, true]);
  }
});
