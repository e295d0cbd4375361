import assert from "node:assert/strict";
import * as fc from "fast-check";
import { findCompiler, Machine, openBackend } from "../../../kernels/mod.ts";
import { monitorTally } from "../../../solvers/common/scheme/monitor.ts";
import { Elements } from "../../../solvers/sphere/elements.ts";
import { resolveFlows } from "../../../solvers/sphere/flow_key.ts";
import { rateOf } from "../../../solvers/sphere/rate.ts";
import { listOf } from "../../../support/lists.ts";
import { measure, setupOf } from "../../experiment.ts";
import { testNeeding } from "../../needs.ts";
import { assertClose, forAllAsync } from "../../property.ts";
import { DAY, JET, ROUGH, WILLIAMSON_2 } from "./flows.ts";

Deno.test("Williamson test case 2 has the errors of an independent implementation", async () => {
  for (const [flux, h, velocity] of [["ec", 4.0960e-3, 1.7231e-2], ["es", 1.1097e-3, 7.7810e-3]]) {
    const setup = { ...WILLIAMSON_2, flux, mesh: { cells: 3 }, time: { end: 5 * DAY } };
    const { metrics } = await measure("sphere", setup);
    assertClose(metrics["error.h.l2"] / h, 1, 1e-4);
    assertClose(metrics["error.velocity.l2"] / velocity, 1, 1e-4);
  }
});

Deno.test("the conserving method loses the jet's energy as an independent implementation does", async () => {
  const setup = { ...JET, flux: "ec", mesh: { cells: 5 }, time: { end: DAY, step: 50 } };
  const { metrics } = await measure("sphere", setup);
  assertClose(
    metrics["change.entropy.integral"] / metrics["initial.entropy.integral"],
    -1.099e-8,
    1e-11,
  );
});

Deno.test("mass, vorticity and energy are conserved at any degree, on any mesh, over any bottom", async () => {
  const [degrees, meshes] = [fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 3 })];
  const equations = fc.constantFrom({}, { bottom: "if(X > abs(Z), 0.3, 0.1 * Y)" }, {
    linear: { depth: 2 },
  });
  await forAllAsync([degrees, meshes, equations], async (degree, cells, more) => {
    const setup = { ...ROUGH, ...more, degree, flux: "ec", mesh: { cells, radius: 1 } };
    const { metrics } = await measure("sphere", setup);
    for (
      const name of [
        "drift.h.integral",
        "drift.vorticity.integral",
        "entropy.rate.min",
        "entropy.rate.max",
      ]
    ) {
      assertClose(metrics[name], 0, 1e-13, name);
    }
  }, 8);
});

Deno.test("alpha and beta each take energy away, and keep the mass", async () => {
  for (const penalty of [{ flux: "es" }, { flux: "ec", beta: 0.2 }]) {
    const { metrics } = await measure("sphere", { ...ROUGH, ...penalty });
    assert.ok(metrics["entropy.rate.max"] < -1e-3);
    assertClose(metrics["drift.h.integral"], 0, 1e-13);
  }
});

Deno.test("the energy that friction takes is accounted for", async () => {
  for (const friction of [{ linear: 0.5 }, { manning: 0.8 }]) {
    const { metrics } = await measure("sphere", { ...ROUGH, flux: "ec", friction });
    assert.ok(metrics["entropy.supplied"] < -1e-3);
    assertClose(metrics["entropy.rate.min"], 0, 1e-13);
  }
});

Deno.test("a manufactured solution is followed, also through nodes on the poles", async () => {
  const setup = {
    gravity: 1,
    degree: 9,
    mesh: { cells: 2, radius: 2 },
    coriolis: "Z + t * X",
    friction: { linear: 0.3 },
    exact: { h: "2 + 0.2 * sin(X + Z - t)", stream: "0.3 * cos(lat) * cos(lon - t) + 0.2 * Y * Z" },
    time: { end: 0.1, integrator: "rk4", cfl: 0.4, samples: 1 },
  };
  const error = async (more) =>
    (await measure("sphere", { ...setup, ...more })).metrics["error.velocity.linf"];
  assert.ok(await error({ manufactured: true, bottom: "0.1 * X" }) < 1e-5);
  assert.ok(await error({ manufactured: true, linear: { depth: 3 } }) < 1e-5);
  assert.ok(await error({ manufactured: false }) > 1e-2);
});

/** The elements that miss the budget (71): by how much, and the jumps of G between their corners' neighbours. */
async function offBudget(flux) {
  using machine = new Machine(await openBackend("wasm"));
  const setup = setupOf("sphere", { ...ROUGH, flux, mesh: { cells: 4, radius: 1 }, coriolis: 0 });
  const elements = new Elements(machine, setup, resolveFlows(setup).initial);
  const { evaluate } = rateOf(machine, elements, undefined, monitorTally(machine, elements.count));
  const { state, rate, vorticity, faces, weights, nodes, geometry } = elements;
  await machine.compile();
  evaluate(0);
  const omega = vorticity.read(),
    u = geometry.combine(state.readEach().slice(1), geometry.contravariant);
  const Ju = geometry.contravariant.map((g) =>
    geometry.dot(u, g).map((value, i) => value * geometry.J[i])
  );
  const h = state.read(0);
  const G = geometry.dot(u, u).map((square, i) => square / 2 + setup.gravity * h[i]);
  const outflow = (side, point) => (2 * (side % 2) - 1) * omega[point] * Ju[side >> 1][point];
  // The vorticity is linear in the velocity, so that of the rate is the rate of the vorticity.
  [1, 2].forEach((component) => state.write(rate.read(component), component));
  evaluate(0);
  const change = vorticity.read();
  return listOf(elements.count, (element) => {
    let total = 0;
    for (let i = element * nodes; i < (element + 1) * nodes; i++) total += weights[i] * change[i];
    for (let side = 0; side < 4; side++) {
      geometry.rule.weights.forEach((weight, m) => {
        const other = outflow(
          geometry.mesh.topology.side[4 * element + side],
          faces.facing(element, side, m),
        );
        total += weight * (outflow(side, faces.own(element, side, m)) - other) / 2;
      });
    }
    const last = geometry.rule.weights.length - 1;
    const across = (side, end) => G[faces.facing(element, side, end * last)];
    const jumps = [0, 1].flatMap((i) => [0, 1].map((j) => across(i, j) - across(2 + j, i)));
    return { residual: Math.abs(total), jumps };
  }).filter(({ residual }) => !(residual < 1e-12));
}

Deno.test("the budget (71) holds with centred fluxes except at the cube's corners", async () => {
  const conserving = await offBudget("ec");
  assert.ok(conserving.length > 0 && conserving.length <= 24, `${conserving.length} elements`);
  for (const { residual, jumps } of conserving) {
    assert.ok(
      jumps.some((jump) => Math.abs(Math.abs(jump) / 4 - residual) < 1e-14),
      `${residual}: ${jumps}`,
    );
  }
  assert.ok((await offBudget("es")).length > 24);
});

testNeeding(
  "a C compiler",
  findCompiler(),
  "back ends and threads give the same bits",
  async () => {
    const setup = { ...ROUGH, mesh: { cells: 9, radius: 1 }, bottom: "0.1 * X", wavenumber: 1 };
    const { digest } = await measure("sphere", setup);
    assert.equal(
      (await measure("sphere", setup, { backend: "native", threads: () => 2 })).digest,
      digest,
    );
    assert.notEqual((await measure("sphere", { ...setup, beta: 1e-9 })).digest, digest);
  },
);
