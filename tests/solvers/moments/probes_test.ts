import assert from "node:assert/strict";
import { measure, outcomeOf } from "../../experiment.ts";
import { assertClose } from "../../property.ts";

const setup = {
  mesh: { domain: [0, 1], cells: 4, map: { x: "(X + X^2) / 2" } },
  boundary: "outflow",
  initial: { h: "if(X < 0.5, 1, 2)", u: "x", a1: 0.3, a2: -0.2 },
  time: { end: 0 },
};

Deno.test("probes read a mapped mesh anywhere, and an interface from its left", async () => {
  const probes = [0, 0.2, 0.375, 1];
  const { metrics } = await measure("moments", { ...setup, probes });
  probes.forEach((x, i) => {
    assertClose(metrics[`probe${i + 1}.u`], x, 1e-11);
    assertClose(metrics[`probe${i + 1}.h`], [1, 1, 1, 2][i], 1e-11);
  });
  const { failure } = await outcomeOf("moments", { ...setup, probes: [0.5, 1.01] });
  assert.deepEqual([failure.cause, failure.key], ["input", ["probes", 1]]);
});

Deno.test("the profile is the velocity (1), from the bottom to the surface", async () => {
  const { charts: [{ curves }] } = await measure("moments", setup);
  assert.equal(curves.length, 4);
  curves[0].y.forEach((z, j) =>
    assertClose(curves[0].x[j], 0.125 + 0.3 * (1 - 2 * z) - 0.2 * (6 * z * z - 6 * z + 1), 1e-11)
  );
  assert.deepEqual([curves[0].y[0], curves[0].y.at(-1)], [0, 1]);
});
