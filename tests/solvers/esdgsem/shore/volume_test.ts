import assert from "node:assert/strict";
import { assertClose, between, forAllAsync } from "../../../property.ts";
import { CURVED, dissipates, run } from "../setups.ts";

const dry = { scheme: "balanced" };
const land = (a, b) => `${a} * sin(7 * x + ${b} * y) + if(X < 1/3, ${b} / 9, 0)`;
const SHAPES = [between(0.5, 1), between(-9, 9), between(-0.3, 0.3)];

Deno.test("a lake with any shore and any steps stays at rest on a curved mesh", async () => {
  await forAllAsync(SHAPES, async (a, b, surface) => {
    const { metrics } = await run({
      mesh: CURVED,
      bottom: land(a, b),
      initial: { surface },
      dry,
      time: { end: 0.02 },
    });
    assert.equal(metrics["initial.h.min"], 0);
    assertClose(metrics["drift.hu.linf"] + metrics["drift.h.linf"], 0, 1e-14);
  }, 6);
});

Deno.test("a flood over such land keeps its mass and loses energy", async () => {
  await forAllAsync(SHAPES, async (a, b, u) => {
    const initial = { surface: "if(Y < 1/3, 1, -0.2)", u }, time = { end: 0.05 };
    const flood = await run({ mesh: CURVED, bottom: land(a, b), initial, dry, time });
    assert.ok(dissipates(flood) && flood.metrics["change.entropy.integral"] < 0);
    assertClose(flood.metrics["change.h.integral"], 0, 1e-15);
  }, 6);
});

Deno.test("the subcells keep a uniform flow uniform on a curved mesh", async () => {
  const { metrics, fields } = await run({
    mesh: CURVED,
    initial: { h: 1, u: 0.7, v: -0.4 },
    dry: { ...dry, tolerance: 2 },
    time: { end: 0.02 },
  });
  assert.ok(fields.blending.every((alpha) => alpha === 1));
  assertClose(metrics["drift.hu.linf"], 0, 1e-13);
});
