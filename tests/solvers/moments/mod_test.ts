import assert from "node:assert/strict";
import { findCompiler } from "../../../kernels/mod.ts";
import { BENCHMARK, STARTER } from "../../../solvers/moments/starter.ts";
import { measure, outcomeOf, verifyOne } from "../../experiment.ts";
import { testNeeding } from "../../needs.ts";
import { assertClose } from "../../property.ts";

const line = { mesh: { domain: [0, 1], cells: 7 }, time: { end: 0.05 } };

Deno.test("the starter passes, and its control is rejected", async () => {
  assert.equal((await verifyOne(STARTER)).code, 0);
});

Deno.test("a depth that is not positive is named with its place, at the start or on the way", async () => {
  for (const h of ["if(x > 0.5, -0.1, 1)", "if(x > 0.5, 0, 1)"]) {
    const { failure } = await outcomeOf("moments", { ...line, initial: { h } });
    assert.equal(failure.cause, "start");
    assert.match(failure.message, /the depth h is .* at x = .* needs water everywhere/);
  }
  const initial = { h: 0.01, u: "if(x < 0.5, -9, 9)" };
  const { failure } = await outcomeOf("moments", { ...line, initial, flux: "ec" });
  assert.equal(failure.cause, "breakdown");
  assert.match(failure.message, /the depth h fell to -/);
});

Deno.test("a wall is a mirror, for every moment", async () => {
  const flow = {
    bottom: "0.1 * cos(pi * x)",
    initial: { surface: 1, u: "0.3 * sign(x)", a1: "0.2 * sign(x)", a2: "-0.1 * sign(x)" },
    time: { end: 0.1, step: 0.002 },
  };
  const final = async (domain, cells, boundary) =>
    (await measure("moments", { ...flow, mesh: { domain, cells }, boundary })).solution.final;
  const whole = await final([-1, 1], 8, "periodic");
  const distance = (half) =>
    Math.max(
      ...["h", "u", "a1", "a2"].flatMap((name) =>
        [...half[name]].map((value, i) => Math.abs(value - whole[name][16 + i]))
      ),
    );
  assertClose(distance(await final([0, 1], 4, "wall")), 0, 1e-13);
  assert.ok(distance(await final([0, 1], 4, "outflow")) > 0.01);
});

Deno.test("friction slows a uniform flow as its closed forms say", async () => {
  const uniform = { ...line, moments: 0, initial: { h: 2, u: -3 }, time: { end: 1, step: 0.005 } };
  const drag = 2 * 9.81 * 0.1 ** 2 / 2 ** (4 / 3);
  for (
    const [friction, u] of [
      [{ viscosity: 0.1, slip_length: 0.2 }, -3 * Math.exp(-0.25)],
      [{ viscosity: 0.1, manning: 0.1, density: 2 }, -3 / (1 + 3 * drag)],
    ]
  ) {
    const { metrics } = await measure("moments", { ...uniform, friction });
    assertClose(metrics["probe1.u"], u, 1e-11);
  }
});

Deno.test("stiff friction shortens the step, where the waves' own step would be unstable", async () => {
  const stiff = {
    ...line,
    moments: 4,
    initial: { h: 0.2, u: 0.5 },
    friction: { viscosity: 0.5, slip_length: 0.1 },
  };
  const { metrics } = await measure("moments", stiff);
  assert.equal(metrics["entropy.rises"], 0);
  const forced = await outcomeOf("moments", { ...stiff, time: { end: 0.5, step: 0.01 } });
  assert.equal(forced.failure.cause, "breakdown");
});

testNeeding("a C compiler", findCompiler(), "every back end gives the same bits", async () => {
  const setup = {
    ...BENCHMARK,
    ...line,
    mesh: { domain: [-1, 1], cells: 37 },
    boundary: { left: "wall", right: "initial" },
    initial: { h: "if(x < 0.3, 2, 1)", u: 0.25, a1: 0.1, a2: -0.25 },
    friction: { viscosity: 0.01, manning: 0.03 },
  };
  const { digest, fields } = await measure("moments", setup);
  assert.ok(fields.blending.some((beta) => beta > 0));
  const native = await measure("moments", setup, { backend: "native", threads: () => 2 });
  assert.equal(native.digest, digest);
});

Deno.test("a steady flow of the shallow water equations gains no moments", async () => {
  const { metrics } = await measure("moments", {
    ...line,
    boundary: "exact",
    bottom: "0.1 * sin(pi * x)^2",
    exact: { state: "bernoulli", discharge: 1, depth: 2 },
  });
  assert.ok(metrics["error.h.l2"] < 1e-4);
  assert.deepEqual([metrics["drift.ha1.linf"], metrics["drift.ha2.linf"]], [0, 0]);
});
