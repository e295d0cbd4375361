import assert from "node:assert/strict";
import { readGrid, sampleGrid } from "../../../numerics/grid/mod.ts";
import { assertRefused, withFile } from "../../input_files.ts";

const gridOf = (content) => withFile(content, (path) => readGrid(path));

Deno.test("GeoClaw's and Surfer's grids stand at their own points, and end there", () => {
  const after = "3 mx\n2 my\n10.0 xlower\n-4.0 ylower\n2.0 4.0 cellsize\n-77 nodatavalue\n";
  const before = "ncols 3\nnrows 2\nxlower 1.0D1\nylower -4\ncellsize 2 4\nnodata_value -77\n";
  const forms = [
    [`${after}4\n5\n-77\n1\n2\n3\n`, "GeoClaw"],
    [`${after.replace("mx", "ncols")}4 5 -77\n1 2 3\n`, "GeoClaw"],
    [`${before}4 5 -77\n1 2 3\n`, "GeoClaw"],
    ["DSAA\n3 2\n10 14\n-4 0\n1 5\n1 2\n3\n\n4 5 1.70141e+038\n", "Surfer"],
  ];
  for (const [text, format] of forms) {
    const grid = gridOf(text);
    assert.deepEqual([[...grid.x], [...grid.y]], [[10, 12, 14], [-4, 0]]);
    assert.deepEqual([...grid.values], [1, 2, 3, 4, 5, NaN]);
    assert.ok(grid.format.startsWith(format));
    assertRefused(() => sampleGrid(grid, [9.9], [-4]), /outside/);
  }
  const corner = gridOf(`${after.replaceAll("lower", "llcorner")}4 5 6\n1 2 3\n`);
  assert.deepEqual([corner.x[0], corner.y[0], corner.cells], [11, -2, true]);
});

Deno.test("what is wrong with such a grid is named", () => {
  const cases = [
    ["DSAA\n3 2\n10 14\n-4 0\n1 5\n1 2 3\n4", /holds 4 values.*truncated/],
    ["DSAA\n3 2\n10", /truncated in its header/],
    ["DSRB\x04\0\0\0", /binary grid of Surfer 7/],
    ["2 ncols\n2 nrows\n0 xlowr\n", /line 3: .*did you mean "xlower"/],
    ["ncols 2\nnrows 2\nxllcorner 500,000.5\n", /line 3: "500,000.5" has thousands separators/],
  ];
  for (const [text, pattern] of cases) assertRefused(() => gridOf(text), pattern);
});
