import assert from "node:assert/strict";
import { assertClose, between, forAllAsync } from "../../property.ts";
import { run } from "./setups.ts";

/** Orthonormal Legendre polynomials, over the constant one. */
const L2 = (x) => `sqrt(5) * (3 * ${x}^2 - 1) / 2`;
const L3 = (x) => `sqrt(7) * (5 * ${x}^3 - 3 * ${x}) / 2`;

async function epsilonOf(more, viscosity = {}) {
  const mesh = { domain: [[-1, 1], [-1, 1]], cells: 1 };
  const setup = { mesh, viscosity: { strength: 2, ...viscosity }, time: { end: 0 }, ...more };
  return (await run(setup)).fields.viscosity[0];
}

Deno.test("the viscosity follows (5.135) in the share of either of the two highest modes", async () => {
  await forAllAsync([between(-9, -2.5)], async (sigma) => {
    const size = Math.sqrt(10 ** sigma / (1 - 10 ** sigma));
    const within = Math.min(Math.max(sigma, -8), -3.5);
    const expected = 1 + Math.sin(Math.PI * (within + 5.75) / 4.5);
    for (const mode of [L3("x"), `${L2("y")} * sqrt(3) * x`]) {
      assertClose(await epsilonOf({ initial: { h: `1 + ${size} * ${mode}` } }), expected, 1e-9);
    }
  }, 4);
});

Deno.test("a plane surface and a dry element get none, and a rough bottom only by its depth", async () => {
  assert.equal(await epsilonOf({ initial: { h: "3 + x + x * y" } }), 0);
  assert.equal(
    await epsilonOf({ mesh: { domain: [-1, 1], cells: 2 }, initial: { h: "x > 0" }, dry: {} }),
    0,
  );
  const lake = { bottom: "x^3", initial: { surface: 2 } };
  assert.equal(await epsilonOf(lake, { indicator: "surface" }), 0);
  assert.equal(await epsilonOf(lake), 2);
});
