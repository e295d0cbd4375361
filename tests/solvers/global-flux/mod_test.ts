import assert from "node:assert/strict";
import * as fc from "fast-check";
import { STARTER } from "../../../solvers/global-flux/starter.ts";
import { measure, outcomeOf, setupOf, verifyOne } from "../../experiment.ts";
import { assertClose, between, forAllAsync } from "../../property.ts";

const run = (setup, options) => measure("global-flux", setup, options);

const WAVES = {
  gravity: 1,
  mesh: { domain: [[0, 1], [0, 2]], cells: [3, 4] },
  bottom: "0.1 * sin(2 * pi * x) * cos(pi * y)",
  coriolis: 1,
  friction: { manning: 0.1 },
  initial: {
    surface: "1 + 0.1 * cos(2 * pi * x)",
    u: "0.2 * sin(pi * y)",
    v: "0.1 * sin(2 * pi * x)",
  },
  time: { end: 0.05 },
};

Deno.test("the starter passes", async () => {
  assert.equal((await verifyOne(STARTER)).status, "pass");
});

Deno.test("any discrete steady state stays, but not with the plain quadrature", async () => {
  const flows = [fc.integer({ min: 1, max: 6 }), fc.constantFrom(-3, 3), fc.constantFrom(0.4, 2)];
  await forAllAsync(
    [...flows, between(0, 0.01), between(-0.2, 0.2)],
    async (degree, discharge, depth, manning, coriolis) => {
      const setup = {
        degree,
        coriolis,
        friction: { manning },
        mesh: { domain: [0, 4], cells: 3 },
        boundary: "initial",
        bottom: "0.1 * sin(2 * x)",
        initial: { state: "discrete-steady", discharge, depth, v: 0.3 },
        time: { end: 0.1 },
      };
      const drift = async (more) => (await run({ ...setup, ...more })).metrics["drift.hu.linf"];
      assert.ok(await drift() < 1e-13);
      assert.ok(await drift({ quadrature: "plain" }) > 1e-9);
    },
    5,
  );
});

Deno.test("the correction (65) balances the entropy with every flux and boundary", async () => {
  const imbalance = ({ metrics }) =>
    Math.max(metrics["entropy.rate.max"], -metrics["entropy.rate.min"]);
  for (
    const [flux, boundary] of [["lax-friedrichs", "outflow"], ["es", "wall"], ["ec", "periodic"]]
  ) {
    assert.ok(
      imbalance(await run({ ...WAVES, flux, boundary, correction: "analytic" })) < 1e-13,
      flux,
    );
  }
  assert.ok(imbalance(await run(WAVES)) > 1e-6);
});

Deno.test("exchanging the axes mirrors the flow, which reverses the rotation", async () => {
  const corrected = { ...WAVES, correction: "global-flux", bottom_source: "slope" };
  const mirrored = {
    ...corrected,
    mesh: { domain: [[0, 2], [0, 1]], cells: [4, 3] },
    bottom: "0.1 * sin(2 * pi * y) * cos(pi * x)",
    initial: {
      surface: "1 + 0.1 * cos(2 * pi * y)",
      v: "0.2 * sin(pi * x)",
      u: "0.1 * sin(2 * pi * y)",
    },
  };
  const most = (await run(corrected)).metrics["final.hu.max"];
  const gap = async (coriolis) =>
    Math.abs((await run({ ...mirrored, coriolis })).metrics["final.hv.max"] - most);
  assert.ok(await gap(-1) < 1e-13);
  assert.ok(await gap(1) > 1e-5);
});

Deno.test("mound reports the centre and the spin of the water above a level", async () => {
  const setup = {
    mesh: { domain: [[0, 2], [1, 3]], cells: 2 },
    boundary: "wall",
    initial: { h: 2, u: "-3 * (y - 2)", v: "3 * (x - 1)" },
    time: { end: 0 },
  };
  const { metrics } = await run({ ...setup, mound: { above: 1.5 } });
  for (const [name, value] of Object.entries({ volume: 2, x: 1, y: 2, spin: 2 })) {
    assertClose(metrics[`final.mound.${name}`], value, 1e-14, name);
  }
  assert.equal((await run({ ...setup, mound: { above: 3 } })).metrics["final.mound.x"], 0);
});

Deno.test("what the scheme cannot honour is refused, with its key", async () => {
  const mapped = { ...WAVES.mesh, map: { x: "2 * X" } };
  assert.throws(() => setupOf("global-flux", { ...WAVES, mesh: mapped }), /mesh.map: .*Cartesian/);
  assert.throws(
    () => setupOf("global-flux", { ...WAVES, dissipative: true }),
    /dissipative: .*off/,
  );
  for (
    const [more, key, message] of [
      [{ bottom: "if(y < 1, 0, 0.1)" }, "bottom", /jumps by 0.1/],
      [
        { bottom: "sqrt(x) / 9", boundary: "wall", bottom_source: "slope" },
        "bottom_source",
        /Infinity at x = 0/,
      ],
      [{ settle: { time: 1e9 } }, "settle", /settle for less long/],
    ]
  ) {
    const { failure } = await outcomeOf("global-flux", { ...WAVES, ...more });
    assert.deepEqual([failure.cause, failure.key[0]], ["input", key]);
    assert.match(failure.message, message);
  }
});
