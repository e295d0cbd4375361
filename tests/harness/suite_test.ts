import assert from "node:assert/strict";
import { join } from "node:path";
import { parse } from "yaml";
import { entryOf, planSuite } from "../../harness/plan/suite/mod.ts";
import { findCompiler } from "../../kernels/mod.ts";
import { exitCodeOf, merge, publish, starterOf, suite, verify } from "../../mod.ts";
import { exists } from "../../support/files.ts";
import { PACKAGE_ROOT } from "../../support/places.ts";
import { scratch, stillwater } from "../experiment.ts";
import { testNeeding } from "../needs.ts";

const OPTIONS = { allowCommands: true, jobs: 1, cache: false };
const CAN = {
  dimensions: [1, 2],
  dry: true,
  boundaries: ["wall", "periodic", "outflow", "given", "exact"],
  friction: ["manning", "linear"],
  rain: true,
};

let program;

/** Compiles fv.c once for all the tests. */
function compiled() {
  if (program) return program;
  const folder = scratch();
  addEventListener("unload", () => folder[Symbol.dispose]());
  program = join(folder.path, "fv");
  const args = ["-O2", "-o", program, join(import.meta.dirname, "fv.c"), "-lm"];
  assert.ok(new Deno.Command("cc", { args }).outputSync().success);
  return program;
}

/** The description of fv.c with some of its words. */
function described(folder, name, words, can = {}, more = {}) {
  const order = /\b(mc|minmod)\b/.test(words) ? 2 : 1;
  return folder.write(`${name}.yaml`, {
    name,
    run: [compiled(), ...words.split(" ").filter(Boolean)],
    output: { solution: "solution.csv" },
    can: { ...CAN, order, ...can },
    size: 0.5,
    ...more,
  });
}

/** Every check that does not pass, as "NAME/CASE: check". */
function faultsOf({ experiments }) {
  return experiments.flatMap(({ id, checks, problems }) => [
    ...problems.map(({ message }) => `${id}: ${message}`),
    ...checks.filter(({ status }) => status !== "pass").map(({ name }) => `${id}: ${name}`),
  ]);
}

const test = (name, fn) => testNeeding("a C compiler", findCompiler(), name, fn);

test("sound codes of first and second order pass, with 6 digits or 17, means or points", async () => {
  using folder = scratch();
  const trials = [
    ["", {}, ["lake-emerged", "bump-trans", "macdonald-rain", "step", "slope-dam"]],
    ["mc hll digits=6", { values: "points" }, ["lake", "macdonald-jump", "stoker", "sampson"]],
    ["minmod digits=8", { dimensions: [2] }, ["vortex", "simple-wave"]],
  ];
  for (const [words, can, only] of trials) {
    const results = await suite([described(folder, "fv", words, can)], { ...OPTIONS, only });
    assert.deepEqual(results.experiments.map(({ id }) => id), only.map((name) => `fv/${name}`));
    assert.deepEqual(faultsOf(results), [], words);
  }
});

test("a centred source, a wrong bottom or gravity, a leak and a false claim all fail", async () => {
  using folder = scratch();
  const trials = [
    ["centred", {}, "lake", "well-balanced"],
    ["bottom=1.001", {}, "lake", "well-balanced"],
    ["gravity=0.9996585", {}, "stoker", "gravity"], // 9.80665 for 9.81
    ["mc leak=1e-6 digits=8", {}, "simple-wave", "mass"],
    ["fwave", {}, "riemann-sonic", "order"], // It has no entropy fix.
    ["", { order: 2 }, "simple-wave", "order"],
  ];
  for (const [words, can, name, check] of trials) {
    const results = await suite([described(folder, "fv", words, can)], {
      ...OPTIONS,
      only: [name],
    });
    assert.deepEqual([faultsOf(results), exitCodeOf(results)], [[`fv/${name}: ${check}`], 1]);
  }
});

