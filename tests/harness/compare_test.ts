import assert from "node:assert/strict";
import { join } from "node:path";
import { limitsOf } from "../../harness/compare/observations.ts";
import { compare, InputError, markdownOfComparison, merge } from "../../mod.ts";
import { PACKAGE_ROOT } from "../../support/places.ts";
import { variant } from "./compare/sample.ts";

const RELEASED = join(PACKAGE_ROOT, "tests/released/14e22df");
const LISTS = "worse gone added better weakened renamed orders errors margins bits".split(" ");

const filled = (found) => LISTS.filter((key) => found[key].length > 0);
const names = (list) => list.map(({ name }) => name);
const against = async (name) => compare(await variant("base"), await variant(name));

async function edited(edit) {
  const results = await variant("base");
  edit(results.experiments[0], results);
  return results;
}

Deno.test("round-off changes bits and nothing else, with floors recorded or not", async () => {
  const both = [await variant("base"), await variant("noise")];
  const [a, b] = both.map(({ experiments }) => experiments[1].runs[0].metrics["error.hu.linf"]);
  assert.ok(
    Math.abs(a / b - 1) > 0.01,
    "the lake's errors are noise, and move by much of themselves",
  );
  const bare = JSON.parse(
    JSON.stringify(both),
    function (key, value) {
      return key === "floors" || (key === "floor" && "holds" in this) ? undefined : value;
    },
  );
  for (const [before, after] of [both, both.toReversed(), bare, [bare[0], both[1]]]) {
    const found = compare(before, after);
    assert.deepEqual([filled(found), found.exitCode, found.bits.length], [["bits"], 0, 2]);
  }
  assert.deepEqual(filled(await against("base")), []);
});

Deno.test("a loss is shown however small, once it is beyond round-off", async () => {
  const grown = await edited(({ runs }, { experiments: [, lake] }) => {
    runs[1].metrics["error.h.l2"] *= 1 + 1e-5;
    lake.runs[0].metrics["error.hu.linf"] = 5e-13;
    lake.checks[2].findings[0].measured = 5e-13;
    const [drift] = lake.checks[0].findings;
    drift.measured = 0.6 * limitsOf(drift)[1];
  });
  const { errors, margins, exitCode } = compare(await variant("base"), grown);
  assert.deepEqual(errors.map(({ experiment }) => experiment), ["lake", "wave"]);
  assert.deepEqual([names(margins), exitCode], [["well-balanced", "bound"], 0]);
  assert.ok(Math.abs(margins[1].loss - 0.5) < 0.01);
});

Deno.test("a lower degree loses the order, and the way back is no loss", async () => {
  const found = await against("coarser");
  assert.equal(found.exitCode, 1);
  assert.deepEqual(names(found.worse).slice(0, 1), ["order"]);
  assert.ok(
    found.orders[0].before > 2.5 && found.orders[0].after < 2.1 && found.orders[0].loss > 0,
  );
  assert.ok(
    found.errors.every(({ loss }, i, all) => i === 0 || loss <= all[i - 1].loss || loss < 0),
  );
  assert.deepEqual(found.bits.map(({ runs, of }) => [runs.length, of]), [[4, 4]]);
  const back = compare(await variant("coarser"), await variant("base"));
  assert.deepEqual([back.exitCode, names(back.better)], [0, names(found.worse)]);
});

Deno.test("checks are known by what they measure, and not by their places", async () => {
  const shuffled = await against("shuffled");
  assert.deepEqual([filled(shuffled), shuffled.exitCode], [["renamed"], 0]);
  assert.deepEqual(shuffled.renamed.map(({ after }) => after), ["small", "control unforced"]);
  const dropped = await against("dropped");
  assert.deepEqual([filled(dropped), names(dropped.gone), dropped.exitCode], [
    ["gone"],
    ["bound"],
    1,
  ]);
  const replaced = await against("replaced");
  assert.deepEqual([filled(replaced), replaced.exitCode], [["gone", "added"], 1]);
  const looser = await against("looser");
  assert.deepEqual([filled(looser), looser.weakened[0].after], [["weakened"], "below 0.5"]);
});

Deno.test("a fixture that is given a tolerance asks less", () => {
  const looser = merge([RELEASED]), [study] = looser.experiments;
  study.text = study.text.replace("kind: regression", "kind: regression, within: 0.1");
  const { weakened } = compare(RELEASED, looser);
  assert.deepEqual(weakened.map(({ before, after }) => [before, after]), [[
    "within round-off",
    "within 0.1",
  ]]);
});

Deno.test("a breakdown or a malformed file is worse, and says why", async () => {
  const broken = await against("broken");
  assert.deepEqual([broken.gone, broken.added, broken.exitCode], [[], [], 1]);
  assert.match(broken.worse.find(({ name }) => name === "bound 2").message, /broke down/);
  const { worse, gone } = await against("malformed");
  assert.deepEqual([worse.length, worse[0].after, gone.length], [1, "error", 1]);
  assert.match(worse[0].message, /degre/);
});

