import assert from "node:assert/strict";
import { FLOOR } from "../../../solvers/swmhd/limiters.ts";
import { measure, outcomeOf } from "../../experiment.ts";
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

for (const dimension of [1, 2]) {
  Deno.test(`both limiters keep a step positive and conservative in ${dimension}D`, async () => {
    const { failure } = await outcomeOf("swmhd", island(dimension, "none"));
    assert.match(failure.message, /the depth h fell to -/);
    for (const limiter of ["every-stage", "last-stage"]) {
      await forAllAsync([between(-6, -4), between(-1, 1), between(-1, 1)], async (power, u, v) => {
        const { metrics } = await measure("swmhd", island(dimension, limiter, [10 ** power, u, v]));
        assert.equal(metrics.steps, 1);
        assert.ok(metrics[limiter === "every-stage" ? "lowest.h" : "lowest.depth"] > FLOOR / 2);
        for (const name of ["h", "hu", "hv"]) {
          const size = Math.max(1, metrics[`final.${name}.max`], -metrics[`final.${name}.min`]);
          assertClose(metrics[`change.${name}.integral`], 0, 1e-14 * size, name);
        }
      }, 5);
    }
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
