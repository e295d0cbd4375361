import assert from "node:assert/strict";
import { constant, derivative, evaluate, variable, ZERO } from "../../../formula/mod.ts";
import { fluid, fluxPhysical, waveSpeed } from "../../../solvers/swmhd/equations.ts";
import { measure } from "../../experiment.ts";
import { assertClose, between, forAll } from "../../property.ts";

Deno.test("the wave speed is the largest eigenvalue of the flux, which needs B1 squared", () => {
  const g = 2, [h, hu, hB1] = ["h", "hu", "hB1"].map(variable);
  const [, momentum] = fluxPhysical(fluid([h, hu, ZERO, hB1, ZERO], ZERO), g);
  const isEigenvalue = (speed) =>
    forAll([between(0.1, 4), between(-3, 3), between(-3, 3)], (h, hu, hB1) => {
      const [a, b] = ["h", "hu"].map((name) =>
        evaluate(derivative(momentum, name), { h, hu, hB1 })
      );
      const largest = Math.abs(b) / 2 + Math.sqrt(b * b / 4 + a);
      assertClose(speed(fluid([h, hu, 0, hB1, 0].map(constant), ZERO)), largest, 1e-12 * largest);
    });
  isEigenvalue((W) => waveSpeed(W, g).value);
  assert.throws(() =>
    isEigenvalue(({ h, u, B1 }) => Math.abs(u.value) + Math.sqrt(g * h.value + B1.value))
  );
});

Deno.test("a manufactured flow converges at sixth order up to exact boundaries", async () => {
  const run = (cells, more = {}) =>
    measure("swmhd", {
      gravity: 2,
      flux: "ec",
      mesh: { domain: [[0, 1], [0, 2]], cells },
      boundary: "exact",
      bottom: "0.3 * sin(2 * x + y)",
      exact: {
        h: "2 + 0.3 * cos(3 * x - y + t)",
        u: "sin(x + 2 * y - t)",
        v: "0.5 * cos(2 * x + y)",
        B1: "0.7 * sin(2 * x - y + t)",
        B2: "cos(x + y - 2 * t)",
      },
      manufactured: true,
      time: { end: 0.02, step: 0.001, integrator: "rk4" },
      ...more,
    });
  const [coarse, fine] = [await run(10), await run(20)];
  for (const name of ["h", "hu", "hv", "hB1", "hB2"]) {
    const error = `error.${name}.l1`;
    assertClose(Math.log2(coarse.metrics[error] / fine.metrics[error]), 6, 0.3, error);
  }
  for (const { value, bound } of [fine.entropy.highestRate, fine.entropy.lowestRate]) {
    assert.ok(Math.abs(value) <= bound, "the source and the boundaries account for the entropy");
  }
  const wrong = await run(20, { variant: "no-janhunen" });
  assert.ok(wrong.metrics["error.hB1.l1"] > 1e3 * fine.metrics["error.hB1.l1"]);
});
