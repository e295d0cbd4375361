import assert from "node:assert/strict";
import { join } from "node:path";
import { mergeMutants, mutate, publish, publishMutants, scoresOf, verify } from "../../mod.ts";
import { scratch } from "../experiment.ts";

/** A uniform current that linear friction slows, in one element. */
const current = (checks, more = {}) => ({
  solver: "esdgsem",
  setup: {
    degree: 1,
    mesh: { domain: [0, 1], cells: 1 },
    friction: { linear: "0.5 * 1" },
    exact: { h: 2, u: "exp(-t / 2)" },
    time: { end: 0.1, samples: 1 },
    ...more,
  },
  checks,
});
const DECAYS = { kind: "bound", name: "decays", holds: "error.u.linf < 1e-6" };
const MASS = { kind: "conserves", of: "h" };
const fates = ({ mutants }) => Object.fromEntries(mutants.map((one) => [one.mutated, one.outcome]));

Deno.test("a slip in a key is killed by the check that sees it, and shards make the whole", async () => {
  using folder = scratch();
  const wrong = { kind: "bound", name: "wrong", holds: "error.u.linf > 1" };
  const file = folder.write("a.yaml", current([MASS, wrong, DECAYS, { kind: "regression" }]));
  const options = { keys: ["friction"], jobs: 1 }, whole = await mutate([file], options);
  assert.deepEqual(fates(whole), {
    "1 * 1": "killed",
    "0.5 / 1": "equivalent",
    "0.5 * 2": "killed",
  });
  const killed = whole.mutants.find(({ by }) => by);
  assert.equal(killed.by, "esdgsem/a: decays");
  assert.match(killed.site, /a\.yaml: setup\.friction\.linear$/);
  assert.deepEqual(whole.unusable, ["esdgsem/a: wrong"]);
  assert.deepEqual(
    whole.checks.map(({ name, met, killed }) => [name, met, killed]),
    [["conserves", 2, 0], ["wrong", 0, 0], ["decays", 2, 2]],
  );

  const outs = ["one", "two"].map((name) => join(folder.path, name));
  for (const [i, out] of outs.entries()) {
    await publishMutants(
      await mutate([file], { ...options, shard: { index: i + 1, count: 2 } }),
      out,
    );
  }
  const merged = mergeMutants(outs), plain = (value) => JSON.parse(JSON.stringify(value));
  assert.deepEqual(plain([merged.mutants, merged.checks]), plain([whole.mutants, whole.checks]));
  assert.throws(() => mergeMutants([outs[0]]), /shard 2\/2 is missing/);
});

Deno.test("slips in the source survive a blind check, or no run, and the report shows them", async () => {
  using folder = scratch();
  const [blind, sharp] = [MASS, DECAYS].map((check, i) =>
    folder.write(`${i}.yaml`, current([check]))
  );
  const source = Deno.readTextFileSync(
    new URL("../../solvers/common/physics/shallow_water.ts", import.meta.url),
  );
  const line = source.split("\n").findIndex((text) => text.includes("f`-${cf} * ")) + 1;
  const options = { only: [`shallow_water.ts:${line}`], mutants: 8, jobs: 1, cache: false };
  const [weak, strong] = [await mutate([blind], options), await mutate([sharp], options)];
  assert.deepEqual([weak, strong].map((found) => fates(found)["cf * W.hu"]), [
    "survived",
    "killed",
  ]);
  assert.equal(fates(strong)["cf * W.hv"], "survived");

  const draw = (seed, mutants) => mutate([sharp], { only: ["esdgsem/viscosity"], seed, mutants });
  const [few, more, other] = [await draw(5, 3), await draw(5, 6), await draw(6, 3)];
  assert.deepEqual(more.mutants.slice(0, 3), few.mutants);
  assert.notDeepEqual(other.mutants, few.mutants);
  assert.ok(more.mutants.every(({ message }) => /^no run with a check reaches/.test(message)));
  assert.equal(scoresOf(more).at(-1).share, 0);

  const out = join(folder.path, "out"), read = (file) => Deno.readTextFileSync(join(out, file));
  await publishMutants(strong, out);
  await publishMutants(weak, out);
  assert.match(read("index.html"), /Survivors.*shallow_water\.ts:\d+.*<del>/s);
  await publish(await verify([blind], { cache: false }), out);
  assert.match(read("index.html"), /href="report\/mutants.html"/);
  assert.match(read("report/mutants.html"), /esdgsem\/0.*conserves \(\d\)/s);
  folder.write("out/mutants.json", "my own notes");
  await assert.rejects(publishMutants(weak, out), /mutants.json is not from a Stillwater report/);
});

Deno.test("a hang kills, a verdict that is not settled does not, and a budget is owned up to", async () => {
  using folder = scratch();
  const slow = current([MASS], { time: { end: 0.1, step: "0.1 / 50^1" } });
  const { mutants } = await mutate([folder.write("b.yaml", slow)], {
    keys: ["time.step"],
    jobs: 1,
  });
  assert.deepEqual(mutants.filter(({ by }) => by).map(({ mutated, kind }) => [mutated, kind]), [
    ["0.1 / 50^2", "hang"],
  ]);

  // With no error left above round-off there is no order to find.
  const order = { kind: "order", of: "error.u.linf", over: "time.step", expect: 3, within: 0.3 };
  const ladder = {
    ...current([order], { friction: { linear: "k" }, constants: { k: "0.5 - 0.25" } }),
    sweep: { "time.step": [0.05, 0.025] },
  };
  ladder.setup.exact.u = "exp(-k * t)";
  const file = folder.write("c.yaml", ladder), keys = ["constants"];
  assert.equal(fates(await mutate([file], { keys, jobs: 1 }))["0.5 - 0.5"], "survived");
  const { mutants: [spared] } = await mutate([file], { keys, budget: 0.01 });
  assert.match(spared.message, /budget ended after 0 of the 2 runs/);
});

Deno.test("what cannot be mutated is refused, with the remedy", async () => {
  using folder = scratch();
  const fixed = folder.write("a.yaml", current([{ kind: "regression" }]));
  await assert.rejects(mutate([fixed]), /check other than regression/);
  await assert.rejects(mutate([folder.write("b.yaml", "solver: 3")]), /b\.yaml:1/);
  const sound = folder.write("c.yaml", current([MASS]));
  await assert.rejects(mutate([sound], { keys: ["rain"] }), /give --keys that the setups have/);
});
