import assert from "node:assert/strict";
import { Machine } from "../../../kernels/mod.ts";
import { wasm } from "../../../kernels/wasm/mod.ts";
import { FLOOR } from "../../../solvers/swmhd/limiters.ts";
import { swmhd } from "../../../solvers/swmhd/mod.ts";
import { measure, outcomeOf, setupOf } from "../../experiment.ts";
import { assertClose, between, forAllAsync } from "../../property.ts";

/** One step on an island of water in a film, which the unlimited scheme drains. */
function island(dimension, limiter, [film, u, v] = [1e-5, 0.5, -0.3]) {
  const inside = dimension === 1 ? "abs(x) < 0.4" : "abs(x) < 0.4 and abs(y - 0.1) < 0.5";
  return {
    gravity: 1,
    limiter,
    mesh: { domain: Array(dimension).fill([-1, 1]), cells: dimension === 1 ? 20 : [12, 9] },
    initial: { h: `if(${inside}, 1, ${film})`, u, v, B1: 0.1, B2: "0.1 * sin(pi * x)" },
    time: { end: 0.02, cfl: 0.5 },
  };
}

/** The depths after one Euler stage at a CFL number of 1/2, and their change in all. */
async function eulerStage(raw) {
  using machine = new Machine(wasm());
  const run = swmhd.discretise(setupOf("swmhd", raw), machine);
  await machine.compile();
  run.evaluate(0);
  run.monitor.run();
  const dt = run.unitStep() / 2;
  run.beforeUpdate?.({ index: 0, last: false, dt, t: 0 });
  const { h } = run.read();
  // Only the state can be read in the order of the points.
  run.state.writeEach(run.rate.readEach());
  const rate = run.read().h;
  return {
    least: Math.min(...h.map((depth, i) => depth + dt * rate[i])),
    gained: h.reduce((total, _, i) => total + dt * rate[i], 0),
  };
}

const FILMS = [between(-6, -4).map((power) => 10 ** power), between(-1, 1), between(-1, 1)];

for (const dimension of [1, 2]) {
  // A whole step is more than it can promise: at the floor the velocity outgrows the CFL condition.
  Deno.test(`the every-stage limiter keeps a stage positive in ${dimension}D`, async () => {
    assert.ok((await eulerStage(island(dimension, "none"))).least < 0);
    await forAllAsync(FILMS, async (...film) => {
      const { least, gained } = await eulerStage(island(dimension, "every-stage", film));
      assert.ok(least > 0.99 * FLOOR);
      assertClose(gained, 0, 1e-14);
    }, 8);
  });

  Deno.test(`the last-stage limiter keeps a step positive in ${dimension}D`, async () => {
    const { failure } = await outcomeOf("swmhd", island(dimension, "none"));
    assert.match(failure.message, /the depth h fell to -/);
    await forAllAsync(FILMS, async (...film) => {
      const { metrics } = await measure("swmhd", island(dimension, "last-stage", film));
      assert.equal(metrics.steps, 1);
      assert.ok(metrics["lowest.depth"] > 0.99 * FLOOR);
      for (const name of ["h", "hu", "hv"]) {
        const size = Math.max(1, metrics[`final.${name}.max`], -metrics[`final.${name}.min`]);
        assertClose(metrics[`change.${name}.integral`], 0, 1e-14 * size, name);
      }
    }, 8);
  });

  Deno.test(`the last-stage limiter takes no more than it must in ${dimension}D`, async () => {
    const { metrics } = await measure("swmhd", island(dimension, "last-stage"));
    assertClose(metrics["final.h.min"], FLOOR, FLOOR / 10);
  });
}

Deno.test("a limiter changes no bit where the water is deep", async () => {
  const digests = [];
  for (const limiter of ["none", "every-stage", "last-stage"]) {
    digests.push((await measure("swmhd", island(2, limiter, [0.8, 0.5, -0.3]))).digest);
  }
  assert.equal(new Set(digests).size, 1);
});

Deno.test("the last-stage limiter does not excuse a depth that starts negative", async () => {
  const { failure } = await outcomeOf("swmhd", island(1, "last-stage", [-0.1, 0, 0]));
  assert.match(failure.message, /needs water everywhere/);
});
