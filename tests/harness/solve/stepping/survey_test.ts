import assert from "node:assert/strict";
import { Simulation } from "../../../../harness/solve/stepping/simulation.ts";
import { Machine, openBackend } from "../../../../kernels/mod.ts";
import { SOLVERS } from "../../../../solvers/registry.ts";
import { setupOf, shippedSystem } from "../../../experiment.ts";

const SQUARE = { domain: [[0, 1], [0, 1]] }, bottom = "0.05 * (1 + cos(2 * pi * x))";
const FLOW = { surface: "1 + 0.3 * sin(2 * pi * x)", u: "0.4 + cos(2 * pi * x)" };

/** Each has enough points for a survey. The line of `moments` is long enough for merged tallies. */
const SETUPS = {
  esdgsem: {
    mesh: { ...SQUARE, cells: 9 },
    boundary: "wall",
    bottom,
    initial: { h: "x < 4 / 9", v: 0.3 },
    dry: { tolerance: 1e-4 },
    time: { end: 0.02 },
  },
  moments: {
    mesh: { domain: [0, 1], cells: 2101 },
    degree: 1,
    moments: 1,
    bottom,
    initial: { ...FLOW, a1: 0.1 },
    time: { end: 2e-4 },
  },
  "global-flux": {
    mesh: { ...SQUARE, cells: 11 },
    degree: 2,
    bottom,
    initial: FLOW,
    time: { end: 0.02 },
  },
  swmhd: {
    mesh: { ...SQUARE, cells: 33 },
    bottom,
    initial: { ...FLOW, B1: "0.3 * sin(2 * pi * y)" },
    time: { end: 0.02 },
  },
  sphere: {
    mesh: { cells: 4 },
    bottom: "300 * X * Y",
    initial: { h: "5000 + 100 * X * Z", u: "20 * cos(lat)", v: "9 * Y * cos(lat)" },
    time: { end: 5000 },
  },
  stochastic: {
    mesh: { domain: [0, 1], cells: 335 },
    degree: 2,
    random: [{ modes: 3 }],
    bottom: `${bottom} * (1 + xi1 / 2)`,
    initial: { ...FLOW, u: "0.4 + xi1 * cos(2 * pi * x) / 3" },
    time: { end: 5e-4 },
  },
  custom: {
    ...shippedSystem("shallow-water"),
    mesh: { ...SQUARE, cells: 11 },
    degree: 2,
    bottom,
    initial: { h: FLOW.surface, hu: 0.4 },
    time: { end: 0.02 },
  },
};

async function driftOf(id, withKernel) {
  const solver = SOLVERS.get(id);
  const discretise = (...given) => ({
    ...solver.discretise(...given),
    ...!withKernel && { view: undefined },
  });
  using machine = new Machine(await openBackend("wasm"));
  const simulation = await Simulation.prepare(
    machine,
    { ...solver, discretise },
    setupOf(id, SETUPS[id]),
  );
  assert.equal(simulation.survey !== undefined, withKernel);
  await simulation.advance();
  return simulation.measure().drift;
}

for (const id of SOLVERS.keys()) {
  Deno.test(`a kernel sees in a run of ${id} what the host sees`, async () => {
    const [ours, hosts] = [await driftOf(id, true), await driftOf(id, false)];
    assert.deepEqual(Object.keys(ours), Object.keys(hosts));
    assert.ok(hosts["h.linf"].largest > 1e-5 * hosts["h.linf"].scale);
    for (const [name, { largest, scale, size }] of Object.entries(hosts)) {
      assert.deepEqual([ours[name].scale, ours[name].size], [scale, size], name);
      // Both sums are compensated, and in different orders: they differ by the square of a rounding.
      assert.ok(Math.abs(ours[name].largest - largest) <= 1e-28 * scale, name);
    }
  });
}
