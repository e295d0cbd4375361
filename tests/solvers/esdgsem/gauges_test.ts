import assert from "node:assert/strict";
import { assertClose, between, forAllAsync } from "../../property.ts";
import { assertFails, CURVED, run } from "./setups.ts";

const still = (gauges) => ({
  mesh: CURVED,
  bottom: "sin(9 * x)",
  initial: { surface: "3 + x - 2 * y / 3" },
  gauges,
  time: { end: 0 },
});

/** A low hump that runs to the right at speed 1. It passes half its height 0.5 ahead of its crest. */
const pulse = (arrival, sign = 1) => ({
  gravity: 1,
  degree: 5,
  constants: { eta: `${sign}e-6 * 2^(-4 * x^2)` },
  mesh: { domain: [-4, 12], cells: 32 },
  bottom: -1,
  initial: { surface: "eta", u: "eta" },
  gauges: { near: 3.1, far: [11] },
  arrival,
  time: { end: 5 },
});

Deno.test("a gauge reads the surface at its place in a curved element", async () => {
  await forAllAsync([between(0, 1), between(0, 1)], async (x, y) => {
    const { metrics } = await run(still({ a: [x, y], corner: [1, 1] }));
    assertClose(metrics["gauge.a.final"], 3 + x - 2 * y / 3, 1e-10);
    assertClose(metrics["gauge.corner.final"], 3 + 1 / 3, 1e-10);
  }, 3);
});

Deno.test("a gauge off the mesh is refused, unless it asks for a node that is near", async () => {
  const { metrics } = await run(still({ port: { nearest: [1.2, -0.1] } }));
  assertClose(metrics["gauge.port.final"], 4, 1e-14);
  await assertFails(still({ port: [1.2, -0.1] }), "input", /nearest: \[1.2, -0.1\]/);
  await assertFails(still({ port: { nearest: [80, 13] } }), "input", /outside the mesh/);
  await assertFails(still({ port: 0.5 }), "input", /give x and y/);
  await assertFails(still({ "Port Blair": [0, 0] }), "input", /letters, digits/);
});

Deno.test("gauges and maps time a wave, and give no arrival where none came", async () => {
  const { metrics, fields, charts, solution } = await run(pulse({ above: 5e-7 }));
  assertClose(metrics["gauge.near.arrival"], 2.6, 1e-3);
  assertClose(metrics["gauge.near.highest"], 1e-6, 2e-9);
  assert.deepEqual([metrics["gauge.far.arrival"], metrics["gauge.far.no_arrival"]], [undefined, 1]);
  const [{ x: times }] = charts[0].curves;
  assert.deepEqual([charts.length, times[0], times.at(-1)], [2, 0, 5]);
  const dt = 5 / metrics.steps;
  solution.coordinates.x.forEach((x, i) => {
    if (x > 5.6 || x < -0.6) assert.ok(Number.isNaN(fields.arrival[i]));
    if (x < 0 || x > 5) return;
    assertClose(fields.arrival[i], Math.max(0, x - 0.5) + dt / 2, 0.6 * dt);
    assertClose(fields.highest_surface[i], 1e-6, 2e-9);
  });
});

Deno.test("a trough arrives only if a lower level is given", async () => {
  assert.ok(!("gauge.near.arrival" in (await run(pulse({ above: 5e-7 }, -1))).metrics));
  const { metrics } = await run(pulse({ above: 5e-7, below: -5e-7 }, -1));
  assertClose(metrics["gauge.near.arrival"], 2.6, 1e-3);
  await assertFails(pulse({ above: -1, below: 1 }), "input", /below the lower/);
});

Deno.test("land above the level has seen no wave until it is wet", async () => {
  const { metrics, fields } = await run({
    mesh: { domain: [0, 10], cells: 10 },
    boundary: "wall",
    bottom: 1,
    initial: { state: "ritter", left: 1, at: 2 },
    dry: { max_speed: 7 },
    gauges: { reached: 3.5, spared: 9 },
    arrival: { above: 0.5 },
    time: { end: 0.5 },
  });
  assert.ok(metrics["gauge.reached.arrival"] > 0 && !("gauge.spared.arrival" in metrics));
  assert.deepEqual([fields.arrival.at(-1), fields.highest_surface.at(-1)], [NaN, NaN]);
});
