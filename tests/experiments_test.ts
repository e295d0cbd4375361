import assert from "node:assert/strict";
import { readFixture } from "../harness/judge/fixtures.ts";
import { fixturePath, load } from "../harness/plan/targets.ts";
import { readPapers } from "../harness/results/papers.ts";
import { SOLVERS } from "../solvers/registry.ts";
import { unsteppedOptions } from "./options.ts";

// `verify` runs the shipped experiments. These tests hold them to the project's own rules.
const entries = ["quick", "paper"].flatMap((profile) => load([], profile));

Deno.test("every shipped experiment is well formed in both profiles, and has its fixtures", () => {
  assert.deepEqual(entries.flatMap(({ problems }) => problems), []);
  const lacking = entries.filter((entry) => {
    const labels = (runs) => runs?.map(({ parameters }) => JSON.stringify(parameters)) ?? [];
    const stored = labels(readFixture(fixturePath(entry)).runs), planned = labels(entry.plan.runs);
    return entry.plan.checks.some(({ spec }) => spec.kind === "regression") &&
      !(stored.length > 0 && stored.every((label) => planned.includes(label)));
  });
  assert.deepEqual(lacking.map(({ id, plan }) => `${id} (${plan.profile})`), []);
});

Deno.test("every option of every solver is stepped by a quick experiment", () => {
  const plans = entries.map(({ plan }) => plan).filter(({ profile }) => profile === "quick");
  assert.deepEqual(unsteppedOptions(plans), []);
  const others = plans.filter(({ id }) => id !== "stochastic/closed-forms");
  assert.ok(unsteppedOptions(others).includes("stochastic: time.integrator: ck45"));
});

Deno.test("every shipped check states its claim, and every tolerance its reason", () => {
  const silent = entries.flatMap(({ id, plan }) =>
    plan.checks.filter(({ spec }) => {
      const tolerant = spec.within !== undefined || spec.floor !== undefined;
      return (spec.kind !== "regression" && !spec.claim) || (tolerant && !spec.reason);
    }).map(({ name }) => `${id}: ${name}`)
  );
  assert.deepEqual(silent, []);
});

Deno.test("every shipped claim that differs says of what kind the difference is", () => {
  const vague = entries.flatMap(({ id, plan }) =>
    plan.checks.filter(({ spec }) => spec.differs && !spec.differs.kind)
      .map(({ name }) => `${id}: ${name}`)
  );
  assert.deepEqual(vague, []);
});

Deno.test("the ledgers name only experiments that exist, and leave none out", () => {
  const papers = readPapers([...SOLVERS.values()].map(({ paper }) => paper));
  const cited = new Set(
    papers.flatMap(({ ledger, departures }) =>
      [...ledger, ...departures].flatMap(({ experiments }) => experiments)
    ),
  );
  const shipped = new Set(entries.map(({ id }) => id));
  assert.deepEqual([...cited.difference(shipped)], []);
  const unlisted = [...shipped.difference(cited)];
  assert.deepEqual(unlisted.filter((id) => SOLVERS.get(id.split("/")[0]).paper), []);
});