test("mass at a shore is reported for all, and asked only of a code that claims it", async () => {
  using folder = scratch();
  const targets = [[], ["mass-at-shores", "energy"]]
    .map((keeps, i) => described(folder, `fv${i}`, "leak=1e-4", { keeps }, { size: 0.25 }));
  const results = await suite(targets, { ...OPTIONS, only: ["ritter"] });
  assert.deepEqual(faultsOf(results), ["fv1/ritter: mass"]);
  assert.ok(results.experiments[1].checks.some(({ name }) => name === "energy"));
  for (const { suite: { mass } } of results.experiments) assert.ok(Math.abs(mass - 1e-4) < 1e-7);
});

test("against its stored card, a code fails only on what gets worse", async () => {
  using folder = scratch();
  const standing = async (words, more) => {
    const target = described(folder, "fv", words, {}, { size: 0.25, ...more?.description });
    const results = await suite([target], { ...OPTIONS, only: ["lake", "simple-wave"], ...more });
    const failed = results.experiments.flatMap(({ id, checks }) =>
      checks.filter(({ status }) => status === "fail").map(({ name }) => `${id}: ${name}`)
    );
    return [exitCodeOf(results), results.experiments[0].status, ...failed];
  };
  assert.deepEqual(await standing("hll bottom=1.01", { update: "to be mended" }), [0, "differs"]);
  assert.ok(exists(join(folder.path, "fixtures/fv/lake.card.json")));
  assert.deepEqual(await standing("hll bottom=1.01"), [0, "differs"]);
  assert.deepEqual(await standing("hll"), [0, "pass"]);
  assert.deepEqual(
    await standing("hll bottom=1.02"),
    [1, "fail", "fv/lake: well-balanced", "fv/lake: card"],
  );
  assert.deepEqual(
    await standing("hll leak=1e-6"),
    [1, "fail", "fv/lake: mass", "fv/simple-wave: mass"],
  );
  assert.equal((await standing("hll bottom=1.01", { description: { size: 0.5 } }))[0], 1);
  const crashing = { description: { run: ["false"] }, only: ["lake"] };
  assert.deepEqual((await standing("", crashing)).slice(0, 2), [1, "error"]);
  assert.deepEqual(await standing("", { ...crashing, update: "it crashes" }), [0, "differs"]);
  folder.write("fixtures/fv/lake.card.json", "{");
  await assert.rejects(standing("hll"), /lake.card.json is no card/);
});

test("the scorecard names what is skipped, and survives shards", async () => {
  using folder = scratch();
  const targets = [
    described(folder, "full", "", {}, { size: 0.25 }),
    described(folder, "wet", "mc", { dry: false, boundaries: ["wall"] }, { size: 0.25 }),
  ];
  const only = ["ritter", "stoker", "simple-wave"], parts = [];
  for (const index of [1, 2]) {
    const results = await suite(targets, { ...OPTIONS, only, shard: { index, count: 2 } });
    parts.push(folder.write(`part${index}/results.json`, JSON.stringify(results)));
  }
  const results = merge(parts), out = join(folder.path, "out");
  assert.deepEqual(
    results.experiments.map(({ id }) => id),
    ["full/stoker", "full/ritter", "full/simple-wave", "wet/stoker"],
  );
  assert.deepEqual(results.suite.codes[1].skipped, [
    { case: "ritter", reason: "it needs dry land" },
    { case: "simple-wave", reason: "it needs periodic boundaries" },
  ]);
  const [{ suite: score, runs }] = results.experiments;
  const errors = runs.map(({ metrics }) => metrics["error.h.l1"]);
  assert.equal(score.error, errors[3]);
  assert.ok(Math.abs(score.order - Math.log2(errors[1] / errors[3]) / 2) < 1e-12);

  await publish(results, out);
  const read = (name) => Deno.readTextFileSync(join(out, name));
  const page = read("report/scorecard.html");
  assert.match(page, /wet passes 1 of 1 case, 2 skipped/);
  const charts = [...page.matchAll(/<script type="application\/json">(.*?)<\/script>/g)]
    .map(([, json]) => JSON.parse(json));
  assert.deepEqual(charts[0].curves.map(({ label }) => label), ["full", "wet", "exact h"]);
  assert.deepEqual(charts[2].curves[0].y, errors);
  assert.match(read("junit.xml"), /classname="wet\/ritter".*<skipped message="it needs dry land"/);
  assert.match(read("summary.md"), /\| ritter \| skipped \|.*it needs dry land/);
});

