import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Clock } from "../../../../harness/solve/stepping/clock.ts";
import { StallWatch } from "../../../../harness/solve/stepping/diagnosis.ts";
import { measure, outcomeOf, verifyOne } from "../../../experiment.ts";
import { assertClose, between, forAll } from "../../../property.ts";
import { LAKE, vary, WAVE } from "../../problems.ts";

const STILL = { degree: 1, mesh: { domain: [0, 100], cells: 1 }, initial: { h: 1 } };
const CURVED = {
  domain: [[0, 1], [0, 1]],
  cells: 2,
  map: { x: "X + 0.05 * sin(2 * pi * Y)", y: "Y + 0.05 * sin(2 * pi * X)" },
};

Deno.test("the last step lands on the end, with no sliver", async () => {
  for (const [end, step, steps] of [[1, "1/65", 65], [1, 0.1, 10], [1, 0.3, 4], [0.8, 0.1, 8]]) {
    assert.equal(
      (await measure("esdgsem", { ...STILL, time: { end, step } })).metrics.steps,
      steps,
    );
  }
  forAll([between(0.01, 1e6), fc.integer({ min: 1, max: 20_000 })], (end, steps) => {
    const clock = new Clock(end);
    while (!clock.done) clock.advance(clock.fit(end / steps));
    assert.deepEqual([clock.steps, clock.t], [steps, end]);
  });
});

Deno.test("each integrator has its order, also with a source that depends on time", async () => {
  for (const [integrator, order] of [["ssprk3", 3], ["ck45", 4], ["rk4", 4]]) {
    const errors = [];
    for (const step of [0.1, 0.05]) {
      const { metrics } = await measure("esdgsem", {
        ...STILL,
        initial: undefined,
        exact: { h: 1, u: "sin(2 * t)", v: "exp(-t)" },
        friction: { linear: 0.7 },
        coriolis: "1 + t",
        manufactured: true,
        time: { end: 1, step, integrator },
      });
      errors.push(metrics["error.hu.l2"] + metrics["error.hv.l2"]);
    }
    assertClose(Math.log2(errors[0] / errors[1]), order, 0.15, integrator);
  }
});

Deno.test("the interface's example gives the errors of an independent implementation", async () => {
  const wave = (of, along) =>
    `${of} + 0.075 * (1 - abs(2 * abs(${of}) - 1)) * sin(2 * pi * ${along})`;
  const { metrics } = await measure("esdgsem", {
    gravity: 1,
    mesh: { domain: [[-1, 1], [-1, 1]], cells: 8, map: { x: wave("X", "Y"), y: wave("Y", "X") } },
    boundary: "exact",
    bottom: "2 + 0.5 * sin(2 * pi * x) + 0.5 * cos(2 * pi * y)",
    exact: { surface: "8 + cos(x) * sin(y) * cos(t)", u: 0.5, v: 1.5 },
    manufactured: true,
    time: { end: 0.5, step: 0.001, integrator: "ck45" },
  });
  assertClose(metrics["error.h.l2"], 2.91982e-3, 1e-8);
});

Deno.test("a manufactured solution may be written in the coordinates before the map", async () => {
  const { metrics } = await measure("esdgsem", {
    mesh: CURVED,
    degree: 12,
    boundary: "exact",
    exact: { h: "2 + 0.1 * X * Y * cos(t)", u: "0.1 * Y" },
    manufactured: true,
    time: { end: 0.01, integrator: "rk4" },
  });
  assert.ok(metrics["error.hu.linf"] < 1e-5, `${metrics["error.hu.linf"]}`);
});

Deno.test("a jump on an edge is the same with < and <=, unless it is sampled at the nodes", async () => {
  const digest = async (relation, sampling, cells = 8) =>
    (await measure("esdgsem", {
      mesh: { domain: [0, cells / 10], cells },
      bottom: `if(x ${relation} 0.4, 0.2, 0.5)`,
      initial: { surface: "1 + 0.01 * x" },
      sampling,
      time: { end: 0.01 },
    })).digest;
  assert.equal(await digest("<", "inside"), await digest("<=", "inside"));
  // Here the edge is not the double nearest to 0.4.
  assert.equal(await digest("<", "inside", 7), await digest("<=", "inside", 7));
  assert.notEqual(await digest("<", "nodal"), await digest("<=", "nodal"));
});

Deno.test("a lake over a slope and a jump stays at rest at every kind of boundary", async () => {
  const { code, runs } = await verifyOne(vary(LAKE, {}, {
    cases: {
      line: { bottom: "0.3 * x + if(x <= 0.5, 0, 0.2)" },
      plane: { mesh: CURVED, bottom: "0.3 * x - 0.2 * y + if(X < 0.5, 0, 0.2)" },
    },
    sweep: { boundary: ["periodic", "wall", "outflow", "exact", "initial"] },
  }));
  assert.deepEqual([code, runs.length], [0, 10]);
});

