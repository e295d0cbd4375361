import assert from "node:assert/strict";
import * as fc from "fast-check";
import { findCompiler } from "../../../kernels/mod.ts";
import { measure, outcomeOf } from "../../experiment.ts";
import { assertClose, between, forAllAsync } from "../../property.ts";

const run = (setup, options) => measure("stochastic", setup, options);

/** Rough, with jumps of the bottom and of the state inside cells and between them. */
const ROUGH = {
  gravity: 2,
  random: [{ jacobi: [1, 3], modes: 3 }],
  mesh: { domain: [0, 1], cells: 7 },
  projection: "l2",
  bottom: "if(x < 0.5, 0.3 + 0.1 * xi1, 0.1 * sin(20 * x)^2)",
  initial: { surface: "2 + 0.2 * sin(31 * x + xi1)", u: "0.3 * cos(23 * x) * exp(xi1)" },
  time: { end: 0.02, samples: 1 },
};

const schemes = fc.record({
  degree: fc.integer({ min: 1, max: 5 }),
  quadrature: fc.constantFrom("exact", "reduced"),
  boundary: fc.constantFrom("periodic", "wall", "outflow", "initial"),
  random: fc.array(
    fc.record({
      jacobi: fc.tuple(between(-0.5, 3), between(-0.5, 3)),
      modes: fc.integer({ min: 1, max: 3 }),
    }),
    { minLength: 1, maxLength: 2 },
  ),
});

const conserves = ({ entropy: { highestRate: high, lowestRate: low } }) =>
  high.value <= high.bound && -low.value <= low.bound;

Deno.test("the conservative flux conserves the augmented energy, and a wrong form does not", async () => {
  await forAllAsync([schemes], async (scheme) => {
    assert.ok(conserves(await run({ ...ROUGH, ...scheme, flux: "ec" })));
  }, 8);
  for (const variant of ["no-derivative", "no-depth-rate"]) {
    assert.ok(!conserves(await run({ ...ROUGH, flux: "ec", variant })), variant);
  }
});

Deno.test("an uncertain lake stays at rest with the limiter, but not under Lax-Friedrichs", async () => {
  const lake = {
    ...ROUGH,
    boundary: "wall",
    initial: { surface: "1.1 + 0.3 * xi1" },
    limiter: { tolerance: 0 },
  };
  const moved = ({ metrics }) => Math.max(metrics["drift.hu.linf"], metrics["final.hu_sd.max"]);
  for (const boundary of ["periodic", "wall", "outflow", "initial"]) {
    assert.ok(moved(await run({ ...lake, boundary })) < 1e-14, boundary);
  }
  assert.ok(moved(await run({ ...lake, flux: "lax-friedrichs" })) > 1e-3);
});

Deno.test("Section 5.1 has the energy, and the loss of it, of a second implementation", async () => {
  const { metrics } = await run({
    gravity: 9.812,
    mesh: { domain: [0, 1], cells: 20 },
    bottom: "sin(pi * x)^2",
    initial: { h: "5 + exp(cos(2 * pi * x)) + 0.1 * xi1", hu: "sin(cos(2 * pi * x))" },
    time: { end: 0.1, cfl: 0.1 },
  });
  assertClose(metrics["initial.entropy.integral"], 223.96285998, 5e-9);
  assertClose(metrics["change.entropy.integral"] / 223.96285998, -3.42e-6, 5e-9);
});

Deno.test("sure data stay sure, and match the run with no random variable", async () => {
  const sure = { ...ROUGH, bottom: "0.1 * x", initial: { h: "1 + 0.1 * sin(2 * pi * x)" } };
  const [many, none] = [await run(sure), await run({ ...sure, random: [] })];
  assert.equal(many.metrics["final.h_sd.max"], 0);
  many.solution.final.hu.forEach((q, i) => assertClose(q, none.solution.final.hu[i], 1e-14));
});

