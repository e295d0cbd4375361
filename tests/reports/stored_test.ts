import assert from "node:assert/strict";
import { publishWith } from "../../reports/mod.ts";
import { StoredResults } from "../../reports/stored.ts";
import { runsOf } from "../../reports/verdicts.ts";
import { forgetful } from "../../support/memo.ts";
import { project } from "../project.ts";
import { filesIn, sampleResults } from "./sample.ts";

const results = await sampleResults();

Deno.test("the pieces of results.json are its JSON", () => {
  for (const some of [results, { ...results, experiments: [] }]) {
    const text = [...new StoredResults(some).text()].join("");
    assert.deepEqual(JSON.parse(text), JSON.parse(JSON.stringify(some)));
  }
});

Deno.test("a report from remembered parts is that made anew, whatever has changed", async () => {
  const known = new Map();
  const memo = (key, compute) => {
    const name = JSON.stringify(key), value = known.get(name) ?? compute();
    if (value !== undefined) known.set(name, value);
    return value;
  };
  const reportOf = async (memo, some) => {
    using here = project();
    await publishWith(memo, some, here.path);
    return filesIn(here.path).map((file) => [file, Deno.readTextFileSync(here.at(file))]);
  };
  /** How many parts had to be made again. */
  const madeAfter = async (change) => {
    const changed = structuredClone(results), before = known.size;
    change(changed);
    assert.deepEqual(await reportOf(memo, changed), await reportOf(forgetful, changed));
    return known.size - before;
  };
  const judged = (some) => some.experiments.find(({ checks }) => checks[0]?.status === "pass");
  assert.equal(await madeAfter(() => {}), results.experiments.length + 1);
  assert.equal(await madeAfter((some) => judged(some).checks[0].status = "fail"), 1);
  assert.equal(
    await madeAfter(({ experiments, provenance }) => {
      provenance.started = "2001-02-03T04:05:06.000Z";
      for (const run of experiments.flatMap(runsOf)) run.cached = !run.cached;
    }),
    0,
  );
});
