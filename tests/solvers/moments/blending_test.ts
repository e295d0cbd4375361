import assert from "node:assert/strict";
import { evaluate, times } from "../../../formula/mod.ts";
import { shareOf } from "../../../solvers/common/scheme/blending.ts";
import { measure } from "../../experiment.ts";
import { assertClose, between, forAll } from "../../property.ts";

Deno.test("the share is 0 for smooth modes and 1/2 for rough ones, whatever their amplitude", () => {
  forAll([between(-30, 30)], (exponent) => {
    const share = (...modes) => evaluate(shareOf(times(100 ** exponent, modes.map((m) => m * m))));
    assert.equal(share(1, 0.1, 1e-3, 1e-5), 0);
    assert.equal(share(1, 0.1, 1e-3, 0.1), 0.5);
    assert.equal(share(1, 0.1, 0.1, 0), 0.5);
    assert.equal(share(0, 0, 0, 0), 0);
  }, 20);
});

async function shares(more) {
  const { fields } = await measure("moments", {
    mesh: { domain: [0, 5], cells: 5 },
    initial: { h: "if(x < 0.5, 1, 2)", u: 1 },
    shock_capturing: true,
    time: { end: 0 },
    ...more,
  });
  return [...fields.blending.filter((_, node) => node % 4 === 0)];
}

Deno.test("a jump gives half its share to each neighbour, across a periodic end but not a wall", async () => {
  assert.deepEqual(await shares(), [0.5, 0.25, 0, 0, 0.25]);
  assert.deepEqual(await shares({ boundary: "wall" }), [0.5, 0.25, 0, 0, 0]);
  assert.deepEqual(await shares({ indicator: "u" }), [0, 0, 0, 0, 0]);
});

Deno.test("Example 1 ends with the energy and the steps of an independent implementation", async () => {
  const { metrics } = await measure("moments", {
    gravity: 1,
    degree: 2,
    mesh: { domain: [-1, 1], cells: 256 },
    initial: { h: "1 + exp(3 * cos(pi * (x + 0.5)) - 4)", u: 0.25, a2: -0.25 },
    friction: { viscosity: 0.1, slip_length: 0.1 },
    shock_capturing: true,
    time: { end: 2 },
  });
  assertClose(metrics["final.entropy.integral"], 1.2257297, 1e-7);
  assert.equal(metrics.steps, 1208);
});
