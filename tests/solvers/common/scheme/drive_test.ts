import assert from "node:assert/strict";
import { measure } from "../../../experiment.ts";
import { assertClose, between, forAllAsync } from "../../../property.ts";

const CHANNEL = { mesh: { domain: [0, 1e5], cells: 2 }, time: { end: 1000 } };

Deno.test("a short burst of inflow or rain is not stepped over", async () => {
  await forAllAsync([between(100, 900), between(3, 30)], async (at, width) => {
    const burst = `exp(-((t - ${at}) / ${width})^2)`, volume = Math.sqrt(Math.PI) * width;
    for (
      const drive of [{ boundary: { left: { discharge: burst }, right: "wall" } }, {
        rain: `1e-5 * ${burst}`,
      }]
    ) {
      const { metrics } = await measure("esdgsem", { ...CHANNEL, initial: { h: 1 }, ...drive });
      assertClose(metrics["change.h.integral"], volume, 0.02 * volume);
    }
  }, 4);
});

Deno.test("a flood that comes late to dry land enters whole, in either scheme", async () => {
  for (const dry of [{ scheme: "balanced" }, { max_speed: 10 }]) {
    const { metrics } = await measure("esdgsem", {
      mesh: { domain: [0, 100], cells: 10 },
      boundary: { left: { discharge: "1.5 * (t > 20)", h: 0.5 }, right: "wall" },
      dry,
      initial: { h: 0 },
      time: { end: 30 },
    });
    assertClose(metrics["final.h.integral"], 15, 0.01);
  }
});

Deno.test("an exact boundary that continues the flow inside leaves the step alone", async () => {
  const steps = async (boundary) =>
    (await measure("esdgsem", {
      mesh: { domain: [0, 1], cells: 4 },
      boundary,
      exact: { h: "1 + 1e-3 * sin(2 * pi * (x - t))", u: 1 },
      manufactured: true,
      time: { end: 0.2 },
    })).metrics.steps;
  assert.equal(await steps("exact"), await steps("periodic"));
});

Deno.test("fast water outside sets the step before any of it is inside", async () => {
  for (
    const [solver, more] of [["global-flux"], ["moments"], ["swmhd"], ["stochastic", {
      random: [{ modes: 2 }],
      time: { end: 0.02, cfl: 0.1 },
    }]]
  ) {
    const steps = async (u) =>
      (await measure(solver, {
        mesh: { domain: [0, 1], cells: 4 },
        boundary: { left: "wall", right: "exact" },
        initial: { h: 0.01 },
        exact: { h: 0.01, u: `${u} * (t > 0.02 - 1e-9)` },
        time: { end: 0.02 },
        ...more,
      })).metrics.steps;
    assert.equal(await steps(0), 1);
    assert.ok(await steps(-7) > 1, solver);
  }
});
