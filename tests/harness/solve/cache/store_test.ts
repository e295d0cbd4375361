import assert from "node:assert/strict";
import { join } from "node:path";
import * as fc from "fast-check";
import { Store } from "../../../../harness/solve/cache/store.ts";
import { exists } from "../../../../support/files.ts";
import { scratch } from "../../../experiment.ts";
import { forAll } from "../../../property.ts";

Deno.test("an entry keeps every bit, and reads as absent once any byte of it changes or goes", () => {
  using folder = scratch();
  const store = new Store(folder.path, 1e9), path = join(folder.path, "a");
  forAll([fc.float64Array(), fc.nat(), fc.boolean()], (values, place, cut) => {
    const entry = { values, edge: [-0, NaN, -Infinity, undefined] };
    store.set("a", entry);
    assert.deepEqual(store.get("a"), entry);
    const bytes = Deno.readFileSync(path), at = place % bytes.length;
    bytes[at] ^= 1;
    Deno.writeFileSync(path, cut ? bytes.subarray(0, at) : bytes);
    assert.equal(store.get("a"), undefined);
  });
});

Deno.test("an entry under another's name reads as absent", () => {
  using folder = scratch();
  const store = new Store(folder.path, 1e9);
  store.set("a", 1);
  Deno.copyFileSync(join(folder.path, "a"), join(folder.path, "b"));
  assert.deepEqual([store.get("a"), store.get("b")], [1, undefined]);
});

Deno.test("a store over its size drops what was unused for longest, and abandoned drafts", () => {
  using folder = scratch();
  const store = new Store(folder.path, 3500), path = (name) => join(folder.path, name);
  const [a, b, c, d] = [..."abcd"].map((letter) => letter.repeat(64));
  const [old, fresh] = [a, b].map((name) => `${name}.${crypto.randomUUID()}.tmp`);
  [a, b, c].forEach((name, i) => {
    store.set(name, new Uint8Array(1000));
    Deno.utimeSync(path(name), i + 1, i + 1);
  });
  const mine = ["thesis.tmp", "run-1.csv"];
  for (const name of [old, ...mine]) Deno.utimeSync(folder.write(name, "x".repeat(5000)), 1, 1);
  folder.write(fresh, "");
  store.get(a);
  store.set(d, new Uint8Array(1000));
  const left = [a, b, c, d, old, fresh, ...mine].filter((name) => exists(path(name)));
  assert.deepEqual(left, [a, c, d, fresh, ...mine]);
});

Deno.test("a store that cannot be written holds nothing and stops nothing", () => {
  using folder = scratch();
  const store = new Store(folder.write("file", ""), 1e9);
  store.set("a", 1);
  assert.equal(store.get("a"), undefined);
});
