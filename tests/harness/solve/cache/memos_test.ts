import assert from "node:assert/strict";
import { jobsOf } from "../../../../harness/plan/plan.ts";
import { load } from "../../../../harness/plan/targets.ts";
import { Memos } from "../../../../harness/solve/cache/memos.ts";

Deno.test("a memo is found by equal data, however it is held, and by no other", () => {
  using memos = new Memos();
  const own = crypto.randomUUID(), ask = (key, value) => memos.memo([own, key], () => value);
  const keys = [
    0,
    -0,
    "0",
    null,
    undefined,
    NaN,
    Infinity,
    [],
    [[]],
    {},
    ["a", 1],
    { a: 1 },
    "a,1",
  ];
  keys.push([["a", 1]], new Date(0), new Date(1), new Date(0).toJSON(), [1, 2]);
  keys.forEach((key, i) => assert.equal(ask(key, i), i));
  keys.forEach((key, i) => assert.equal(ask(structuredClone(key), "anew"), i));
  // V8 holds this list as doubles, and the one above as integers.
  assert.equal(ask([1, 2, 0.5].slice(0, 2), "anew"), keys.length - 1);
});

Deno.test("every shipped experiment's remembered plan is the one that was made", () => {
  using memos = new Memos();
  const own = crypto.randomUUID(), made = [];
  const memo = (key, compute, isCurrent) =>
    key[0] === "plan"
      ? memos.memo([own, key], () => (made.push(key), compute()), isCurrent)
      : compute();
  const [first, second] = [1, 2].map(() => load([], "quick", memo));
  assert.deepEqual(second, first);
  // An outside program is planned each time, since any file may matter to it.
  const outside = first.filter(({ plan }) => jobsOf(plan).some((job) => job.solver === "command"));
  assert.equal(made.length, first.length + outside.length);
});
