import assert from "node:assert/strict";
import { boxMesh } from "../../../numerics/mesh/box.ts";
import { addWalls } from "../../../numerics/mesh/walls.ts";
import { assertRefused } from "../../input_files.ts";
import { assertClose } from "../../property.ts";
import { CURVED, run } from "../../solvers/esdgsem/setups.ts";

const box = boxMesh({ domain: [[0, 1], [0, 1]], cells: [10, 10], periodic: [false, false] });

Deno.test("a wall names both banks of each side along it, in either direction", () => {
  const { topology } = addWalls(box, [{ from: [0.3, 0.7], to: [0.3, 0.1] }]);
  assert.equal(topology.boundary.filter((name) => name === 4).length, 12);
  assert.ok(!box.topology.boundary.includes(4));
});

Deno.test("a wall that cuts elements, or ends within a side, is refused", () => {
  assertRefused(() => addWalls(box, [{ from: [0.35, 0], to: [0.35, 1] }]), /only 0%/);
  assertRefused(() => addWalls(box, [{ from: [0.3, 0], to: [0.3, 0.25] }]), /only 80%/);
  assertRefused(() => addWalls(box, [{ from: [0.3, 0], to: [0.3, 0] }]), /only 0%/);
});

Deno.test("a curved dam holds two levels apart, until it has a gap", async () => {
  const drift = async (end) =>
    (await run({
      mesh: CURVED,
      boundary: "wall",
      walls: [{ from: ["1/3", 0], to: ["1/3", end] }],
      initial: { h: "if(X < 1/3, 2, 1)" },
      time: { end: 0.02 },
    })).metrics["drift.h.linf"];
  assertClose(await drift(1), 0, 1e-13);
  assert.ok(await drift("2/3") > 0.1);
});
