// Bounds on round-off must not swallow what a claim is about, whatever the case's units and datum.

import assert from "node:assert/strict";
import * as fc from "fast-check";
import { shown } from "../../../reports/verdicts.ts";
import { verifyOne } from "../../experiment.ts";
import { between, forAllAsync } from "../../property.ts";

async function verdicts(solver, setup, checks) {
  const result = await verifyOne({ solver, setup, checks });
  assert.deepEqual(result.problems, []);
  return result.checks.map(shown);
}

const CONSERVED = { kind: "entropy", expect: "conserved" };
const DECAYS = { kind: "entropy", expect: "decays" };
const MASS = { kind: "conserves", of: "h" };
const AT_REST = { kind: "well-balanced" };

/** A wave of height `a` on water of depth `H`, whose surface lies at `datum`. */
function wave({ a, H, datum, flux, periods = 1 }) {
  return {
    degree: 1,
    flux,
    constants: { L: 100 * H, c: `sqrt(g * ${H})`, eta: `${a} * sin(2 * pi * x / L)` },
    mesh: { domain: [0, "L"], cells: 8 },
    bottom: datum - H,
    initial: { h: `${H} + eta`, u: `eta * c / ${H}` },
    time: { end: `${periods} * L / c`, integrator: "ck45" },
  };
}

Deno.test("the energy of a small wave is judged, however deep the water or far its datum", async () => {
  for (
    const sea of [
      { a: 1e-3, H: 4000, datum: 0 },
      { a: 1e-5, H: 4000, datum: 4000 },
      { a: 1e-7, H: 1e-4, datum: 1000 },
    ]
  ) {
    const judged = (flux) => verdicts("esdgsem", wave({ ...sea, flux }), [CONSERVED, MASS]);
    assert.deepEqual(await judged("lax-friedrichs"), ["fail", "pass"], JSON.stringify(sea));
    assert.deepEqual(await judged("ec"), ["pass", "pass"], JSON.stringify(sea));
  }
});

Deno.test("a total that is rounded at more than the flow's energy settles nothing", async () => {
  const sea = { a: 1e-5, H: 4000, datum: 0 };
  const total = { kind: "conserves", of: "entropy" };
  assert.deepEqual(
    await verdicts("esdgsem", wave({ ...sea, flux: "lax-friedrichs" }), [total, DECAYS]),
    ["inconclusive", "pass"],
  );
  // A step that is too long makes the wave grow, by less than a rounding of the total.
  const unstable = wave({ ...sea, a: 1e-8, flux: "ec" });
  unstable.initial.h += " + eta * sin(14 * pi * x / L)";
  unstable.time = { end: "L / c", cfl: 4, integrator: "ssprk3" };
  const growth = { kind: "bound", holds: "final.surface.max > 1.5 * initial.surface.max" };
  assert.deepEqual(
    await verdicts("esdgsem", unstable, [{ ...DECAYS, of: "total" }, growth]),
    ["inconclusive", "pass"],
  );
});

Deno.test("a derived variable is watched on the way, and not at the ends alone", async () => {
  const slosh = {
    gravity: 1,
    degree: 4,
    mesh: { domain: [0, 1], cells: 8 },
    boundary: "wall",
    initial: { surface: "1 + 1e-3 * cos(pi * x)" },
    time: { end: 2 },
  };
  const checks = ["h", "surface", "u"].map((of) => ({ ...AT_REST, of, within: 1e-5 }));
  assert.deepEqual(await verdicts("esdgsem", slosh, checks), ["fail", "fail", "fail"]);
});

/** Schemes, right and wrong, with what is true of a lake and of a wave over a bump. */
const SCHEMES = [
  ["esdgsem", { flux: "es" }, { lake: "pass", conserved: "fail" }],
  ["esdgsem", { flux: "ec" }, { lake: "pass", conserved: "pass" }],
  ["esdgsem", { flux: "ec", volume: "standard" }, { lake: "fail", conserved: "fail" }],
  ["moments", { flux: "ec" }, { lake: "pass", conserved: "pass" }],
  ["swmhd", { flux: "es" }, { lake: "pass", conserved: "fail" }],
  ["stochastic", { flux: "ec" }, { lake: "pass", conserved: "pass" }],
];

/** One case in other units of length and time, with another datum and another origin. */
function inFrame({ length, time, datum, origin }, height, periods) {
  return {
    gravity: 9.81 * length / time ** 2,
    constants: { s: `(x - ${origin * length}) / ${10 * length}` },
    mesh: { domain: [origin * length, (origin + 10) * length], cells: 8 },
    bottom: `${length} * (${datum} + 0.2 * sin(2 * pi * s))`,
    initial: { surface: `${length} * (${datum} + 1 + ${height} * cos(4 * pi * s))` },
    time: { end: periods * time },
  };
}

const power = (low, high) => between(low, high).map((exponent) => 10 ** exponent);
const frames = fc.record({
  length: power(-3, 4),
  time: power(-3, 4),
  datum: fc.constantFrom(0, -1, 300, -4000),
  origin: fc.constantFrom(0, -5, 1e3, 5e5),
});

Deno.test("verdicts do not change with the units, the datum or the origin", async () => {
  for (const [solver, scheme, truth] of SCHEMES) {
    await forAllAsync([frames, power(-4, -1)], async (frame, height) => {
      const run = (a, checks) => verdicts(solver, { ...scheme, ...inFrame(frame, a, 0.5) }, checks);
      assert.deepEqual(await run(0, [AT_REST, MASS]), [truth.lake, "pass"]);
      assert.deepEqual(
        await run(height, [AT_REST, MASS, CONSERVED]),
        ["fail", "pass", truth.conserved],
      );
    }, Number(Deno.env.get("STILLWATER_TRIALS") ?? 3));
  }
});

Deno.test("a run made longer never turns a failure into a pass", async () => {
  const seen = new Set();
  await forAllAsync([power(-4, 1), power(1, 2.5)], async (bump, longer) => {
    const lake = (end) => ({
      volume: "standard",
      mesh: { domain: [0, 400e3], cells: 8 },
      bottom: `-4000 + ${bump} * sin(2 * pi * x / 400e3)`,
      initial: { surface: 0 },
      time: { end },
    });
    const checks = [AT_REST, CONSERVED, DECAYS, { ...AT_REST, within: 1e-6 }];
    const short = await verdicts("esdgsem", lake(600), checks);
    const long = await verdicts("esdgsem", lake(600 * longer), checks);
    short.forEach((verdict, i) => {
      seen.add(verdict);
      if (verdict !== "pass") assert.notEqual(long[i], "pass", JSON.stringify(checks[i]));
    });
  }, Number(Deno.env.get("STILLWATER_TRIALS") ?? 6));
  assert.ok(seen.has("fail") && seen.has("pass"));
});
