import assert from "node:assert/strict";
import { measure, scratch } from "../../../experiment.ts";
import { assertClose } from "../../../property.ts";

Deno.test("each law slows the water at its own rate, from a formula or a file", async () => {
  using folder = scratch();
  const file = folder.write("n.csv", "x,n\n0,0.02\n100,0.05\n"), g = 9.81;
  // The rate k of u' = -k u^2 at the rough end, in 2 m of water.
  for (
    const [friction, k] of [
      [{ manning: { file } }, g * 0.05 ** 2 / 2 ** (4 / 3)],
      [{ chezy: "60 - 30 * (b + 2) * x / 100" }, g / 30 ** 2 / 2],
      [{ darcy: "0.001 * x" }, 0.1 / 8 / 2],
    ]
  ) {
    for (const solver of ["esdgsem", "global-flux", "moments"]) {
      const own = solver === "moments"
        ? { moments: 0, friction: { ...friction, viscosity: 0 } }
        : { friction };
      const { metrics } = await measure(solver, {
        mesh: { domain: [0, 100], cells: 4 },
        degree: 4,
        boundary: "initial",
        bottom: -1,
        initial: { h: 2, u: 1 },
        time: { end: 1e-3 },
        ...own,
      });
      assertClose((1 - metrics["final.u.min"]) / 1e-3, k, 0.01 * k, solver);
    }
  }
});

Deno.test("the steady states feel friction that varies in place", async () => {
  for (const state of ["steady-ode", "discrete-steady"]) {
    // Under this friction the depth of 2 is uniform.
    const { metrics } = await measure("global-flux", {
      mesh: { domain: [0, 100], cells: 4 },
      degree: 4,
      boundary: "initial",
      bottom: "-0.001 * (x + x^2 / 200)",
      friction: { chezy: "1.5 / sqrt(0.002 * (1 + x / 100))" },
      initial: { state, discharge: 3, depth: 2 },
      time: { end: 0 },
    });
    for (const end of ["min", "max"]) assertClose(metrics[`final.h.${end}`], 2, 1e-10, state);
  }
});

Deno.test("a manufactured source leaves the rain its part, which alone counts as inflow", async () => {
  for (const solver of ["esdgsem", "moments"]) {
    const { metrics } = await measure(solver, {
      mesh: { domain: [0, 1], cells: 2 },
      rain: 0.1,
      exact: { h: "1 + 0.3 * t" },
      manufactured: true,
      time: { end: 0.5 },
    });
    assert.ok(metrics["error.h.linf"] < 1e-13);
    assertClose(metrics["h.supplied"], 0.05, 1e-14);
  }
});
