import assert from "node:assert/strict";
import {
  curvedCase,
  manufacturedCase,
  otherCases,
  parsed,
  terrainCase,
} from "../../bench/cases.ts";
import { bench } from "../../bench/mod.ts";
import { Races, speedUp } from "../../bench/race.ts";
import { scratch } from "../experiment.ts";

Deno.test("every case of the benchmarks is well formed, and takes the default samples", () => {
  for (
    const one of [curvedCase(7, 1e4), terrainCase(1e4), manufacturedCase(1e4), ...otherCases()]
  ) {
    assert.equal(parsed(one).setup.time.samples, 32, one.solver);
  }
});

Deno.test("a race keeps medians, and a ratio is that of the same round", async () => {
  using races = new Races(3, 1);
  const row = { solver: "s", label: "l", backend: "b", threads: 1, nodes: 1 };
  const taking = (...times) => ({ row, time: () => times.shift() });
  const times = await races.race({
    slow: taking(8, 30, 4),
    fast: taking(4, 10, 4),
    none: undefined,
  });
  assert.deepEqual(races.steps.map(({ nanoseconds }) => nanoseconds), [8, 4]);
  assert.equal(speedUp(times.slow, times.fast), 2);
});

Deno.test("a contender is a run through the verify of a checkout, and processes add their speeds", async () => {
  using other = scratch();
  other.write("deno.json", "{}");
  other.write(
    "mod.ts",
    `export const exitCodeOf = () => 0;
    export function verify([file], { threads }) {
      const { end } = JSON.parse(Deno.readTextFileSync(file)).setup.time;
      return { experiments: [{ runs: [{ seconds: 6 / threads, metrics: { updates: 1e9 * end } }] }] };
    }`,
  );
  using races = new Races(1, 1);
  const of = curvedCase(3, 64), sized = await races.size(of, "wasm", 1 / of.setup.time.end);
  const time = (how) => races.contender(sized, { root: other.path, ...how }).time();
  const times = [await time(), await time({ threads: 3 }), await time({ processes: 2 })];
  assert.deepEqual(times.map(Math.round), [6, 2, 3]);
  const own = await races.contender(await races.size(of, "wasm", 1)).time();
  assert.ok(own > 0 && own < Infinity);
  await assert.rejects(bench({ against: other.path }), /is no checkout/);
});

Deno.test("a part in which a run fails is named as not measured, with the reason", async () => {
  using other = scratch();
  for (const name of ["mod.ts", "experiments/own/none.yaml"]) other.write(name, "");
  other.write("deno.json", "{}");
  other.write("main.ts", 'console.error("it broke down"); Deno.exit(1);');
  const { skipped } = await bench({ against: other.path, only: ["quick"] });
  assert.match(skipped.at(-1), /^quick: .* failed: it broke down$/);
});
