import assert from "node:assert/strict";
import { deserialize, serialize } from "node:v8";
import * as fc from "fast-check";
import { RunState } from "../../../../harness/solve/checkpoint/state.ts";
import { Simulation } from "../../../../harness/solve/stepping/simulation.ts";
import { findCompiler, openBackend, RestorableMachine } from "../../../../kernels/mod.ts";
import { SOLVERS } from "../../../../solvers/registry.ts";
import { setupOf, shippedSystem } from "../../../experiment.ts";
import { testNeeding } from "../../../needs.ts";

const LINE = { domain: [0, 1], cells: 11 }, SQUARE = { domain: [[0, 1], [0, 1]], cells: 3 };
const SWELL = { surface: "1 + 0.1 * sin(2 * pi * x) + 0.1 * (x < 0.5)", u: 0.2 };
const RIVER = { left: { discharge: "0.2 + t" }, right: { surface: "1 + 0.1 * sin(9 * t)" } };
const SHALLOWS = {
  gravity: 1,
  mesh: { domain: [0, 2], cells: 11 },
  random: [{ modes: 2 }],
  boundary: { left: "wall", right: "outflow" },
  initial: { h: "if(x < 0.93, 1 + 0.2 * xi1, 0.02 + 0.005 * x * (1 + xi1))", u: "0.1 * x * xi1" },
  desingularise: "dx / 5",
};
const PARTING = {
  gravity: 1,
  mesh: { domain: [0, 1], cells: 21 },
  boundary: "outflow",
  initial: { h: 0.1, u: "if(x < 0.5, -0.7, 0.7)", B2: 0.1 },
  time: { end: 0.3, cfl: 0.3 },
};

/** Solver, name and setup; and the metrics that must be above 0 if the options are to have acted. */
const CASES = [
  ["esdgsem", "gauges, maps, viscosity and the limiter", {
    mesh: LINE,
    boundary: "wall",
    initial: { h: "x < 0.5" },
    viscosity: { strength: 0.01 },
    dry: { tolerance: 1e-4, max_speed: 4 },
    friction: { linear: 0.1 },
    gauges: { near: 0.6, far: 0.9 },
    arrival: { above: 0.05 },
    time: { end: 0.3, step: 0.01 },
  }, ["retries", "gauge.far.arrival", "map.arrival.max"]],
  ["esdgsem", "a shore with stated sides and rain", {
    mesh: LINE,
    degree: 2,
    boundary: { left: { surface: "0.3 + t" }, right: "outflow" },
    bottom: "0.5 * x",
    initial: { surface: 0.27 },
    rain: "0.01 * (1 + t)",
    friction: { manning: 0.05 },
    dry: { scheme: "balanced" },
    time: { end: 0.3 },
  }, ["h.supplied"]],
  ["esdgsem", "a deep lake with a faint wave, in the plane", {
    mesh: SQUARE,
    degree: 1,
    initial: { h: "4000 + 1e-5 * sin(2 * pi * x)" },
    time: { end: 0.04, integrator: "ck45", samples: 7 },
  }],
  ["moments", "blending, friction, rain and stated sides", {
    mesh: LINE,
    moments: 1,
    degree: 2,
    boundary: RIVER,
    initial: { ...SWELL, a1: 0.1 },
    friction: { viscosity: 0.01, slip_length: 0.1 },
    rain: "0.1 * t",
    shock_capturing: true,
    probes: [0.5],
    time: { end: 0.2 },
  }],
  ["global-flux", "settling, a mound and the correction", {
    mesh: LINE,
    boundary: RIVER,
    initial: SWELL,
    correction: "analytic",
    settle: { time: 0.02, perturbation: "0.01 * x" },
    mound: { above: 0.9 },
    time: { end: 0.2 },
  }],
  ["swmhd", "the limiter of every stage", { ...PARTING, limiter: "every-stage" }],
  ["swmhd", "the limiter of the last stage", { ...PARTING, limiter: "last-stage" }],
  ["sphere", "a phase and a snapshot", {
    mesh: { cells: 1 },
    initial: { h: "5000 + 100 * X * Z", u: "20 * cos(lat)" },
    wavenumber: 1,
    snapshot: 25_000,
    time: { end: 400_000 },
  }, ["snapshot.time"]],
  ["stochastic", "the limiter and desingularising", {
    ...SHALLOWS,
    limiter: { tolerance: 0.3 },
    time: { end: 0.1 },
  }, ["cells.limited", "cells.desingularised"]],
  ["stochastic", "scaling", { ...SHALLOWS, projection: "l2", time: { end: 0.1 } }, [
    "cells.scaled",
  ]],
  ["custom", "a source in time", {
    ...shippedSystem("shallow-water"),
    mesh: LINE,
    degree: 2,
    boundary: "exact",
    exact: { h: "2 + 0.1 * sin(x + 9 * t)", hu: 0.2 },
    manufactured: true,
    time: { end: 0.1 },
  }],
];

