import assert from "node:assert/strict";
import { dirname } from "node:path";
import { merge } from "../../../harness/results/merge.ts";
import { verify } from "../../../mod.ts";
import { scratch } from "../../experiment.ts";
import { lake } from "../../project.ts";

Deno.test("shards merge to the results of one call, and only if they are all there and alike", async () => {
  using inputs = scratch(), outputs = scratch();
  inputs.write("a.yaml", lake({}, { source: { paper: "wintermeyer-2019" } }));
  inputs.write("b.yaml", lake({ flux: "lax-friedrichs", degree: 3 }));
  inputs.write("c.yaml", "solver: [");
  const run = (shard) => verify([inputs.path], { shard, cache: false, jobs: 1, backend: "wasm" });
  const save = (name, data) => dirname(outputs.write(`${name}/results.json`, JSON.stringify(data)));
  const whole = await run(), parts = [];
  for (const index of [1, 2, 3, 4]) parts.push(await run({ index, count: 4 }));
  const folders = parts.map((part, i) => save(`s${i}`, part)), [, ...others] = folders;

  const timeless = (results) =>
    JSON.parse(
      JSON.stringify(results),
      (key, value) => /^(seconds|started|dirty)$/.test(key) ? 0 : value,
    );
  assert.deepEqual(whole.experiments.map(({ status }) => status), ["pass", "fail", "error"]);
  assert.deepEqual(timeless(merge(folders.toReversed())), timeless(whole));
  assert.deepEqual(timeless(merge([save("whole", whole)])), timeless(whole));

  const refuses = (list, message) =>
    assert.throws(() => merge(list), { name: "InputError", message });
  const { provenance } = parts[0], { shard, inputs: hashes } = provenance;
  const spoilt = (
    change,
  ) => [save("x", { ...parts[0], provenance: { ...provenance, ...change } }), ...others];
  refuses(others, /shard 1\/4 is missing/);
  refuses([...folders, folders[1]], /both shard 2\/4/);
  refuses([...folders, save("whole", whole)], /both hold esdgsem\/[ab]/);
  refuses(spoilt({ code: "0" }), /different code/);
  refuses(spoilt({ profile: "paper" }), /different profiles/);
  refuses(spoilt({ shard: { ...shard, count: 5 } }), /numbers of shards/);
  refuses(spoilt({ shard: { ...shard, experiments: ["a"] } }), /lists of experiments/);
  refuses(spoilt({ inputs: { [Object.keys(hashes)[0]]: "0" } }), /versions of .*a\.yaml/);
  refuses([save("x", { ...parts[0], experiments: [] }), ...others], /no shard holds/);
  refuses([save("x", { format: 2 })], /upgrade/);
  refuses([save("x", { format: 1 })], /holds no results/);
  refuses([inputs.path], /does not exist/);
});