Deno.test("a mistake in a description is told once, with its line and the remedy", async () => {
  using folder = scratch();
  const text = starterOf("suite"), lineOf = (word) => text.split(word)[0].split("\n").length;
  const refused = (from, to, message, options = OPTIONS) =>
    assert.rejects(suite([folder.write("code.yaml", text.replace(from, to))], options), message);
  const at = (word, rest) => new RegExp(`^\\w+: \\S*code.yaml:${lineOf(word)}: ${rest}$`);
  await refused("", "", at("run: [", "run: .*--allow-commands"), {});
  await refused("order: 1", "ordre: 1", at("order: 1", 'can.ordre: unknown key .*"order".*'));
  await refused("[./mycode]", '[./mycode, "{cels}"]', at("run: [", 'run.*no value "cels".*'));
  await refused("name: mycode", "name: ../up", at("name: my", "name: use letters.*"));
  await refused(/^ {2}boundaries.*/m, "", /every case needs boundaries/);
  await refused(/.*/s, starterOf("esdgsem"), /this is an experiment/);
  await refused("", "", /no case "stocker".*stoker/, { ...OPTIONS, only: ["stocker"] });
  const { experiments: [{ problems }] } = await verify([folder.write("code.yaml", text)]);
  assert.match(problems[0].message, /run it with stillwater suite/);
  await assert.rejects(suite(["sphere"]), /neither a line nor a plane/);
  await assert.rejects(
    suite(["esdgsem", folder.write("e.yaml", text.replace("mycode", "esdgsem"))]),
    /has this name too/,
  );
});

Deno.test("esdgsem can take every case, and every shipped solver's cases can be planned", () => {
  const { trials, skipped } = planSuite([
    "esdgsem",
    "moments",
    "global-flux",
    "swmhd",
    "stochastic",
  ], "quick");
  assert.deepEqual(skipped.filter(({ code }) => code.name === "esdgsem"), []);
  const coarsest = trials.map((one) => ({
    ...one,
    grids: { ...one.grids, cells: one.grids.cells.slice(-3) },
  }));
  assert.deepEqual(coarsest.flatMap((trial) => entryOf(trial, "quick").problems), []);
});

Deno.test("esdgsem passes at a shore, at a shock, in a river and on a smooth wave", async () => {
  const only = ["lake-emerged", "macdonald-rain", "stoker", "simple-wave"];
  using folder = scratch();
  const shipped = parse(Deno.readTextFileSync(join(PACKAGE_ROOT, "suite/solvers/esdgsem.yaml")));
  const coarser = folder.write("coarser.yaml", { ...shipped, size: 0.125 });
  const results = await suite([coarser], { backend: "wasm", jobs: 1, cache: false, only });
  assert.deepEqual([results.experiments.length, faultsOf(results)], [4, []]);
});

const python = await new Deno.Command("sh", { args: ["-c", "command -v python3"] }).output();

testNeeding(
  "Python",
  python.success,
  "the example takes the suite from the command line",
  async () => {
    using folder = scratch();
    const file = join(PACKAGE_ROOT, "examples/finite-volume/suite.yaml");
    const text = Deno.readTextFileSync(file);
    assert.ok(text.split("\n").length < 15 && parse(text).name === "python");
    const args = ["suite", file, "--only", "lake-emerged,simple-wave,vortex", "--allow-commands"];
    const { code, out, err } = await stillwater([...args, "--jobs", "1"], folder.path);
    assert.equal(code, 0, out + err);
    assert.match(out, /python passes 2 of 2 cases, 1 skipped/);
    assert.match(out, /vortex +skipped +it needs two dimensions/);
    assert.ok(exists(join(folder.path, "out/report/scorecard.html")));
  },
);
