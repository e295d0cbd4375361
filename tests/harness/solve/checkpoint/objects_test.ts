import assert from "node:assert/strict";
import { deserialize, serialize } from "node:v8";
import * as fc from "fast-check";
import { Objects } from "../../../../harness/solve/checkpoint/objects.ts";
import { forAll } from "../../../property.ts";

class Counter {
  count = 0;
}

/** `log` is also held from outside, as by a closure. */
function world() {
  const log = [], [a, b] = [Float64Array.of(1), Float64Array.of(2)];
  return {
    log,
    root: { log, a, b, gone: 1, named: new Map([["first", new Counter()]]), seen: new Set() },
  };
}

const STEPS = [
  (root, x) => root.log.push(x),
  (root) => [root.a, root.b] = [root.b, root.a],
  (root, x) => root.a[0] = x,
  (root, x) => root.b = Float64Array.of(x, x),
  (root) => root.named.set(root.named.size, root.latest = new Counter()),
  (root) => (root.latest ?? root.named.get("first")).count++,
  (root, x) => root.seen.add(x),
  (root) => root.frames = [...root.frames ?? [], { of: root.a.slice(), root }],
  (root) => delete root.gone,
];

Deno.test("objects that are restored at any point go on as if they had never been saved", () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...STEPS), fc.double()), { minLength: 8 });
  forAll([steps, steps], (before, after) => {
    const [one, other] = [world(), world()];
    const [saved, fresh] = [one, other].map(({ root }) => new Objects(root, () => false));
    for (const [step, x] of before) step(one.root, x);
    assert.deepEqual(fresh.outline, saved.outline);
    fresh.apply(deserialize(serialize(saved.changes())));
    for (const { root } of [one, other]) for (const [step, x] of after) step(root, x);
    assert.deepEqual(other, one);
  });
});

Deno.test("what could not be made again is refused, not dropped", () => {
  for (const late of [() => {}, new Date(), new (class Stranger {})()]) {
    const { root } = world(), objects = new Objects(root, () => false);
    root.log.push(late);
    assert.throws(() => objects.changes(), /be saved/);
  }
});
