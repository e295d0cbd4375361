import assert from "node:assert/strict";
import * as fc from "fast-check";
import { atMost } from "../../../harness/checks/check.ts";
import { inWords } from "../../../harness/checks/quantity.ts";
import { describe, relative } from "../../../harness/checks/wording.ts";
import { verifyOne } from "../../experiment.ts";
import { between, forAll } from "../../property.ts";

const mass = (value, bound, scale) =>
  describe(
    relative(atMost("", "drift.h.integral", value, bound), bound, {
      name: "the change of mass",
      lead: "mass changes by",
      of: "itself",
      scale,
    }),
  );

Deno.test("round-off is told as a share of its scale, and a miss also as it is", () => {
  assert.equal(mass(2048, 1.92e8, 5.1e18), "mass changes by 4e-16 of itself (bound 4e-11)");
  assert.equal(mass(3, 1e-12, 10), "mass changes by 0.3 of itself (bound 1e-13; absolute 3)");
  assert.equal(mass(3, 1, 0), "the change of mass is 3; it should be: at most 1");
  assert.match(mass(NaN, 1, 10), /is not finite/);
});

Deno.test("the digits shown never put a value on the wrong side of its bound, or on it", () => {
  forAll([between(-12, 1), fc.constantFrom(-1, 1), between(-20, 20)], (gap, side, size) => {
    const scale = 10 ** size, bound = 3.14159e-13 * scale;
    const value = bound * (1 + 10 ** gap) ** side;
    const [, shown, most] = /by (\S+) of itself \(bound ([^;)]+)/.exec(mass(value, bound, scale));
    assert.equal(Math.sign(shown - most), side);
  });
});

Deno.test("formulas are put into words, but no name is guessed for a user's own system", () => {
  const said = (formula, words) => inWords(formula, { words });
  const formulas = {
    "error.h.l2": "the L2 error in depth",
    "error.h.l1 + error.hu.l1": "the sum of the L1 errors in depth and discharge hu",
    "abs(change.h.integral)": "the size of the change of mass",
    "final.h.max - final.h.min": "the final range of the depth",
    "gauge.Diego_Garcia.arrival / 60": "the arrival in minutes at gauge Diego Garcia",
    "lowest.h * 3 / constants.xi": "the least depth × 3 / xi",
    "my.own + constructor": "the sum of my.own and constructor",
  };
  for (const [formula, words] of Object.entries(formulas)) assert.equal(said(formula), words);
  assert.equal(said("change.h.integral", { ownSystem: true }), "the change of the integral of h");
  const names = { q: "tracer", "final.q.max/2": "half the peak" };
  assert.equal(said("error.q.l1", { ownSystem: true, names }), "the L1 error in tracer");
  assert.equal(said("1 - final.q.max/2", { names: { "final.q.max * 0.5": "half" } }), "1 - half");
});

/** A hump in a deep, long basin: its mass is 4e9, and its wave runs at 198 m/s. */
const BASIN = {
  solver: "esdgsem",
  time_unit: "minutes",
  setup: {
    degree: 2,
    mesh: { domain: [0, 1e6], cells: 20 },
    boundary: "wall",
    bottom: -4000,
    initial: { surface: "exp(-(x / 1e5)^2)" },
    arrival: { above: 0.25 },
    gauges: { buoy: [5e5] },
    time: { end: 3600 },
  },
};

Deno.test("verdicts speak in the file's names and unit, and store the run's own numbers", async () => {
  const { checks, runs: [{ metrics }], figures, problems } = await verifyOne({
    ...BASIN,
    names: { "final.surface.max^2": "the squared crest" },
    checks: [
      { kind: "conserves", of: ["h"] },
      { kind: "bound", holds: "abs(gauge.buoy.arrival / 60 + 5 - 40) < 2", versus: "observed" },
      { kind: "bound", holds: "gauge.buoy.arrival < 1800" },
      { kind: "bound", holds: "final.surface.max^2 < 1" },
      { kind: "bound", holds: "steps / 2 > 1e4", quantity: "half the steps" },
      { kind: "bound", holds: "abs(final.h.integral / 4e9 - 1) < 1e-3" },
      { kind: "bound", holds: "final.h.max < final.h.min" },
    ],
  });
  assert.deepEqual(problems, []);
  const [kept, table, late, named, own, share, close] = checks,
    arrival = metrics["gauge.buoy.arrival"];
  assert.match(
    kept.message,
    /^mass (changes by \de-1\d of itself|does not change) \(bound \de-1\d/,
  );
  assert.equal(kept.findings[0].quantity, "drift.h.integral");
  assert.ok(Math.abs(kept.findings[0].shown.scale / 4e9 - 1) < 1e-4);

  // Half of the hump passes 0.25 where it is 83 km short of the buoy: after 35.1 minutes.
  assert.match(
    table.message,
    /^the arrival in minutes at gauge buoy is 3[45]\.\d+ \+ 5, .*40 \(observed\);/,
  );
  const { measured, shown: { pair } } = table.findings[0];
  assert.deepEqual([pair.computed, pair.added, pair.stated], [arrival / 60, 5, 40]);
  assert.equal(measured, Math.abs(arrival / 60 + 5 - 40));
  assert.match(late.message, /in minutes at gauge buoy is 3[45]\.\d+; it should be: below 30$/);
  assert.deepEqual([late.findings[0].measured, late.findings[0].required], [arrival, "below 1800"]);

  assert.match(named.message, /^the squared crest is 0\.2/);
  assert.match(own.message, /^half the steps is /);
  assert.match(
    share.message,
    /^mass at the end is 4\.000\d+e9, against 4e9 \(expected\); the relative/,
  );
  assert.match(close.message, /is 4000\.5; it should be: below the least depth at the end = 4000$/);
  assert.equal(figures[0].note, "run to t = 60 minutes");
});

Deno.test("a breakdown gives its time in the case's unit too", async () => {
  const setup = { ...BASIN.setup, time: { end: 36000, step: 600 } };
  const { runs } = await verifyOne({ ...BASIN, setup, checks: [{ kind: "completes" }] });
  const [, seconds, minutes] = /t = (\d+) \((\d+) minutes\)/.exec(runs[0].message);
  assert.equal(seconds / 60, Number(minutes));
});

Deno.test("a name that nothing would use is refused", async () => {
  const checks = [{ kind: "bound", holds: "0 < lowest.h < 5000" }];
  for (
    const [more, key, message] of [
      [{ names: { "lowest.h / 2": "half" } }, /^names/, /no check or plot has/],
      [{ names: { "h +": "more" } }, /^names/, /ends early/],
      [{ checks: [{ ...checks[0], quantity: ["a", "b", "c"] }] }, /quantity$/, /3 names for 2/],
      [{ time_unit: "day" }, /^time_unit/, /did you mean "days"/],
    ]
  ) {
    const { problems: [problem] } = await verifyOne({ ...BASIN, checks, ...more });
    assert.match(problem.key, key);
    assert.match(problem.message, message);
  }
});
