import assert from "node:assert/strict";
import { join } from "node:path";
import { judge } from "../../../harness/judge/mod.ts";
import { load } from "../../../harness/plan/targets.ts";
import { solve } from "../../../harness/solve/solve.ts";
import { verify } from "../../../mod.ts";
import { scratch } from "../../experiment.ts";
import { LAKE, vary, WAVE } from "../problems.ts";

/** Solves an experiment once, and gives a function that judges it against the fixture as it is then. */
async function bench(folder, experiment) {
  const [{ plan }] = load([
    folder.write("case.yaml", { ...experiment, checks: [{ kind: "regression" }] }),
  ], "quick");
  const outcomes = new Map();
  for (const { job } of plan.runs) outcomes.set(job, await solve(job, { backend: "wasm" }));
  const fixture = join(folder.path, "fixture.json");
  return {
    fixture,
    outcomes,
    check: (update) => judge(plan, (job) => outcomes.get(job), { fixture, update }).checks[0],
  };
}

function* leaves(value, path = []) {
  if (typeof value === "number") yield path;
  else if (typeof value === "object") {
    for (const key in value) yield* leaves(value[key], [...path, key]);
  }
}

Deno.test("changing, dropping or adding any stored value fails, and says where", async () => {
  using folder = scratch();
  const { fixture, check } = await bench(folder, vary(WAVE, {}, { sweep: { degree: [2] } }));
  assert.match(check().message, /there is none.*--update/);
  assert.equal(check("first").status, "pass");
  assert.equal(check().status, "pass");

  const text = Deno.readTextFileSync(fixture), paths = [...leaves(JSON.parse(text))];
  assert.ok(paths.filter((path) => path.includes("samples")).length >= 72);
  const edits = {
    change: (holder, key) => holder[key] += 1e-6 * (1 + Math.abs(holder[key])),
    blank: (holder, key) => holder[key] = null,
    drop: (holder, key) => Array.isArray(holder) ? holder.splice(key, 1) : delete holder[key],
    add: (holder, key) => Array.isArray(holder) ? holder.push(0) : holder[`${key}2`] = 0,
  };
  for (const path of paths.filter(([key]) => key !== "format")) {
    for (const [name, edit] of Object.entries(edits)) {
      const data = JSON.parse(text);
      edit(path.slice(0, -1).reduce((inner, key) => inner[key], data), path.at(-1));
      Deno.writeTextFileSync(fixture, JSON.stringify(data));
      const { status, message } = check();
      assert.equal(status, "fail", `${name} ${path.join(".")}`);
      if (path.includes("parameters")) continue;
      assert.ok(
        message.includes(path.includes("samples") ? `samples.${path.at(-2)}` : path.at(-1)),
        message,
      );
    }
  }
  for (const edit of [(runs) => runs.push(runs[0]), (runs) => runs.pop()]) {
    const data = JSON.parse(text);
    edit(data.runs);
    Deno.writeTextFileSync(fixture, JSON.stringify(data));
    assert.equal(check().status, "fail");
  }
  Deno.writeTextFileSync(fixture, text.slice(0, 200));
  assert.match(check().message, /not JSON/);
});

Deno.test("a metric newer than a fixture's format is passed over aloud, and no other is", async () => {
  using folder = scratch();
  const { fixture, outcomes, check } = await bench(folder, LAKE);
  check("first");
  const data = JSON.parse(Deno.readTextFileSync(fixture));
  const [{ measurement: { metrics } }] = outcomes.values();
  const against = (format, since) => {
    metrics.added = { value: 1, scale: 1, since };
    Deno.writeTextFileSync(fixture, JSON.stringify({ ...data, format }));
    return check();
  };
  assert.equal(against(1, 2).status, "pass");
  assert.match(against(1, 2).message, /older than 1 metric/);
  assert.match(against(2, 2).message, /added should be in the fixture/);
  assert.match(against(1, undefined).message, /added should be in the fixture/);
  assert.match(against(99, 2).message, /upgrade Stillwater/);
});

Deno.test("noise at the level of round-off passes", async () => {
  using folder = scratch();
  const { fixture, check } = await bench(folder, LAKE);
  check("first");
  const data = JSON.parse(Deno.readTextFileSync(fixture));
  data.runs[0].metrics["error.h.linf"] += 1.2e-13 - 8e-14;
  data.runs[0].samples.hu[3] += 1.2e-13;
  Deno.writeTextFileSync(fixture, JSON.stringify(data));
  assert.equal(check().status, "pass");
});

Deno.test("an update records its reason and shows what changed, but refuses a broken run", async () => {
  using folder = scratch();
  (await bench(folder, WAVE)).check("first");
  const { fixture, check } = await bench(folder, vary(WAVE, { flux: "ec" }));
  assert.equal(check().status, "fail");
  assert.match(
    check("another flux").message,
    /wrote .*another flux.* is .* the fixture has .* values differ/,
  );
  const text = Deno.readTextFileSync(fixture);
  assert.equal(JSON.parse(text).reason, "another flux");

  const broken = (await bench(folder, vary(WAVE, { initial: { h: "sqrt(x - 2)" } }))).check("oops");
  assert.equal(broken.status, "fail");
  assert.equal(Deno.readTextFileSync(fixture), text);
});

Deno.test("an update replaces a fixture, however damaged, and no other file", async () => {
  using folder = scratch();
  const experiment = JSON.stringify({ ...LAKE, id: "lake", checks: [{ kind: "regression" }] });
  const file = folder.write("lake.json", experiment);
  const update = (fixtures) => verify([file], { cache: false, update: "why not", fixtures });
  await assert.rejects(update(folder.path), /lake\.json is not a fixture, and --update would/);
  assert.equal(Deno.readTextFileSync(file), experiment);

  const kept = join(folder.path, "kept"), fixture = join(kept, "lake.json");
  await update(kept);
  const text = Deno.readTextFileSync(fixture);
  folder.write("kept/lake.json", text.slice(0, 100));
  await update(kept);
  assert.equal(Deno.readTextFileSync(fixture), text);
  folder.write("kept/lake.json", text.replace(/"format": \d+/, '"format": 99'));
  await assert.rejects(update(kept), /a fixture of a later release/);
});