Deno.test("verdicts rank from pass through differs, inconclusive and fail to error", async () => {
  const grades = [
    { status: "pass" },
    { status: "differs" },
    { status: "fail", inconclusive: true },
    { status: "fail" },
    { status: "error" },
  ];
  for (const list of ["checks", "controls"]) {
    const all = await Promise.all(
      grades.map((grade) => edited((one) => Object.assign(one[list][0], grade))),
    );
    all.forEach((before, i) =>
      all.forEach((after, j) => {
        const { worse, better, exitCode } = compare(before, after);
        assert.deepEqual([worse.length, better.length, exitCode], [+(j > i), +(j < i), +(j > i)]);
      })
    );
  }
});

Deno.test("an experiment that is missing has vanished, unless it is renamed or in another shard", async () => {
  const base = await variant("base"), part = await edited((_, all) => all.experiments.shift());
  assert.deepEqual([compare(base, part).exitCode, compare(part, base).exitCode], [1, 0]);
  part.provenance.shard = { index: 1, count: 2, experiments: ["wave", "lake"] };
  assert.deepEqual([filled(compare(base, part)), filled(compare(part, base))], [[], []]);
  assert.match(compare(base, part).notes[0], /shard 1\/2/);
  assert.deepEqual(filled(compare(base, await edited((one) => one.id = "swell"))), ["renamed"]);
});

Deno.test("of two profiles only the verdicts are compared", async () => {
  const other = await variant("coarser");
  other.provenance.profile = "paper";
  const found = compare(await variant("base"), other);
  assert.deepEqual(filled(found), ["worse"]);
  assert.match(found.notes[0], /profiles differ/);
});

Deno.test("times are compared for runs solved on like machines, and fail nothing", async () => {
  const timed = (seconds, run = {}, about = {}) =>
    edited(({ runs }, { provenance }) => {
      for (const one of runs) Object.assign(one, { seconds, ...run });
      Object.assign(provenance, { cpu: "a processor", ...about });
    });
  const before = await timed(1), slow = compare(before, await timed(9));
  assert.equal(slow.exitCode, 0);
  assert.match(markdownOfComparison(slow), /## Times.*\| wave \| 2\S* → 18/s);
  for (
    const how of [[{ cached: true }], [{ backend: "native" }], [{}, { cpu: "b" }], [{}, {
      cores: 999,
    }]]
  ) {
    assert.doesNotMatch(markdownOfComparison(compare(before, await timed(9, ...how))), /## Times/);
  }
});

Deno.test("bounds are read from the findings of the first release and of this one", async () => {
  const checks = [merge([RELEASED]), await variant("coarser")]
    .flatMap(({ experiments }) => experiments).flatMap((one) => one.checks);
  assert.ok(new Set(checks.map(({ kind }) => kind)).size >= 8);
  for (const { findings } of checks.filter(({ kind }) => kind !== "completes")) {
    for (const found of findings) {
      const [low, high] = limitsOf(found), { measured, holds, required } = found;
      assert.ok(low > -Infinity || high < Infinity, required);
      assert.equal(low <= measured && measured <= high, holds, required);
    }
  }
  assert.deepEqual(limitsOf({ required: "above 2 * a.b = -3e-5" }), [-3e-5, Infinity]);
  assert.deepEqual(limitsOf({ required: "at most 2e-15, with h = 1" }), [-Infinity, 2e-15]);
  assert.deepEqual(limitsOf({ required: "the printed 250, to 2 digits", printed: 250 }), [
    245,
    255,
  ]);
  assert.deepEqual(filled(compare(RELEASED, join(RELEASED, "results.json"))), []);
  assert.throws(() => compare(RELEASED, PACKAGE_ROOT), InputError);
});

Deno.test("the Markdown of a huge change fits a comment, the worst first, and keeps text as text", async () => {
  const many = async (name) => {
    const results = await variant(name), [wave] = results.experiments;
    const id = (i) => `${i} <img src=x> | [a](b) @all\n# ${"&".repeat(300)}`;
    return {
      ...results,
      experiments: Array.from({ length: 150 }, (_, i) => ({ ...wave, id: id(i) })),
    };
  };
  const after = await many("coarser");
  after.experiments[149] = {
    ...(await variant("malformed")).experiments[0],
    id: after.experiments[149].id,
  };
  const found = compare(await many("base"), after), text = markdownOfComparison(found);
  assert.ok(text.length < 24_000);
  assert.match(text.split("\n").find((line) => /^\| \d/.test(line)), /^\| 149 .*\*\*error\*\*/);
  assert.match(text, /And \d+ more; `compare --all`/);
  assert.doesNotMatch(text, /<img|[^\\]\[a\]|@all|^# &/m);
  const rows = markdownOfComparison(found, { all: true }).match(/^\| \d/gm).length;
  assert.ok(rows > found.worse.length + found.errors.length + found.bits.length);
});
