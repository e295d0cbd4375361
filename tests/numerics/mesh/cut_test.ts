import assert from "node:assert/strict";
import { readGrid } from "../../../numerics/grid/mod.ts";
import { cutMesh } from "../../../numerics/mesh/cut.ts";
import { assertNear, assertRefused, dataPath } from "../../input_files.ts";
import { area, assertWatertight, sidesByName } from "./measure.ts";

const etopo5 = readGrid(dataPath("indian-ocean-etopo5.nc"));
const cut = (options) => cutMesh(etopo5, { cell: 1, seed: [80, 0], ...options });

Deno.test("one-degree cells give the Indian Ocean 4471 elements", () => {
  const mesh = cut();
  assert.equal(mesh.elements, 4471);
  assert.deepEqual(sidesByName(mesh), { coast: 550, open: 148 });
  assertNear(area(mesh) / (6371e3 * Math.PI / 180) ** 2, 4471, 1e-7);
  assertWatertight(mesh);
});

Deno.test("X and Y are degrees, x and y their projection", () => {
  const mesh = cut({ window: [[80, 81], [-1, 0]], radius: 180 / Math.PI * 2 });
  const { x, y, X, Y } = mesh.locate(Float64Array.of(-1, 1));
  assert.deepEqual([[...X], [...Y]], [[80, 81, 80, 81], [-1, -1, 0, 0]]);
  assertNear(x[1], 162, 1e-12);
  assertNear(y[1], -2, 1e-12);
});

Deno.test("the sea level decides what is wet", () => {
  assert.deepEqual(sidesByName(cut({ cell: 2, seaLevel: 9000 })), {
    coast: 0,
    open: 2 * (45 + 34),
  });
});

Deno.test("a seed on land or outside, and a useless cell size, are refused", () => {
  assertRefused(() => cut({ seed: [78, 20] }), /seed \(78, 20\) is on land/);
  assertRefused(() => cut({ seed: [0, 80] }), /seed \(0, 80\) is outside/);
  for (const cell of [0, -1, 1e-4, 1e5, NaN]) assertRefused(() => cut({ cell }), /choose a size/);
});
