import assert from "node:assert/strict";
import { sphere } from "../../../solvers/sphere/mod.ts";
import { BENCHMARK, STARTER } from "../../../solvers/sphere/starter.ts";
import { measure, setupOf, verifyOne } from "../../experiment.ts";
import { assertClose } from "../../property.ts";

Deno.test("the starter passes, and its control is rejected", async () => {
  const { code, controls } = await verifyOne(STARTER);
  assert.deepEqual([code, controls.map(({ status }) => status)], [0, ["pass"]]);
});

Deno.test("the estimate foresees the nodes and the steps of the benchmark", async () => {
  const setup = { ...BENCHMARK, mesh: { cells: 5 } };
  const { nodes, unitStep } = sphere.estimate(setupOf("sphere", setup));
  const { metrics } = await measure("sphere", setup);
  assert.equal(metrics.updates, 3 * nodes * metrics.steps);
  assertClose(setup.time.end / (0.8 * unitStep) / metrics.steps, 1, 0.2);
});