Deno.test("collocation is the weighted mean and deviation of separate deterministic runs", async () => {
  const setup = {
    ...ROUGH,
    boundary: { left: "initial", right: "wall" },
    limiter: {},
    time: { end: 0.02, step: 0.002 },
  };
  const at = async (xi) => {
    const text = JSON.stringify({ ...setup, random: [] }).replaceAll("xi1", `(${xi})`);
    return (await run(JSON.parse(text))).solution.final.h;
  };
  const [low, high] = [await at(-Math.sqrt(1 / 3)), await at(Math.sqrt(1 / 3))];
  const { solution: { final }, metrics } = await run({ ...setup, random: [{}], collocation: 2 });
  assert.ok(metrics["cells.limited"] > 0);
  low.forEach((h, i) => {
    assertClose(final.h[i], (h + high[i]) / 2, 1e-13);
    assertClose(final.h_sd[i], Math.abs(h - high[i]) / 2, 1e-13);
  });
});

Deno.test("the error against an exact solution counts what the modes leave out", async () => {
  const { metrics } = await run({
    random: [{ modes: 2 }],
    mesh: { domain: [0, 1], cells: 2 },
    exact: { h: "2 + xi1^2" },
    time: { end: 0 },
  });
  assertClose(metrics["error.h.l2"], 0, 1e-15);
  assertClose(metrics["error.h_modes.l2"], Math.sqrt(4 / 45), 1e-14);
  assertClose(metrics["error.h_sd.l2"], Math.sqrt(4 / 45), 1e-14);
});

Deno.test("the band holds the quantiles of the surface", async () => {
  const band = async (random, surface) => {
    const setup = { random, mesh: { domain: [0, 1], cells: 1 }, initial: { surface } };
    const [chart] = (await run({ ...setup, quantiles: [0.125, 0.5], time: { end: 0 } })).charts;
    return [chart.band.low[0], chart.band.high[0]];
  };
  const uniform = { modes: 3 };
  for (
    const [random, surface, expected] of [
      [[uniform], "3 - xi1", [2.25, 3]],
      [[uniform], "3 + xi1^2", [3 + 1 / 64, 3.25]],
      [[uniform, uniform], "3 + xi1 + xi2", [2, 3]],
      [[{ jacobi: [0, 1], modes: 2 }], "3 + xi1", [2 + Math.SQRT1_2, 2 + Math.SQRT2]],
    ]
  ) {
    (await band(random, surface)).forEach((edge, i) =>
      assertClose(edge, expected[i], 5e-3, surface)
    );
  }
});

Deno.test("desingularisation scales a thin layer's discharge by (4.2), and spares a deep one", async () => {
  const layer = { mesh: { domain: [0, 1], cells: 2 }, desingularise: 0.1, time: { end: 0 } };
  const kept = (h) => Math.SQRT2 * h ** 2 / Math.sqrt(h ** 4 + Math.max(h, 0.1) ** 4);
  await forAllAsync([between(0.001, 0.2)], async (h) => {
    // With two modes the eigenvalues of P(h) are the depths at the two Gauss nodes.
    const initial = { h: `${h} * (1 + sqrt(3) / 2 * xi1)`, hu: 0.01 };
    const { metrics } = await run({ ...layer, random: [{ modes: 2 }], initial });
    assertClose(metrics["final.hu.max"], 0.01 * (kept(h / 2) + kept(1.5 * h)) / 2, 1e-15);
  }, 8);
  const deep = await run({ ...layer, initial: { h: 0.11, hu: 0.01 } });
  assert.equal(deep.metrics["cells.desingularised"], 0);
});

const DAM = {
  gravity: 1,
  random: [{ modes: 3 }],
  mesh: { domain: [-1, 1], cells: 40 },
  boundary: "wall",
  initial: { h: "if(x < 0, 1, 0.5) * (1 + 0.1 * xi1)" },
  time: { end: 0.3, cfl: 0.1, samples: 1 },
};

