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
