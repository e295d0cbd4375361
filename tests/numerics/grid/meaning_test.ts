import assert from "node:assert/strict";
import { readGrid, sampleGrid, unitsOf } from "../../../numerics/grid/mod.ts";
import { scratch } from "../../experiment.ts";
import { assertRefused, withFile } from "../../input_files.ts";
import { ncgen, testWith } from "../../tools.ts";

const gridOf = (content, options) => withFile(content, (path) => readGrid(path, options));
const around = (value) => `0 0 -5\n1 0 ${value}\n0 1 -7\n1 1 -9`;

Deno.test("the usual marks of holes are holes, though no file declares them", () => {
  const marks = [-32767, -32768, 32767, -99999, -9999, -9999.900390625, -999, 1e20, "-3.4e38"];
  for (const mark of [...marks, "-3.4028234663852886e+38", "9.96921e36", -2147483648]) {
    assert.deepEqual([...gridOf(around(mark)).values], [-5, NaN, -7, -9], String(mark));
  }
});

Deno.test("a mark among values of its own size is a value", () => {
  for (const [value, other] of [[-9999, -9000], [-999, -400], [-32767, -30000], [-5000, -9]]) {
    assert.equal(gridOf(around(value).replace(/-9$/, other)).values[1], value);
  }
  assert.equal(gridOf(around(-999), { noData: 0 }).values[1], -999);
});

Deno.test("a declared mark is known after single precision", () => {
  const raster = "ncols 2\nnrows 2\nxllcenter 0\nyllcenter 0\ncellsize 1\nNODATA_value -77.7\n";
  const { values } = gridOf(`${raster}-77.69999694824219 -77.7\n-77.71 -80`);
  assert.deepEqual([...values], [-77.71, -80, NaN, NaN]);
  assert.equal(gridOf(around(Math.fround(-0.1)), { noData: -0.1 }).values[1], NaN);
});

Deno.test("a header's units and sign are honoured, unless scale stands in for them", () => {
  const first = (header, options) =>
    gridOf(`${header}\n0,0,10\n1,0,10\n0,1,10\n1,1,10`, options).values[0];
  const cases = [
    ["x,y,z (ft)", 3.048],
    ["x,y,elevation_cm", 0.1],
    ["x,y,z\nm,m,fathoms", 18.288],
    ["x,y,z\n# (m), (m), (km)", 1e4],
    ['x,y,"Elevation (US survey feet, NAVD88)"', 10 * (1200 / 3937)],
    ["x,y,z (NAVD88)", 10],
    ["x,y,z (ft)\n-,-,-", 3.048],
    ["x,y,depth", 10],
    ["x,y,Depth below MSL (m)", -10],
    ["x,y,depth\nm,m,ft positive down", -3.048],
    ["x,y,depth (m negative below MSL)", 10],
  ];
  for (const [header, value] of cases) assert.equal(first(header), value, header);
  assertRefused(() => first("x,y,z\nm,m,furlongs"), /"z" the unit "furlongs".*give scale/);
  assert.equal(first("x,y,z\nm,m,furlongs", { scale: 201 }), 2010);
  assertRefused(() => first("x,y,z (ft)\nm,m,m"), /"z \(ft\)" has the unit "m" below it/);
  assert.equal(first("x,y,z (ft)", { scale: 0.3048 }), 3.048);
  assert.equal(first("x,y,n (s/m^(1/3))", { plain: true }), 10);
});

testWith(
  "ncgen",
  "CF's names for axes, units and depths are honoured in either kind of file",
  () => {
    using folder = scratch();
    for (const kind of ["classic", "nc4"]) {
      // z(a, b), where z = 100 + 10 a + b.
      const read = (attributes) =>
        readGrid(ncgen(
          folder,
          `dimensions: a = 2; b = 3; variables: double a(a); double b(b); float z(a, b); ${attributes}
        data: a = 0, 1; b = 0, 1, 2; z = 100, 101, 102, 110, 111, 112;`,
          kind,
        ));
      const east = (attributes) => sampleGrid(read(attributes), [1], [0])[0];
      const cases = [
        ["", 101],
        ['a:standard_name = "projection_x_coordinate";', 110],
        ['b:standard_name = "latitude";', 110],
        ['a:long_name = "Easting";', 110],
        ['z:standard_name = "sea_floor_depth_below_geoid";', -101],
        ['z:standard_name = "sea_floor_depth"; z:units = "feet";', -101 * 0.3048],
        ['z:long_name = "Topography [km]";', 101e3],
      ];
      for (const [attributes, value] of cases) assert.equal(east(attributes), value, attributes);
      assert.deepEqual(unitsOf(read('a:units = "ft"; b:units = "km";')), [1000, 0.3048]);
      assertRefused(() => unitsOf(read('a:units = "radians";')), /"a" .* the unit "radians"/);
      assertRefused(() => read('z:units = "m s-1";'), /"z" the unit "m s-1"/);
      assertRefused(() => read('a:units = "days since 2004-12-26";'), /"a" \(t\)/);
    }
    const profile =
      "dimensions: x = 3; variables: int x(x); int z(x); data: x = 0, 2, 8; z = 1, 5, 2;";
    assert.equal(sampleGrid(readGrid(ncgen(folder, profile), { line: true }), [4], [0])[0], 4);
  },
);
