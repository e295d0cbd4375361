import assert from "node:assert/strict";
import * as fc from "fast-check";
import { orderGrid } from "../../../numerics/grid/grid.ts";
import { readGrid, sampleGrid } from "../../../numerics/grid/mod.ts";
import { assertNear, assertRefused, dataPath } from "../../input_files.ts";

const surface = readGrid(dataPath("grids/surface-corner.asc"));
const holed = readGrid(dataPath("grids/surface-nodata.asc"));
const at = (grid, x, y, options) => sampleGrid(grid, [x], [y], options)[0];

/** A grid that varies with x alone. */
const band = (x, values, longitude = true) =>
  orderGrid({
    path: "band",
    x: new Float64Array(x),
    y: Float64Array.of(0, 1),
    values: new Float64Array([...values, ...values]),
    longitude,
  });

Deno.test("interpolation is bilinear: exact but for the surface's x^2", () => {
  fc.assert(
    fc.property(fc.nat(1200), fc.nat(800), (i, j) => {
      const x = i / 100 - 1, y = j / 100 - 1, x0 = Math.floor(2 * x) / 2;
      const exact = -40 + 1.5 * x - 2 * y + x * y / 4 + x * x / 8;
      assertNear(at(surface, x, y), exact + (x - x0) * (x0 + 0.5 - x) / 8, 1e-13);
    }),
    { seed: 6 },
  );
});

Deno.test("a missing value matters only where it is touched, and may be filled", () => {
  assertRefused(() => at(holed, 4.2, 2.4), /missing value at \(4, 2.5\).*\(4.2, 2.4\)/);
  for (const [x, y] of [[3.5, 2.5], [4.5 - 1e-15, 2.5], [4, 2], [4.2, 3 - 1e-15]]) {
    assertNear(at(holed, x, y), at(surface, x, y), 1e-13);
  }
  assert.equal(at(holed, 4, 2.5, { fill: 0 }), 0);
  assert.equal(at(holed, 4.25, 2.5, { fill: 0 }), at(surface, 4.5, 2.5) / 2);
});

Deno.test("points end at the last of them, and cells at their edges, fill or not", () => {
  const points = readGrid(dataPath("grids/surface.xyz"));
  for (const [x, y] of [[11.001, 0], [0, -1.1], [360, 0], [NaN, 0]]) {
    assertRefused(() => at(points, x, y, { fill: 0 }), /is outside .*\(-1, -1\) to \(11, 7\)/);
  }
  assert.equal(at(points, 11 + 1e-14, -1 - 1e-14), at(points, 11, -1));
  assert.equal(at(surface, 11.25, -1.25), at(surface, 11, -1));
  assert.equal(at(surface, -1.2, 3.1), at(surface, -1, 3.1));
  assertRefused(() => at(surface, 11.251, 0), /outside .*\(-1.25, -1.25\) to \(11.25, 7.25\)/);
});

Deno.test("a global grid has no gap at its seam, wherever that is", () => {
  const globes = [
    band([0, 90, 180, 270], [0, 1, 2, 3]),
    band([-180, -90, 0, 90], [2, 3, 0, 1]),
    band([-180, -90, 0, 90, 180], [2, 3, 0, 1, 2]),
    band([180, 270, 0, 90], [2, 3, 0, 1]),
    band([270, 180, 90, 0], [3, 2, 1, 0]),
  ];
  for (const grid of globes) {
    const samples = [-45, 315, 135, -135, 360, -180].map((lon) => at(grid, lon, 0));
    assert.deepEqual(samples, [1.5, 1.5, 1.5, 2.5, 0, 2]);
  }
  assertRefused(() => at(band([0, 90, 180, 270], [0, 1, 2, 3], false), -45, 0), /outside/);
});

Deno.test("a region astride the seam is joined there, not round the globe", () => {
  const regions = [
    band([170, 175, -180, -175], [0, 1, 2, 3]),
    band([-180, -175, 170, 175], [2, 3, 0, 1]),
  ];
  for (const grid of regions) {
    assert.deepEqual([177.5, -177.5].map((lon) => at(grid, lon, 0)), [1.5, 2.5]);
    assertRefused(() => at(grid, 0, 0), /outside/);
  }
});
