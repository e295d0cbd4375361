import assert from "node:assert/strict";
import { measure } from "../../experiment.ts";
import { dataPath } from "../../input_files.ts";
import { assertClose, between, forAllAsync } from "../../property.ts";
import { CURVED, dissipates, run } from "./setups.ts";

const EVERYWHERE = [-30, -29];

Deno.test("viscosity takes entropy from rough flows, on any mesh and at every boundary", async () => {
  const bend = { file: dataPath("meshes/bend-order2.msh") };
  const meshes = [
    { mesh: CURVED },
    { mesh: CURVED, boundary: { left: "wall", right: "outflow", bottom: "initial", top: "wall" } },
    { mesh: bend, boundary: "wall" },
  ];
  await forAllAsync([between(5, 40), between(5, 40)], async (a, b) => {
    const initial = { h: `2 + sin(${a} * x * y)`, u: `sin(${a} * y)`, v: `floor(${b} * x) / ${b}` };
    for (const place of meshes) {
      const setup = { ...place, flux: "ec", initial, time: { end: 0 } };
      const viscous = await run({ ...setup, viscosity: {} });
      assert.ok(viscous.metrics["entropy.rate.max"] < -0.1);
      assertClose((await run(setup)).metrics["entropy.rate.max"], 0, 1e-11);
    }
  }, 2);
});

Deno.test("a shear along walls decays as the heat equation says, so walls let it slip", async () => {
  const error = async (strength) =>
    (await run({
      mesh: { domain: [[0, 1], [0, 1]], cells: [1, 4] },
      boundary: { bottom: "wall", top: "wall" },
      degree: 5,
      bottom: "1e-7 * sin(9 * y)",
      exact: { surface: 1, u: "cos(pi * y) * exp(-0.1 * pi^2 * t)" },
      viscosity: { strength, sigma: EVERYWHERE },
      time: { end: 0.2 },
    })).metrics["error.u.linf"];
  assertClose(await error(0.1), 0, 1e-5);
  assert.ok(await error(0.11) > 1e-2);
});

Deno.test("the viscous step is stable at a high degree, where the DFL of a low one is not", async () => {
  const stiff = (dfl) =>
    run({
      mesh: CURVED,
      degree: 7,
      initial: { h: "2 + sin(2 * pi * x)", u: "if(Y < 1/3, 1, 0)" },
      viscosity: { strength: 1, sigma: EVERYWHERE, dfl },
      time: { end: 0.005 },
    });
  const stable = await stiff(undefined);
  assert.ok(dissipates(stable) && stable.metrics["entropy.rises"] === 0);
  await assert.rejects(stiff(0.2));
});

Deno.test("the viscous step is stable at a shore, where twice that step is not", async () => {
  const error = async (dfl) =>
    (await measure("esdgsem", {
      mesh: { domain: [[-2, 2], [-2, 2]], cells: 25 },
      boundary: "wall",
      bottom: "0.1 * (x^2 + y^2)",
      exact: { state: "thacker", depth: 0.1, radius: 1, amplitude: 0.5 },
      viscosity: { strength: 0.08, dfl },
      dry: { tolerance: 1e-4, max_speed: 3 },
      time: { end: 0.5 },
    })).metrics["error.h.linf"];
  const [usual, half, twice] = [await error(undefined), await error(0.025), await error(0.1)];
  assert.ok(usual < 2 * half && twice > 2 * half, `${usual}, ${half}, ${twice}`);
});
