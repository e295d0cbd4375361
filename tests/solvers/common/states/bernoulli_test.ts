import assert from "node:assert/strict";
import {
  bernoulliDepth,
  criticalDepth,
  criticalEnergy,
} from "../../../../solvers/common/states/bernoulli.ts";
import { assertClose, between, forAll } from "../../../property.ts";

const channels = [between(0.5, 20), between(-6, 3), between(-5, 5)];

Deno.test("bernoulliDepth() finds a root on each side of the critical depth", () => {
  forAll([...channels, between(-10, 6)], (g, logQ, b, logExcess) => {
    const q = 10 ** logQ, E = criticalEnergy(g, q, b) + 10 ** logExcess;
    const [deep, shallow] = ["subcritical", "supercritical"].map((branch) =>
      bernoulliDepth(g, q, E, b, branch)
    );
    assert.ok(shallow < criticalDepth(g, q) && criticalDepth(g, q) < deep);
    for (const h of [deep, shallow]) {
      const size = Math.abs(E) + g * Math.abs(b);
      assertClose(g * (h + b) + (q / h) ** 2 / 2, E, 16 * Number.EPSILON * size, "the energy");
    }
  });
});

Deno.test("bernoulliDepth() is critical at the least energy, and has no root below it", () => {
  forAll(channels, (g, logQ, b) => {
    const q = 10 ** logQ, E = criticalEnergy(g, q, b);
    assert.equal(bernoulliDepth(g, q, E, b, "supercritical"), criticalDepth(g, q));
    assert.ok(Number.isNaN(bernoulliDepth(g, q, E - 1e-9, b, "subcritical")));
  });
});
