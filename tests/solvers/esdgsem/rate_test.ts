import assert from "node:assert/strict";
import { assertClose, between, forAllAsync } from "../../property.ts";
import { CURVED, dissipates, run } from "./setups.ts";

const rough = (a, b) => `${a} * sin(7 * x + ${b} * y) + if(X < 1/3, ${b} / 9, 0)`;

Deno.test("a lake stays at rest over any bottom on a curved mesh", async () => {
  const lake = (a, b, variant) =>
    run({
      mesh: CURVED,
      bottom: rough(a, b),
      initial: { surface: 3 },
      variant,
      time: { end: 0.02 },
    });
  await forAllAsync([between(-1, 1), between(-9, 9)], async (a, b) => {
    assertClose((await lake(a, b)).metrics["drift.hu.linf"], 0, 1e-12);
  }, 4);
  for (const variant of ["nodal-source", "no-bottom-jump"]) {
    assert.ok((await lake(0.5, 4, variant)).metrics["drift.hu.linf"] > 1e-3, variant);
  }
});

Deno.test("the split form conserves entropy on rough data, and the standard one does not", async () => {
  const flow = (a, b, more) =>
    run({
      mesh: CURVED,
      flux: "ec",
      bottom: rough(a, b),
      initial: { surface: `4 + ${rough(b / 9, a)}`, u: rough(a, 2), v: rough(1, b) },
      coriolis: "1 + y",
      time: { end: 0 },
      ...more,
    });
  await forAllAsync([between(-1, 1), between(-9, 9)], async (a, b) => {
    const { highestRate } = (await flow(a, b)).entropy;
    assertClose(highestRate.value, 0, highestRate.bound);
    assert.ok((await flow(a, b, { flux: "es" })).metrics["entropy.rate.max"] < -1e-3);
  }, 4);
  const { highestRate } = (await flow(0.5, 4, { volume: "standard" })).entropy;
  assert.ok(Math.abs(highestRate.value) > 1e6 * highestRate.bound);
});

Deno.test("a line and a strip give the same flow, with viscosity, dry land and friction", async () => {
  const flow = (mesh, strength = 0.05) =>
    run({
      mesh,
      boundary: { left: "wall", right: "wall" },
      initial: { state: "ritter", left: 1, at: 2 },
      viscosity: { strength },
      dry: { tolerance: 1e-2 },
      friction: { manning: 0.03 },
      time: { end: 0.05, step: 0.0025 },
    });
  const line = { domain: [0, 4], cells: 8 }, strip = { domain: [[0, 4], [0, 1]], cells: [8, 1] };
  const [a, b, other] = [await flow(line), await flow(strip), await flow(line, 0.1)];
  assert.ok(dissipates(a) && dissipates(b));
  assertClose(a.metrics["final.hu.max"], b.metrics["final.hu.max"], 1e-6);
  assert.ok(Math.abs(a.metrics["final.hu.max"] - other.metrics["final.hu.max"]) > 1e-4);
});