Deno.test("the bound on round-off holds from degree 1 to 18, and over a deep datum", async () => {
  const { code, checks } = await verifyOne(
    vary(LAKE, { mesh: CURVED, flux: "ec", time: { end: 0.02 } }, {
      cases: [
        {
          name: "degrees",
          set: { bottom: "0.3 * sin(3 * x * y) + 0.2 * (X < 0.5)" },
          sweep: { degree: [1, 8, 18] },
        },
        { name: "datum", set: { bottom: "1000 + 0.3 * x", initial: { surface: 1001 } } },
      ],
      checks: [{ kind: "well-balanced" }, { kind: "entropy", expect: "conserved" }, {
        kind: "conserves",
        of: "h",
      }],
    }),
  );
  assert.equal(code, 0, JSON.stringify(checks.map(({ message }) => message)));
});

Deno.test("what open boundaries, sources and friction supply is accounted for", async () => {
  const { code, runs } = await verifyOne(vary(WAVE, { flux: "ec", manufactured: false }, {
    cases: {
      outflow: { boundary: "outflow" },
      given: { boundary: { left: "exact", right: "initial" } },
      friction: { friction: { manning: 0.3 }, coriolis: 2 },
      source: { manufactured: true },
    },
    checks: [
      { kind: "entropy", expect: "conserved" },
      {
        kind: "bound",
        holds: "abs(change.entropy.integral - entropy.supplied) < 1e-4 * abs(entropy.supplied)",
      },
    ],
  }));
  assert.deepEqual([code, runs.length], [0, 4]);
});

Deno.test("the norms of a known error are as defined", async () => {
  const norms = async (norm) => {
    const setup = {
      mesh: { domain: [0, 2], cells: 2 },
      degree: 2,
      initial: { h: "1 + x^2" },
      exact: { h: 1 },
      norm,
    };
    const { metrics } = await measure("esdgsem", { ...setup, time: { end: 0 } });
    return ["l1", "l2", "linf"].map((which) => metrics[`error.h.${which}`]);
  };
  const expect = async (norm, values) =>
    (await norms(norm)).forEach((value, i) => assertClose(value, values[i], 1e-14));
  await expect({ points: "oversampled" }, [4 / 3, Math.sqrt(16 / 5), 4]);
  await expect({ points: "oversampled", scale: "integral" }, [8 / 3, Math.sqrt(32 / 5), 4]);
  await expect({ points: "ends", weights: "uniform", scale: "relative" }, [
    6 / 4,
    Math.sqrt(18 / 4),
    4,
  ]);
});

Deno.test("a value that is not finite is named, with its place and time", async () => {
  for (
    const [setup, cause, message] of [
      [{ initial: { h: "sqrt(x - 2)" } }, "start", /^h is NaN at x = 0, t = 0/],
      [{ initial: { h: 1, u: "1 / x" } }, "start", /^hu is Infinity at x = 0, t = 0/],
      [{ bottom: "log(x - 2)" }, "start", /^b is NaN/],
      [{ initial: { h: "x - 0.5" } }, "start", /depth h is -0.5 at x = 0/],
      [
        { manufactured: false, exact: { h: "sqrt(0.05 - t) + 1" } },
        "start",
        /^the exact h is NaN.*t = 0.1/,
      ],
      [{ time: { end: 100, cfl: 50 } }, "breakdown", /\bh .*t = [\d.]+ \(step \d\)/],
    ]
  ) {
    const { failure } = await outcomeOf(
      "esdgsem",
      JSON.parse(JSON.stringify({ ...WAVE.setup, ...setup })),
    );
    assert.match(failure.message, message);
    assert.equal(failure.cause, cause);
  }
});

Deno.test("runs that blow up or stall end as errors while the others finish", async () => {
  const { code, status, runs, checks } = await verifyOne(
    vary(WAVE, {}, {
      cases: {
        fine: {},
        unstable: { time: { end: 100, cfl: 50 } },
        stalling: { exact: { h: 1, u: "1 / (0.05 - t)" }, "mesh.cells": 1, degree: 1 },
        also: { degree: 2 },
      },
    }),
    { jobs: 2 },
  );
  assert.deepEqual([code, status, checks[0].status], [1, "error", "fail"]);
  assert.deepEqual(runs.map((run) => run.status), ["ok", "error", "error", "ok"]);
  assert.match(runs[2].message, /stalled at t = 0\.0[45]/);
});

Deno.test("a run that creeps on with short steps is stopped too", () => {
  const [clock, watch] = [new Clock(1), new StallWatch()];
  for (let dt = 0.01; !watch.check(dt, clock); dt = 1e-7) clock.advance(dt);
  assert.ok(clock.steps <= 30_000 && !clock.done);
});
