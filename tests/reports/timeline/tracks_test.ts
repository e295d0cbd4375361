import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { callOf } from "../../../harness/compare/call.ts";
import { publish } from "../../../mod.ts";
import { historyPath } from "../../../reports/report.ts";
import { trackChart } from "../../../reports/timeline/charts.ts";
import { sinceOf, Timeline } from "../../../reports/timeline/tracks.ts";
import { exists } from "../../../support/files.ts";
import { listOf } from "../../../support/lists.ts";
import { scratch } from "../../experiment.ts";
import { variant } from "../../harness/compare/sample.ts";
import { MARKUP } from "../sample.ts";

const historyOf = (calls) => ({
  file: "h.jsonl",
  calls: calls.map((call, i) => ({ ...call, commit: String(i).padStart(7, "c"), dirty: false })),
  skipped: [],
});
const callsOf = (...names) => Promise.all(names.map(async (name) => callOf(await variant(name))));
const timelineOf = (calls) => new Timeline(historyOf(calls), "quick");
const told = ({ changes }) =>
  changes.map((own) => own.map(({ kind, before, after }) => `${kind} ${(after ?? before)[0]}`));

Deno.test("round-off and a new order of checks are no change, and a loss is dated", async () => {
  const timeline = timelineOf(
    await callsOf("base", "noise", "shuffled", "dropped", "looser", "coarser"),
  );
  assert.deepEqual(told(timeline).slice(0, 5), [[], [], ["renamed small"], ["gone small"], [
    "added bound",
  ]]);
  const [order, depth] = timeline.strands.get("wave").tracks;
  assert.deepEqual([order.changes[0].kind, order.changes[0].call, sinceOf(order)], ["worse", 5, 5]);
  assert.deepEqual(depth.calls, [0, 1, 2, 4, 5]);
  assert.deepEqual(told(timelineOf(await callsOf("base", "looser")))[1], ["bound bound"]);
  assert.deepEqual(told(timelineOf(await callsOf("base", "later")))[1], [
    "value order",
    "value bound",
    "value bound 2",
  ]);
});

Deno.test("a breakdown, a malformed file, a partial call and another profile lose no check", async () => {
  const calls = await callsOf("base", "broken", "malformed", "base", "coarser", "base");
  calls[3].experiments.shift();
  calls[4].profile = "paper";
  const { strands, calls: shown } = timelineOf(calls), { tracks, gone } = strands.get("wave");
  assert.deepEqual([shown.length, gone], [5, []]);
  for (const { calls, changes } of tracks) {
    assert.deepEqual([calls, changes.map(({ kind }) => kind)], [[0, 1, 4], ["worse", "better"]]);
  }
});

Deno.test("checks that moved while their runs broke down find their tracks again", async () => {
  const { strands } = timelineOf(await callsOf("base", "broken", "broken", "shuffled"));
  const firstNames = strands.get("wave").tracks.map(({ rows }) => rows[0][0]);
  assert.deepEqual(firstNames, ["bound 2", "bound", "order"]);
});

Deno.test("a slow creep is found, and a long chart keeps its one peak", async () => {
  const [base] = await callsOf("base");
  const timeline = timelineOf(listOf(1000, (i) => {
    const row = ["a", "p", "0000", i === 617 ? 5 : 1 + 3e-6 * i, 9];
    return { ...base, experiments: [["x", "p", "", [row]]] };
  }));
  const [track] = timeline.strands.get("x").tracks, [{ curves, x }] = trackChart(timeline, track);
  assert.equal(track.changes[0].call, 4);
  const value = curves.find(({ label }) => label === "value");
  assert.ok(value.x.length < 200);
  assert.equal(x.names[value.x[value.y.indexOf(5)]], "cccc617");
  assert.deepEqual(curves[1].y, [9, 9]);
  assert.equal(curves[2].label, "first change: cccccc4");
});

Deno.test("the pages name the commit of a loss, keep text as text, and have no dead link", async () => {
  using out = scratch();
  const all = await Promise.all(["base", "noise", "coarser"].map(variant));
  for (const { experiments: [, lake] } of all) lake.id = lake.checks[0].name = MARKUP;
  await publish(all[2], out.path, undefined, historyOf(all.map(callOf)));
  const read = (file) => Deno.readTextFileSync(join(out.path, file));
  assert.match(read("report/history.html"), /<h1>\d verdicts? got worse at cccccc2/);
  assert.match(read(historyPath("wave")), /First changed<\/dt><dd>at cccccc2: pass → fail, value/);
  assert.equal(read(historyPath("wave")).match(/<figure class="chart">/g).length, 3);
  for (const page of ["report/history.html", "report/experiments/wave.html", historyPath(MARKUP)]) {
    assert.doesNotMatch(read(page), /<img src=x|undefined|NaN|\[object/);
    for (const [, link] of read(page).matchAll(/<a [^>]*?href="([^"#]+)/g)) {
      assert.ok(exists(join(out.path, dirname(page), link)), link);
    }
  }
  await publish(all[2], out.path);
  assert.ok(!exists(join(out.path, "report/history")));
});