Deno.test("the limiter takes the overshoot out of a dam break", async () => {
  const excess = ({ metrics }) =>
    Math.max(metrics["final.h.max"] - 1, 0.5 - metrics["final.h.min"]);
  assert.ok(excess(await run({ ...DAM, limiter: {} })) < 2e-3);
  assert.ok(excess(await run(DAM)) > 5e-3);
});

Deno.test("a loss of hyperbolicity names the place, the stochastic node and a remedy", async () => {
  const thin = { ...DAM, initial: { h: "if(x < 0, 1, 0.02) * (1 + 0.2 * xi1)" } };
  for (const hyperbolicity of ["none", "step"]) {
    const { failure } = await outcomeOf("stochastic", { ...thin, hyperbolicity });
    assert.equal(failure.cause, "breakdown");
    assert.match(
      failure.message,
      /lost.* at x = 0.0335, xi1 = 0.861, .*set hyperbolicity: scaling/,
    );
  }
});

const RIVER = { state: "bernoulli", discharge: 0.2, depth: 1 };

Deno.test("a named state takes an uncertain perturbation", async () => {
  const initial = { ...RIVER, perturbation: "0.03 * xi1" };
  const { metrics } = await run({ ...DAM, bottom: "0.1 * x^2", initial, time: { end: 0 } });
  assertClose(metrics["final.h_sd.min"], 0.03 / Math.sqrt(3), 1e-15);
  assertClose(metrics["final.u.max"] * metrics["final.h.min"], 0.2, 1e-6);
});

Deno.test("bad input is refused at its key", async () => {
  const sunken = { bottom: -20, initial: { h: 1 } };
  for (
    const [change, key, message] of [
      [sunken, "bottom", /surface h \+ b is -19 at x = .*add one constant/],
      [{ initial: { h: "0.5 + xi1" } }, "initial", /depth h is -0.361 at x = .*xi1 = -0.861/],
      [{ bottom: "log(x)" }, "bottom", /not finite in the cell at x = /],
      [{ bottom: "0.1 * xi2" }, "bottom", /depends on xi2, but random lists 1 variable/],
      [{ random: [{ jacobi: [-1, 0] }] }, "random.0.jacobi.0", /above -1/],
      [{ random: [{}, {}, {}] }, "random", /64 modes in all/],
      [{ random: [{}, {}], collocation: 20 }, "collocation", /400 nodes in all/],
      [{ mesh: { domain: [[0, 1], [0, 1]], cells: 2 } }, "mesh.domain", /one-dimensional/],
      [{ mesh: { ...DAM.mesh, map: { x: "X^3" } } }, "mesh.map", /cells must be equal/],
      [{ bottom: "0.1 * xi1", initial: RIVER }, "initial", /bottom that is not random/],
      [{ flux: "ec", alpha1: 1 }, "alpha1", /no dissipation/],
      [{ desingularise: "-dx" }, "desingularise", /0 or more/],
      [{ boundary: "exact", exact: { h: -1 } }, "boundary", /not hyperbolic/],
    ]
  ) {
    const { failure } = await outcomeOf("stochastic", { ...DAM, ...change });
    assert.deepEqual([failure.cause, failure.key.join(".")], ["input", key]);
    assert.match(failure.message, message);
  }
  for (const flux of ["ec", "lax-friedrichs"]) await run({ ...DAM, ...sunken, flux });
});

Deno.test("every back end gives the same bits", { ignore: !findCompiler() }, async () => {
  const setup = {
    ...DAM,
    random: [{ modes: 2 }],
    mesh: { domain: [-1, 1], cells: 38 },
    initial: { h: "if(x < 0, 1, 0.005) * (1 + 0.2 * xi1)" },
    limiter: {},
    desingularise: 0.01,
  };
  const [wasm, native] = [await run(setup), await run(setup, { backend: "native" })];
  assert.ok(wasm.metrics.retries > 0 && wasm.metrics["cells.desingularised"] > 0);
  assert.equal(native.digest, wasm.digest);
  assert.deepEqual(native.charts, wasm.charts);
});
