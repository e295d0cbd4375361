import { scratch } from "../../../experiment.ts";
import { dataPath } from "../../../input_files.ts";
import { assertClose } from "../../../property.ts";
import { assertFails, run } from "../../esdgsem/setups.ts";

/** Degree 1 on these cells puts the nodes on the lines of the sample grids. */
const over = (bottom, domain = [[0, 10], [0, 6]], cells = [20, 12]) => ({
  mesh: { domain, cells },
  degree: 1,
  bottom,
  initial: { h: 1 },
  time: { end: 0 },
});
const grid = (name, more) => ({ file: dataPath(`grids/${name}`), ...more });
const surface = (x, y) => -40 + 1.5 * x - 2 * y + x * y / 4 + x * x / 8;

async function assertBottom(setup, expected) {
  const { coordinates: { x, y }, final: { b } } = (await run(setup)).solution;
  b.forEach((value, i) => assertClose(value, expected(x[i], y?.[i]), 1e-9));
}

Deno.test("every kind of file gives the same bottom, and none beyond its rim", async () => {
  const names = ["surface-corner.asc", "surface-centre.asc", "surface.xyz", "surface-packed.nc"];
  for (const name of names) await assertBottom(over(grid(name)), surface);
  await assertFails(over(grid(names[0]), [[0, 12], [0, 6]]), "input", /is outside/);
});

Deno.test("a missing value is an error with its place, unless a fill is given", async () => {
  await assertFails(over(grid("surface-nodata.asc")), "input", /missing value at \(4, 2.5\)/);
  await assertFails(over(grid("surface.xyz", { no_data: -40 })), "input", /value at \(0, 0\)/);
  const filled = (x, y) => x === 4 && y === 2.5 ? 7 : surface(x, y);
  await assertBottom(over(grid("surface-nodata.asc", { fill: 7 })), filled);
});

Deno.test("min_depth lowers the shallows alone, and at places the mesh on the grid", async () => {
  await assertBottom(
    over(grid("surface.xyz", { min_depth: 30 })),
    (x, y) => Math.min(surface(x, y), -30),
  );
  await assertBottom(
    over(grid("surface.xyz", { at: ["x / 1000", 3] }), [0, 1e4], 20),
    (x) => surface(x / 1000, 3),
  );
});

Deno.test("variable picks a column, and longitude closes the circle", async () => {
  using folder = scratch();
  const rows = [0, 1].flatMap((y) => [0, 90, 180, 270].map((x) => `${x},${y},5,${-x}\n`));
  const file = folder.write("globe.csv", `x,y,error,bed\n${rows.join("")}`);
  const seam = (more) => over({ file, ...more }, [[-90, 0], [0, 1]], 2);
  await assertBottom(seam({ variable: "bed", longitude: true }), (x) => 3 * x);
  await assertFails(seam({ variable: "bed" }), "input", /is outside/);
  await assertFails(seam({ variable: "bad", longitude: true }), "input", /bed/);
});

Deno.test("a file's lengths become metres, unless scale and at say how to take them", async () => {
  using folder = scratch();
  const rows = [0, 1].flatMap((y) => [0, 2].map((x) => `${y},${x},${100 + 50 * x}\n`));
  const file = folder.write("bed.csv", `N,E,depth\nkm,km,ft below datum\n${rows.join("")}`);
  const [wide, small] = [[[0, 2000], [0, 1000]], [[0, 2], [0, 1]]];
  await assertBottom(over({ file }, wide, 2), (x) => -0.3048 * (100 + x / 20));
  await assertBottom(over({ file, scale: -1, at: ["x", "y"] }, small, 2), (x) => -100 - 50 * x);
  await assertFails(over({ file }, [[0, 2500], [0, 1]], 2), "input", /outside.*unit, of 1000 m/);
  const cut = { ...over(0), mesh: { file, cut: { cell: 1, seed: [0, 0] } }, boundary: "wall" };
  await assertFails(cut, "input", /the unit "km", but here a grid must be in degrees/);
});

Deno.test("a mesh may be as large as its raster, and a line may take a profile", async () => {
  const held = (x, y) => surface(Math.max(-1, Math.min(11, x)), Math.max(-1, Math.min(7, y)));
  await assertBottom(over(grid("surface-corner.asc"), [[-1.25, 11.25], [-1.25, 7.25]], 2), held);
  using folder = scratch();
  const file = folder.write("bed.csv", "x,z\n0,1\n4,3\n10,0\n");
  await assertBottom(over({ file, scale: -2 }, [0, 10], 5), (x) => x < 4 ? -2 - x : x - 10);
  await assertFails(over({ file }), "input", /has 2 columns.*on a line/);
});
