import assert from "node:assert/strict";
import { assertClose } from "../../../property.ts";
import { assertFails, run } from "../setups.ts";

const FLOOD = {
  mesh: { domain: [0, 200], cells: 20 },
  boundary: "wall",
  friction: { manning: 0.04 },
  initial: { h: "if(x < 40, 1, 0)" },
  time: { end: 30 },
};

Deno.test("friction at a front does not shorten the balanced step, and a stall names it", async () => {
  const dry = { scheme: "balanced" };
  const [rough, smooth] = [
    await run({ ...FLOOD, dry }),
    await run({ ...FLOOD, dry, friction: { manning: 0 } }),
  ];
  assert.ok(rough.metrics.steps < smooth.metrics.steps);
  assertClose(rough.metrics["final.h.integral"], 40, 1e-12);
  await assertFails(
    { ...FLOOD, dry: {}, viscosity: {} },
    "breakdown",
    /stalled.*friction sets the step, since water .* at x = 4\d.*scheme: balanced/,
  );
});

Deno.test("the balanced scheme follows friction that slows all the water", async () => {
  const { metrics } = await run({
    mesh: { domain: [0, 1e5], cells: 4 },
    dry: { scheme: "balanced" },
    friction: { manning: 0.05 },
    exact: { h: 0.3, u: "0.5 / (1 + 0.5 * g * 0.05^2 * t / 0.3^(4/3))" },
    time: { end: 3600 },
  });
  assert.ok(metrics["error.u.linf"] < 0.01 * metrics["final.u.max"]);
});
