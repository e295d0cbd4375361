import assert from "node:assert/strict";
import * as fc from "fast-check";
import { measure, outcomeOf } from "../../../experiment.ts";
import { assertClose, between, forAllAsync } from "../../../property.ts";

const SQUARE = [[-1, 1], [-1, 1]], HAT = "(1 - abs(X)) * (1 - abs(Y))";
const WAVE = "sin(pi * X) * sin(pi * Y)";

/** From regular at 0 to nearly tangled at 1. */
const MESHES = {
  kite: (s) => ({
    domain: SQUARE,
    cells: 2,
    map: { x: `X - ${0.49 * s} * ${HAT}`, y: `Y - ${0.49 * s} * ${HAT}` },
  }),
  sheared: (s) => ({ domain: SQUARE, cells: 2, map: { x: `X + ${4 * s} * Y` } }),
  tapered: (s) => ({ domain: SQUARE, cells: [2, 1], map: { x: `X * (1 + ${0.95 * s} * Y)` } }),
  bent: (s) => ({
    domain: SQUARE,
    cells: 2,
    map: { x: `X + ${0.17 * s} * ${WAVE}`, y: `Y + ${0.17 * s} * ${WAVE}` },
  }),
  graded: (s) => ({ domain: [1 - 0.95 * s, 2], cells: 2, map: { x: "X^2 / 2" } }),
};

const powers = (low, high) => between(low, high).map((power) => 10 ** power);
const LAWS = fc.constantFrom("linear", "manning", "chezy", "darcy");

/** The coefficient with which a law slows water of depth 1 and speed 1 at this rate, where g = 1. */
function frictionAt(law, rate) {
  return {
    [law]: { linear: rate, manning: rate ** 0.5, chezy: rate ** -0.5, darcy: 8 * rate }[law],
  };
}

/** By how much a rough ripple on a lake has grown, in a run of at least 150 steps. */
async function growth(solver, setup) {
  const ripple = (end) =>
    outcomeOf(solver, {
      gravity: 1,
      boundary: "wall",
      initial: { h: "1 + 1e-6 * sin(1000 * x^2 + x)", u: "1e-6 * cos(777 * x)" },
      exact: { h: 1 },
      ...setup,
      time: { ...setup.time, end },
    });
  let outcome = await ripple(0.05);
  assert.notEqual(outcome.failure?.cause, "input");
  const { steps, "error.h.l2": first } = outcome.measurement?.metrics ?? {};
  if (steps?.value < 150) outcome = await ripple(0.05 * 150 / Math.max(steps.value - 1, 0.2));
  return outcome.failure
    ? Infinity
    : outcome.measurement.metrics["error.h.l2"].value / Math.max(first.value, 1e-6);
}

Deno.test("the default step is stable on any mesh, at any degree and under any forces", async () => {
  const mesh = fc.tuple(fc.constantFrom(...Object.keys(MESHES)), between(0, 1));
  const flux = fc.constantFrom("es", "es", "ec", "lax-friedrichs", "balanced");
  await forAllAsync(
    [mesh, fc.integer({ min: 1, max: 7 }), flux, powers(-1, 2.5), LAWS, powers(-2, 2.5)],
    async ([shape, s], degree, flux, coriolis, law, rate) => {
      const scheme = flux === "balanced" ? { dry: { scheme: flux } } : { flux };
      const setup = {
        mesh: MESHES[shape](Math.sqrt(s)),
        degree,
        ...scheme,
        coriolis,
        friction: frictionAt(law, rate),
      };
      assert.ok(await growth("esdgsem", setup) < 2);
    },
    10,
  );
  assert.equal(await growth("esdgsem", { mesh: MESHES.kite(1), time: { cfl: 0.5 } }), Infinity);
});

Deno.test("it is stable in moments on a graded line, with any integrator", async () => {
  const integrator = fc.constantFrom("ck45", "ssprk3", "rk4");
  await forAllAsync(
    [between(0, 1), fc.integer({ min: 1, max: 9 }), integrator],
    async (s, degree, integrator) => {
      const initial = { h: "1 + 1e-6 * sin(1000 * x^2)", a1: "1e-6 * cos(777 * x)" };
      assert.ok(
        await growth("moments", {
          mesh: MESHES.graded(s),
          moments: 1,
          degree,
          initial,
          time: { integrator },
        }) < 2,
      );
    },
    5,
  );
});

Deno.test("a mesh on which the paper's step is stable keeps that step", async () => {
  for (const [mesh, degree] of [[MESHES.kite(0.84), 3], [MESHES.kite(0), 6]]) {
    const { metrics } = await measure("esdgsem", {
      gravity: 1,
      mesh,
      degree,
      boundary: "wall",
      initial: { h: 1 },
      time: { end: 1 },
    });
    // The smallest element of the kite has the area 1 - 0.49 s.
    const dx = Math.sqrt(degree === 3 ? 1 - 0.49 * 0.84 : 1),
      cfl = Math.min(0.25, 1.6 / (degree + 1));
    assert.equal(metrics.steps, Math.ceil((degree + 1) / (cfl * dx)));
  }
});

Deno.test("water that starts at rest on a rough slope reaches its normal speed, however coarse the mesh", async () => {
  const solvers = fc.constantFrom(["esdgsem"], ["esdgsem", { dry: { scheme: "balanced" } }], [
    "global-flux",
  ], ["moments", { moments: 0 }]);
  await forAllAsync([solvers, LAWS, powers(1, 3)], async ([solver, more], law, rate) => {
    // The slope and the friction balance at a speed of 0.1.
    const friction = { ...frictionAt(law, rate), ...solver === "moments" && { viscosity: 0 } };
    const slope = rate * (law === "linear" ? 0.1 : 0.01);
    // The balanced scheme does not follow so fast a start, but catches up within ten of its long steps.
    const end = more?.dry ? 250 : 200 / rate;
    const { metrics } = await measure(solver, {
      gravity: 1,
      mesh: { domain: [0, 1e3], cells: 2 },
      bottom: `-${slope} * x`,
      boundary: "exact",
      exact: {
        h: 1,
        u: law === "linear" ? `0.1 * (1 - exp(-${rate} * t))` : `0.1 * tanh(${0.1 * rate} * t)`,
      },
      friction,
      ...more,
      time: { end },
    });
    assertClose(metrics["error.u.linf"], 0, 1e-4);
  }, 8);
});

Deno.test("on the sphere too the step follows friction and rotation", async () => {
  const globe = {
    gravity: 1e-8,
    mesh: { cells: 1, radius: 1 },
    initial: { h: 1, u: "1e-6 * cos(lat)" },
  };
  const slowed = await measure("sphere", {
    ...globe,
    coriolis: 0,
    friction: { linear: "0.1 + 0 * b" },
    time: { end: 20 },
  });
  assertClose(slowed.metrics["final.u.max"] / slowed.metrics["initial.u.max"], Math.exp(-2), 0.005);
  const { metrics } = await measure("sphere", {
    ...globe,
    coriolis: 1,
    time: { end: 4 * Math.PI },
  });
  assertClose(metrics["final.u.max"] / metrics["initial.u.max"], 1, 0.02);
});
