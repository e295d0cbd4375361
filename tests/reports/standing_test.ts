import assert from "node:assert/strict";
import { judgeLedger, placesIn, standingOf } from "../../reports/standing.ts";

function standings(ledger, experiments) {
  const find = (id) => experiments.find((one) => one.id === id);
  return ledger.map((item) => standingOf(item, { ledger }, find, "quick"));
}

Deno.test("an item passes only if every one of its experiments was run and passed", () => {
  const ledger = [[], ["absent"], ["good", "absent"], ["good"], ["good", "bad", "absent"]]
    .map((experiments) => ({ at: "Table 1", experiments }));
  assert.deepEqual(
    standings(ledger, [{ id: "good", status: "pass" }, { id: "bad", status: "fail" }]),
    ["not covered", "not run", "partly run", "pass", "fail"],
  );
});

Deno.test("a claim that differs counts for every item, unless it plainly belongs to another", () => {
  const ledger = ["Theorem 3", "Tables 7.1 to 7.3"].map((at) => ({ at, experiments: ["e"] }));
  const differingAt = (at, status = "differs") => {
    const checks = [{ at: "Theorems 3 and 4", status: "pass" }, { at, status }];
    return standings(ledger, [{ id: "e", status, source: { at: "Table 7.2" }, checks }]);
  };
  assert.deepEqual(differingAt(undefined), ["pass", "differs"]);
  assert.deepEqual(differingAt("Section 5"), ["differs", "differs"]);
  assert.deepEqual(differingAt("Table 7.2", "fail"), ["fail", "fail"]);
});

Deno.test("a difference in what we add is no mark against the paper", () => {
  const ledger = ["Figure 1", "Beyond the paper"].map((at) => ({ at, experiments: ["e"] }));
  const checks = [{ status: "pass" }, { at: "Beyond the paper", status: "differs" }];
  const experiment = { id: "e", status: "differs", source: { at: "Figure 1" }, checks };
  assert.deepEqual(standings(ledger, [experiment]), ["pass", "differs"]);
});

Deno.test("an item counts once, by its gravest difference, and apart if it is ours", () => {
  const judged = (item, kinds, profile = "quick") => {
    const checks = kinds.map((difference) => ({ status: "differs", difference }));
    const experiment = { id: "e", status: kinds.length > 0 ? "differs" : "pass", checks };
    const ledger = [{ at: "Table 1", experiments: ["e"], ...item }];
    const [{ status, difference, beyond }] = judgeLedger({ ledger }, () => experiment, profile);
    return beyond ? "beyond" : difference ?? status;
  };
  assert.equal(judged({}, ["misprint", "misprint"]), "misprint");
  assert.equal(judged({}, ["misprint", "unresolved"]), "unresolved");
  assert.equal(judged({}, ["unresolved", "disagrees", undefined]), "disagrees");
  assert.equal(judged({}, ["misprint", undefined]), "differs");
  assert.equal(judged({ at: "Beyond the paper" }, []), "beyond");
  assert.equal(judged({ profile: "paper" }, []), "partly run");
  assert.equal(judged({ profile: "paper" }, [], "paper"), "pass");
});

Deno.test("a place is told by its kind and its whole number", () => {
  assert.deepEqual(placesIn("Fig. 2 and 4"), placesIn("Figures 2, 4"));
  assert.deepEqual(placesIn("Tables 9 to 11"), placesIn("Tables 9, 10 and 11"));
  assert.notDeepEqual(placesIn("Table 7.1"), placesIn("Table 7.10"));
  assert.notDeepEqual(placesIn("Table 3"), placesIn("Theorem 3"));
});
