import assert from "node:assert/strict";
import { findCompiler } from "../../../kernels/mod.ts";
import { testNeeding } from "../../needs.ts";
import { assertClose, between, forAllAsync } from "../../property.ts";
import { assertFails, CURVED, run } from "./setups.ts";

const flood = (level, more = {}) => ({
  mesh: { ...CURVED, cells: 6 },
  boundary: "wall",
  bottom: "0.3 * sin(5 * x) * y",
  initial: { surface: `if(X < 0.5, ${level}, -1)` },
  viscosity: { strength: 0.01 },
  dry: { max_speed: 6 },
  time: { end: 0.1 },
  ...more,
});

Deno.test("a flood over a curved mesh keeps its mass and a depth that is not negative", async () => {
  await forAllAsync([between(0.1, 0.8)], async (level) => {
    const { metrics } = await run(flood(level));
    assert.equal(metrics["lowest.h"], 0);
    assert.ok(metrics.limited > 0);
    assertClose(metrics["drift.h.integral"], 0, 1e-15);
  }, 3);
  await assertFails(flood(0.5, { variant: "no-limiter" }), "breakdown", /depth h fell to -/);
  await assertFails(flood(0.5, { dry: undefined }), "start", /needs water everywhere/);
  await assertFails(flood(-1), "input", /all is dry/);
});

Deno.test("a step that would empty an element is shortened, and never mended by clipping", async () => {
  const time = { end: 0.1, step: 0.02 };
  const { metrics } = await run(flood(0.5, { time }));
  assert.ok(metrics.retries > 0);
  assertClose(metrics["drift.h.integral"], 0, 1e-15);
  const stubborn = flood(0.5, { time, dry: { max_speed: 6, retry: false } });
  await assertFails(stubborn, "breakdown", /depth h fell to -/);
});

Deno.test("water beside a dry step ends the run with the reason", async () => {
  const setup = flood(0.5, { bottom: "if(X < 0.5, 0, 1)" });
  await assertFails(setup, "breakdown", /bottom jumps between elements, as at x = 0.5/);
});

Deno.test("the cap keeps the direction of the flow, and dry nodes have no momentum", async () => {
  const start = async (h, dry) =>
    (await run({ mesh: CURVED, initial: { h, u: 3, v: -4 }, dry, time: { end: 0 } })).metrics;
  const capped = await start(1, { max_speed: 2.5 });
  assert.deepEqual([capped["final.u.max"], capped["final.v.max"], capped.capped], [1.5, -2, 9]);
  assert.equal((await start(1, { max_speed: 5 })).capped, 0);
  assert.equal((await start(1e-4, {}))["final.hu.max"], 0);
  assert.ok((await start(2e-4, {}))["final.hu.max"] > 0);
});

Deno.test("where nothing is dry the limiter changes no bit", async () => {
  const wet = (dry, h = 2) =>
    run({ mesh: CURVED, initial: { h: `${h} + sin(2 * pi * x)` }, dry, time: { end: 0.02 } });
  const { digest } = await wet(undefined);
  assert.equal((await wet({})).digest, digest);
  assert.notEqual((await wet({ max_speed: 0.1 })).digest, digest);
});

Deno.test("friction in a thin film shortens the step, and does not reverse the flow", async () => {
  const { metrics } = await run({
    mesh: { domain: [0, 100], cells: 2 },
    exact: { h: 1e-3, u: "1 / (1 + g * 0.03^2 / 1e-4 * t)" },
    friction: { manning: 0.03 },
    dry: {},
    time: { end: 1 },
  });
  assertClose(metrics["error.u.linf"] / metrics["final.u.max"], 0, 1e-2);
});

testNeeding("a C compiler", findCompiler(), "native code floods to the same bits", async () => {
  const setup = flood(0.5, { degree: 2, gauges: { a: [0.6, 0.5] }, arrival: { above: 0.2 } });
  const [wasm, native] = [await run(setup), await run(setup, { backend: "native" })];
  assert.equal(native.digest, wasm.digest);
  assert.deepEqual([native.metrics, native.fields], [wasm.metrics, wasm.fields]);
});
