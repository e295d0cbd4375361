import assert from "node:assert/strict";
import { verifyOne } from "../../experiment.ts";
import { LAKE, vary, WAVE } from "../problems.ts";

async function control(given, rest = {}) {
  const { code, controls, problems } = await verifyOne({ ...LAKE, controls: [given], ...rest });
  return { code, status: controls[0]?.status, message: (problems[0] ?? controls[0]).message };
}

Deno.test("a control counts only when the named check rejects it", async () => {
  const fails = "well-balanced";
  for (
    const [given, code, status, message] of [
      [{ set: { flux: "lax-friedrichs" }, fails }, 0, "pass", /rejects it/],
      [{ set: { flux: "ec" }, fails }, 1, "fail", /does not reject/],
      [{ set: { flxu: "lax-friedrichs" }, fails }, 2, undefined, /did you mean "flux"/],
      [{ set: { flux: "lax-friedrich" }, fails }, 2, undefined, /did you mean "lax-friedrichs"/],
      [
        { set: { flux: "lax-friedrichs" }, fails: "well-balance" },
        2,
        undefined,
        /did you mean "well-balanced"/,
      ],
      [{ set: { initial: { surface: "sqrt(-x)" } }, fails }, 1, "fail", /could not judge/],
      [{ set: { mesh: { map: { x: "-X" } } }, fails }, 2, "error", /tangled/],
    ]
  ) {
    const outcome = await control(given);
    assert.match(outcome.message, message);
    assert.deepEqual([outcome.code, outcome.status], [code, status], outcome.message);
  }
});

Deno.test("a control that only another check rejects does not count", async () => {
  const checks = [{ kind: "well-balanced" }, { kind: "conserves", of: "h" }];
  assert.equal(
    (await control({ set: { flux: "lax-friedrichs" }, fails: "conserves" }, { checks })).status,
    "fail",
  );
});

Deno.test("differs is never a pass, leaves the exit code 0, and fails once the claim holds", async () => {
  const checks = [{ kind: "well-balanced", differs: "it damps the depth" }];
  const outcome = async (setup) => {
    const { code, status, checks: [check] } = await verifyOne(vary(LAKE, setup, { checks }));
    return [code, status, check.status];
  };
  assert.deepEqual(await outcome({ flux: "lax-friedrichs" }), [0, "differs", "differs"]);
  assert.deepEqual(await outcome({}), [1, "fail", "fail"]);
  assert.deepEqual(await outcome({ flux: "lax-friedrichs", time: { end: 9, cfl: 50 } }), [
    1,
    "error",
    "fail",
  ]);
});

Deno.test("only completes may show a breakdown, and bad data are none", async () => {
  const checks = [{ kind: "completes", differs: "the step is too long" }];
  assert.equal((await verifyOne(vary(WAVE, { time: { end: 99, cfl: 50 } }, { checks }))).code, 0);
  assert.equal(
    (await verifyOne(vary(WAVE, { initial: { h: "sqrt(x - 2)" } }, { checks }))).code,
    1,
  );
});

Deno.test("a check that selects no run, names no metric or has no step to judge is an error", async () => {
  for (
    const [setup, check, message] of [
      [{}, { kind: "well-balanced", where: { degree: 9 } }, /selects no run; choose from 3/],
      [{}, { kind: "well-balanced", where: { degre: 3 } }, /did you mean "degree"/],
      [{}, { kind: "bound", holds: "lowest.hh > 0" }, /did you mean "lowest.h"/],
      [{}, { kind: "bound", holds: "lowest.hh > 0", differs: "no" }, /no metric/],
      [{}, { kind: "conserves", of: ["mass"] }, /no variable "mass"/],
      [{}, { kind: "conserves", of: [] }, /a list of 0; give at least 1/],
      [{ exact: undefined }, { kind: "bound", holds: "error.h.l2 < 1" }, /need the key exact/],
      [{ time: { end: 0 } }, { kind: "well-balanced" }, /take steps/],
    ]
  ) {
    const { code, status, problems } = await verifyOne(vary(LAKE, setup, { checks: [check] }));
    assert.deepEqual([code, status], [2, "error"]);
    assert.match(problems[0].message, message);
  }
});

Deno.test("errors against a much finer run are those against the exact solution", async () => {
  for (const points of ["nodes", "gauss"]) {
    const experiment = vary(WAVE, { norm: { points }, degree: 2 });
    const [exact, finer] = [
      await verifyOne(experiment),
      await verifyOne({ ...experiment, reference: { set: { "mesh.cells": 24, degree: 6 } } }),
    ].map(({ runs }) => runs[0].metrics["error.h.l2"]);
    assert.ok(
      exact !== finer && Math.abs(finer / exact - 1) < 1e-4,
      `${points}: ${exact} and ${finer}`,
    );
  }
});

Deno.test("a control is not rejected by levels that would reject the right scheme too", async () => {
  const { checks, controls } = await verifyOne(vary(WAVE, { degree: 3 }, {
    sweep: { "mesh.cells": [1, 2, 16, 32] },
    checks: [{ kind: "order", of: "error.h.l2", over: "mesh.cells", expect: 4, within: 0.1 }],
    controls: [{ set: { flux: "es" }, where: { "mesh.cells": [1, 2] }, fails: "order" }],
  }));
  assert.deepEqual([checks[0].status, controls[0].status], ["pass", "fail"]);
  assert.match(controls[0].message, /the right scheme as well/);
});

Deno.test("a value that is not finite is no evidence of a difference", async () => {
  const checks = [{ kind: "bound", holds: "log(-lowest.h) < 1", differs: "it is larger" }];
  assert.equal((await verifyOne({ ...LAKE, checks })).checks[0].status, "fail");
});

Deno.test("the mass of a closed basin rejects a control that opens it, and that of an open one is net", async () => {
  const basin = (left, controls) => ({
    solver: "esdgsem",
    setup: {
      mesh: { domain: [0, 1], cells: 8 },
      boundary: { left, right: "wall" },
      initial: { h: "1 + 0.1 * exp(-100 * (x - 0.5)^2)" },
      time: { end: 0.3 },
    },
    checks: [{ kind: "conserves", of: "h" }],
    controls,
  });
  const opened = [{ set: { "boundary.left": "initial" }, fails: "conserves" }];
  assert.equal((await verifyOne(basin("wall", opened))).code, 0);
  const { code, runs: [{ metrics }] } = await verifyOne(basin("initial"));
  assert.equal(code, 0);
  // Half of the hump, whose volume is 0.01 sqrt(pi), has left.
  assert.ok(Math.abs(metrics["h.supplied"] / (0.005 * Math.sqrt(Math.PI)) + 1) < 0.05);
});
