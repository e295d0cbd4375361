import assert from "node:assert/strict";
import { parse } from "yaml";
import { findCompiler, openBackend } from "../kernels/mod.ts";
import { SOLVERS } from "../solvers/registry.ts";
import { measure, outcomeOf, scratch, shippedSystem, stillwater } from "./experiment.ts";
import { testNeeding } from "./needs.ts";

const SQUARE = { domain: [[0, 1], [0, 1]] };
const SWELL = { surface: "1 + 0.1 * sin(2 * pi * x) + 0.1 * (x < 0.5)", u: 0.2 };

/** Each is large enough to be shared between threads, and has a number of items that fills no vector. */
const SETUPS = {
  esdgsem: {
    mesh: { ...SQUARE, cells: 21, map: { x: "X + 0.03 * sin(2 * pi * Y)" } },
    boundary: { left: "wall", right: "initial" },
    initial: SWELL,
    friction: { manning: 0.1 },
    viscosity: { strength: 0.01 },
    dry: { tolerance: 1e-4 },
    time: { end: 0.15 },
  },
  moments: {
    mesh: { domain: [0, 1], cells: 1001 },
    moments: 2,
    initial: { ...SWELL, a1: 0.1 },
    shock_capturing: true,
    time: { end: 0.005 },
  },
  "global-flux": {
    mesh: { ...SQUARE, cells: 31 },
    degree: 2,
    bottom: "0.1 * sin(2 * pi * y)",
    coriolis: 1,
    initial: SWELL,
    time: { end: 0.15 },
  },
  swmhd: { mesh: { ...SQUARE, cells: 61 }, initial: { ...SWELL, B2: 0.3 }, time: { end: 0.15 } },
  sphere: {
    mesh: { cells: 11 },
    initial: { h: "5000 + 100 * X * Z", u: "20 * cos(lat)" },
    time: { end: 80_000 },
  },
  stochastic: {
    mesh: { domain: [0, 1], cells: 501 },
    random: [{ jacobi: [0, 0], modes: 3 }],
    initial: { surface: "1 + 0.1 * xi1 * sin(2 * pi * x)" },
    time: { end: 0.01 },
  },
  custom: {
    ...shippedSystem("shallow-water"),
    mesh: { ...SQUARE, cells: 21, map: { x: "X + 0.03 * sin(2 * pi * Y)" } },
    boundary: { left: "wall", right: "initial" },
    degree: 2,
    initial: { h: SWELL.surface, hu: 0.2 },
    time: { end: 0.1 },
  },
};

for (const solver of SOLVERS.keys()) {
  testNeeding(
    "a C compiler",
    findCompiler(),
    `${solver} gives the same bits on wasm and native, with any threads`,
    async () => {
      const results = [];
      const ways = [["wasm", 1], ["wasm", 3], ["native", 1], ["native", 2], ["auto", 2]];
      for (const [backend, threads] of ways) {
        const { digest, metrics, series } = await measure(solver, SETUPS[solver], {
          backend,
          // With so little at stake, `auto` takes assembly where it can.
          stake: 0.1,
          threads: () => threads,
        });
        results.push({ digest, metrics, series });
      }
      assert.ok(results[0].metrics.steps > 50);
      for (const result of results.slice(1)) assert.deepEqual(result, results[0]);
    },
  );
}

Deno.test("every starter passes, with the same digests for any number of jobs", async () => {
  using folder = scratch();
  for (const solver of SOLVERS.keys()) {
    folder.write(`cases/${solver}.yaml`, SOLVERS.get(solver).starter);
  }
  const digests = [];
  for (const jobs of ["1", "3"]) {
    const { code, out } = await stillwater([
      "verify",
      "cases",
      "--jobs",
      jobs,
      "--no-cache",
      "--backend",
      "wasm",
    ], folder.path);
    assert.equal(code, 0, out);
    const { experiments } = JSON.parse(Deno.readTextFileSync(`${folder.path}/out/results.json`));
    digests.push(
      experiments.flatMap(({ runs }) => runs.map(({ digest, metrics }) => [digest, metrics])),
    );
  }
  assert.ok(digests[0].length >= SOLVERS.size);
  assert.deepEqual(digests[1], digests[0]);
});

/** The balanced scheme, with open sides, rain and friction. In the plane a software GPU takes minutes over it. */
const FLOOD = {
  mesh: { domain: [0, 1], cells: 9 },
  degree: 2,
  boundary: { left: { surface: "0.3 + t" }, right: "outflow" },
  bottom: "0.5 * x",
  initial: { surface: 0.27 },
  rain: 0.01,
  friction: { manning: "0.05 + 0.05 * x" },
  dry: { scheme: "balanced" },
  time: { end: 0.02 },
};

