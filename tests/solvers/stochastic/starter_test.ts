import assert from "node:assert/strict";
import { stochastic } from "../../../solvers/stochastic/mod.ts";
import { BENCHMARK, STARTER } from "../../../solvers/stochastic/starter.ts";
import { measure, setupOf, verifyOne } from "../../experiment.ts";
import { assertClose } from "../../property.ts";

Deno.test("the starter passes, and its control is rejected", async () => {
  const { code, controls } = await verifyOne(STARTER);
  assert.deepEqual([code, controls.map(({ status }) => status)], [0, ["pass"]]);
});

Deno.test("the estimate foresees the nodes and the steps of the benchmark", async () => {
  const time = { ...BENCHMARK.time, end: 0.01 };
  const setup = { ...BENCHMARK, mesh: { domain: [0, 1], cells: 30 }, time };
  const { nodes, unitStep } = stochastic.estimate(setupOf("stochastic", setup));
  const { metrics } = await measure("stochastic", setup);
  assert.equal(metrics.updates, 3 * nodes * metrics.steps);
  assertClose(time.end / (time.cfl * unitStep) / metrics.steps, 1, 0.2);
});
