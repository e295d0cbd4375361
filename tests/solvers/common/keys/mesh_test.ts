import assert from "node:assert/strict";
import { dataPath } from "../../../input_files.ts";
import { assertClose } from "../../../property.ts";
import { assertFails, run } from "../../esdgsem/setups.ts";

const file = (name) => ({ file: dataPath(`meshes/${name}`) });
const RELIEF = dataPath("indian-ocean-etopo5.nc");

const dammed = (boundary) => ({
  mesh: file("bend-order2.msh"),
  boundary,
  initial: { h: "if(x < 0, 2, 1)" },
  time: { end: 0.02 },
});
const BANKS = { inlet: "wall", "river bank": "wall", unnamed: "wall" };

Deno.test("a named curve inside a mesh lets water pass, unless it is made a wall", async () => {
  const drift = async (boundary) => (await run(dammed(boundary))).metrics["drift.h.linf"];
  assertClose(await drift({ ...BANKS, dam: "wall" }), 0, 1e-13);
  const open = await drift(BANKS);
  assert.ok(open > 0.1);
  assert.equal(await drift("wall"), open);
});

Deno.test("a boundary with no condition, and a condition with no boundary, are named", async () => {
  await assertFails(dammed(undefined), "input", /"inlet" needs a condition/);
  await assertFails(dammed({ inlet: "wall" }), "input", /"river bank" needs a condition/);
  await assertFails(dammed({ ...BANKS, dan: "wall" }), "input", /no boundary "dan".*dam/);
});

Deno.test("every format and orientation of one mesh gives the same wave", async () => {
  const energy = async (name) =>
    (await run({
      mesh: file(name),
      degree: 2,
      boundary: "wall",
      initial: { h: "1 + exp(-(x - 2)^2 - (y - 3)^2)" },
      time: { end: 0.1, step: 0.005 },
    })).metrics["change.entropy.integral"];
  const expected = await energy("basin-41.msh");
  for (const name of ["basin-22.msh", "basin-41-binary.msh", "basin-clockwise.msh", "basin.inp"]) {
    assertClose(await energy(name), expected, 1e-10, name);
  }
  assert.ok(Math.abs(await energy("basin-order2.msh") - expected) > 1e-7);
});

Deno.test("the error falls with the degree where neighbours run opposite ways", async () => {
  const error = async (degree) =>
    (await run({
      mesh: file("bend-order4.msh"),
      degree,
      boundary: "exact",
      exact: { h: "3 + sin(x + y - t)", u: 0.5, v: "cos(x)" },
      manufactured: true,
      time: { end: 0.02 },
    })).metrics["error.h.l2"];
  assert.ok(await error(7) < 1e-2 * await error(3));
});

Deno.test("a mesh cut from a grid takes its bottom and its gauges in degrees", async () => {
  const sea = (cut, more = {}) => ({
    mesh: { file: RELIEF, cut: { cell: 1, seed: [80, 0], window: [[78, 82], [-2, 2]], ...cut } },
    boundary: { open: "initial" },
    bottom: { file: RELIEF },
    initial: { h: 1 },
    gauges: { middle: [80, 0] },
    time: { end: 0 },
    ...more,
  });
  assertClose((await run(sea())).metrics["gauge.middle.final"], 1 - 4699, 1e-6);
  await assertFails(sea({ sea_level: -9000 }), "input", /seed .* is on land/);
  await assertFails(sea({ window: [[78, 82], [-2, 12]] }), "input", /"coast" needs a condition/);
  await assertFails(sea({}, { mesh: { file: RELIEF, fill: 0 } }), "input", /add the key cut/);
});
