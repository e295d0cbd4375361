import assert from "node:assert/strict";
import * as fc from "fast-check";
import { readGrid, sampleGrid } from "../../../numerics/grid/mod.ts";
import { assertRefused, dataPath, utf16, withFile } from "../../input_files.ts";

const z = (x, y) => -40 + 1.5 * x - 2 * y + x * y / 4 + x * x / 8;
const gridOf = (content, options) => withFile(content, (path) => readGrid(path, options));
const esri = Deno.readTextFileSync(dataPath("grids/surface-corner.asc"));
const xyz = Deno.readTextFileSync(dataPath("grids/surface.xyz"));
const rows = xyz.trim().split("\n");

function assertIsTheSurface({ x, y, values }) {
  assert.deepEqual([x.length, x[0], x[24], y.length, y[0], y[16]], [25, -1, 11, 17, -1, 7]);
  assert.deepEqual([...values], [...y].flatMap((yj) => [...x].map((xi) => z(xi, yj))));
}

Deno.test("every format gives the same surface", () => {
  for (const name of ["-corner.asc", "-centre.asc", ".xyz", "-packed.nc"]) {
    assertIsTheSurface(readGrid(dataPath(`grids/surface${name}`)));
  }
});

Deno.test("text grids read the same as people save them", () => {
  for (const text of [esri, xyz]) {
    const forms = [
      utf16(text),
      `\ufeff${text.replaceAll("\n", "\r\n\r\n")}`,
      `Survey of 2004\n${text.toUpperCase()}`,
      text.replaceAll(" ", ";").replaceAll(".", ","),
    ];
    for (const form of forms) assertIsTheSurface(gridOf(form));
  }
  assertIsTheSurface(gridOf(esri.replace("cellsize 0.5", "dx 0.5\ndy 0.5")));
});

Deno.test("points may come in any order", () => {
  const orders = fc.shuffledSubarray(rows, { minLength: rows.length });
  fc.assert(fc.property(orders, (order) => assertIsTheSurface(gridOf(order.join("\n")))), {
    seed: 5,
    numRuns: 10,
  });
});

Deno.test("a header decides which column is which", () => {
  const body = rows.map((row, k) => [k, ...row.split(" ").reverse()].join()).join("\n");
  const grid = gridOf(`id,Elevation (m),Latitude,Longitude\n${body}`);
  assertIsTheSurface(grid);
  assert.equal(grid.longitude, true);
  assertIsTheSurface(gridOf(`id,new,y,x\n${body}`, { variable: "new" }));
  assertRefused(() => gridOf(`id,new,y,x\n${body}`), /several columns of values \(id, new\)/);
});

Deno.test("absent points, empty fields and marked values are missing", () => {
  const { values } = gridOf("0,0,1\n1,0,\n2,0,-99\n0,1,4\n1,1,5", { noData: -99 });
  assert.deepEqual([...values], [1, NaN, NaN, 4, 5, NaN]);
  const rounded = esri.replace("-9999", "-3.4028234663852886e+38").replace(
    "-57.125",
    "-3.40282e38",
  );
  assert.equal(gridOf(rounded).values.filter(Number.isNaN).length, 1);
});

Deno.test("ETOPO5 has its known depths", () => {
  const grid = readGrid(dataPath("indian-ocean-etopo5.nc"));
  assert.deepEqual([grid.x.length, grid.y.length], [1081, 817]);
  assert.deepEqual([...sampleGrid(grid, [80, 90 - 360], [0, 10])], [-4699, -3244]);
});

Deno.test("files that hold no usable grid are refused with the cause", () => {
  const cases = [
    [Uint8Array.of(0x89, 72, 68, 70, 13, 10, 26, 10), /damaged or truncated \(HDF5/],
    ["II*\0", /truncated.*TIFF/],
    [esri.slice(0, 2000), /25 x 17 = 425; it is truncated/],
    [esri.replace("cellsize", "celsize"), /line 5: .*did you mean "cellsize"/],
    [esri.replace(/xllcorner.*/, ""), /no xllcenter or xllcorner/],
    [esri.replace("-54 ", "-5A "), /line 7: "-5A" is not a number/],
    [`${xyz}-1 7 0`, /line 426: \(-1, 7\) has the value 0, but -57.125 on line 1/],
    ["0 0 1\n0.3 0.9 2\n0.7 0.2 3", /is not a grid/],
    ["0 0 1\n1 0 2", /fewer than two values of y/],
    ["0 1\n1 2", /has 2 columns/],
  ];
  for (const [content, pattern] of cases) assertRefused(() => gridOf(content), pattern);
});