/** Frames are part of what a run carries. */
const FILMS = [{ formula: "h", frames: 3, numbers: {} }];

/** Runs to the end, from a saved state if one is given. It saves after each step that `saves` picks. */
async function run(solver, setup, { backend = "wasm", from, saves = () => false } = {}) {
  using machine = new RestorableMachine(await openBackend(backend));
  const simulation = await Simulation.prepare(machine, solver, setupOf(solver.id, setup), FILMS);
  const state = new RunState(machine, simulation), { clock } = simulation, saved = [];
  if (from) {
    assert.equal(state.outline, from.outline);
    const pieces = from.pieces.values();
    state.restore(() => deserialize(pieces.next().value));
    assert.equal(clock.steps, from.steps);
  }
  await simulation.advance(undefined, async () => {
    if (!saves(clock.steps)) return;
    await machine.fetchArrays();
    const pieces = [...state.pieces().map((piece) => serialize(piece))];
    saved.push({ outline: state.outline, steps: clock.steps, pieces });
  });
  return { measurement: simulation.measure(), saved };
}

/** Interrupts a run at random steps and after its last, each time going on in a new one on the next back end. */
async function assertResumes(solver, setup, backends, acting = []) {
  const { measurement } = await run(solver, setup, { backend: backends[0] });
  const steps = measurement.metrics.steps.value;
  assert.ok(steps > 10, `${steps} steps`);
  for (const name of acting) assert.ok(measurement.metrics[name].value > 0, name);
  const length = { minLength: 2, maxLength: 2 },
    step = fc.noBias(fc.integer({ min: 1, max: steps - 1 }));
  const [stops] = fc.sample(fc.uniqueArray(step, length), { seed: 2019 + steps, numRuns: 1 });
  let from;
  for (const [i, stop] of [...stops.sort((a, b) => a - b), steps, Infinity].entries()) {
    const backend = backends[i % backends.length];
    const again = await run(solver, setup, { backend, from, saves: (step) => step === stop });
    assert.deepEqual(again.measurement, measurement, `differs from step ${from?.steps ?? 0} on`);
    [from] = again.saved;
    assert.equal(from?.steps ?? Infinity, stop);
  }
}

for (const [id, name, setup, acting] of CASES) {
  Deno.test(`${id} goes on from any step to the same measurement, with ${name}`, () =>
    assertResumes(SOLVERS.get(id), setup, ["wasm"], acting));
}

Deno.test("every solver is among those cases, and asks for checkpoints", async () => {
  for (const [id, solver] of SOLVERS) {
    const [, , setup] = CASES.find(([own]) => own === id) ?? assert.fail(`add a case for ${id}`);
    using machine = new RestorableMachine(await openBackend("wasm"));
    assert.ok(solver.discretise(setupOf(id, setup), machine).hostState, id);
  }
});

Deno.test("a solver that keeps its gauges from the checkpoint fails that test", async () => {
  const [id, , setup] = CASES[0], solver = SOLVERS.get(id);
  const discretise = (...given) => ({ ...solver.discretise(...given), hostState: [] });
  await assert.rejects(assertResumes({ ...solver, discretise }, setup, ["wasm"]), /differs from/);
});

testNeeding(
  "a C compiler",
  findCompiler(),
  "a run may change back end at a checkpoint",
  () => {
    const [id, , setup] = CASES[0];
    return assertResumes(SOLVERS.get(id), setup, ["wasm", "native"]);
  },
);

const gpu = await openBackend("webgpu").catch(() => undefined);

testNeeding("a GPU driver", gpu, "a run on a device goes on to the same measurement", () => {
  const setup = {
    degree: 1,
    mesh: LINE,
    initial: SWELL,
    gauges: { one: 0.3 },
    time: { end: 0.05 },
  };
  return assertResumes(SOLVERS.get("esdgsem"), setup, ["webgpu"]);
});