testNeeding(
  "a C compiler",
  findCompiler(),
  "the balanced scheme gives the same bits on wasm and native",
  async () => {
    const [wasm, native] = [
      await measure("esdgsem", FLOOD),
      await measure("esdgsem", FLOOD, { backend: "native" }),
    ];
    assert.deepEqual([native.digest, native.metrics], [wasm.digest, wasm.metrics]);
  },
);

const gpu = await openBackend("webgpu").catch(() => undefined);
const SMALL = {
  ...SETUPS.esdgsem,
  mesh: { ...SETUPS.esdgsem.mesh, cells: 6 },
  time: { end: 0.02 },
};
const DRY = {
  ...SMALL,
  initial: { h: "x < 0.5" },
  dry: { tolerance: 1e-3, max_speed: 7, retry: true },
};

async function assertAgreesOnDevice(solver, setup) {
  const [cpu, device] = [
    await measure(solver, setup),
    await measure(solver, setup, { backend: "webgpu" }),
  ];
  assert.equal(device.metrics.steps, cpu.metrics.steps);
  for (const name of cpu.solution.state) {
    const distance = Math.max(
      ...cpu.solution.final[name].map((value, i) =>
        Math.abs(value - device.solution.final[name][i])
      ),
    );
    assert.ok(
      distance <= device.roundoff * cpu.solution.scales[name],
      `${name} is ${distance} off`,
    );
  }
}

testNeeding(
  "a GPU driver",
  gpu,
  "webgpu agrees with the CPU to round-off, with viscosity, the limiter and the balanced scheme",
  async () => {
    for (const setup of [SMALL, DRY, FLOOD]) await assertAgreesOnDevice("esdgsem", setup);
  },
);

for (
  const { id } of [...SOLVERS.values()].filter(({ id, onDevice }) => onDevice && id !== "esdgsem")
) {
  testNeeding("a GPU driver", gpu, `${id} on webgpu agrees with the CPU to round-off`, () => {
    const { mesh, time } = SETUPS[id], cells = id === "sphere" ? 2 : 7;
    return assertAgreesOnDevice(id, {
      ...SETUPS[id],
      mesh: { ...mesh, cells },
      time: { end: time.end / 4 },
    });
  });
}

testNeeding(
  "a GPU driver",
  gpu,
  "in single precision the bounds scale, and a control is still rejected",
  async () => {
    using folder = scratch();
    const lake = parse(SOLVERS.get("esdgsem").starter);
    folder.write("lake.yaml", {
      ...lake,
      setup: { ...lake.setup, time: { end: 0.03 } },
      sweep: undefined,
      cases: lake.cases.slice(0, 1),
    });
    const { code, out } = await stillwater(
      ["verify", "lake.yaml", "--backend", "webgpu"],
      folder.path,
      { STILLWATER_PRECISION: "single" },
    );
    assert.equal(code, 0, out);
    const [{ runs: [run] }] =
      JSON.parse(Deno.readTextFileSync(`${folder.path}/out/results.json`)).experiments;
    assert.deepEqual([run.backend, run.precision], ["webgpu", "single"]);
    assert.ok(run.metrics["drift.hu.linf"] > 1e-9);
  },
);

Deno.test("a missing compiler or adapter gets a message, and auto does without", async () => {
  using folder = scratch();
  folder.write("long.yaml", { solver: "esdgsem", setup: SMALL, checks: [{ kind: "completes" }] });
  const bare = {
    CC: "no-such-compiler",
    VK_ICD_FILENAMES: "none",
    VK_DRIVER_FILES: "none",
    DENO_WEBGPU_BACKEND: "vulkan",
  };
  const run = (backend) =>
    stillwater(["verify", "long.yaml", "--backend", backend], folder.path, bare);
  for (
    const [backend, message] of [["native", /needs a C compiler/], ["webgpu", /no WebGPU adapter/]]
  ) {
    const { code, err } = await run(backend);
    assert.equal(code, 2);
    assert.match(err, message);
  }
  assert.equal((await run("auto")).code, 0);
});

Deno.test("a solver that needs the host between steps is refused on webgpu", async () => {
  const { failure } = await outcomeOf("stochastic", SETUPS.stochastic, { backend: "webgpu" });
  assert.match(failure.message, /stochastic does not run on webgpu; use --backend wasm or native/);
});
