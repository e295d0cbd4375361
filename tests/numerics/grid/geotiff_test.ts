import assert from "node:assert/strict";
import { join } from "node:path";
import { readGrid, sampleGrid, unitsOf } from "../../../numerics/grid/mod.ts";
import { listOf } from "../../../support/lists.ts";
import { scratch } from "../../experiment.ts";
import { assertNear, assertRefused } from "../../input_files.ts";
import { between, forAll } from "../../property.ts";
import { testWith, tool } from "../../tools.ts";

const plane = (x, y) => -900 + 3 * x - 7 * y;

/** Cells of side 2 from (10, -20), whose centres hold the plane. One may be a hole. */
function writeRaster(folder, nx, ny, hole) {
  const rows = listOf(ny, (row) => listOf(nx, (i) => plane(11 + 2 * i, 2 * (ny - row) - 21)));
  if (hole) rows[1][2] = hole;
  const header = `ncols ${nx}\nnrows ${ny}\nxllcorner 10\nyllcorner -20\ncellsize 2\n`;
  const declared = hole ? `NODATA_value ${hole}\n` : "";
  folder.write("bed.asc", header + declared + rows.map((row) => row.join(" ")).join("\n"));
}

function translate(folder, options) {
  // GDAL fails to write NetCDF-4 under any other name. The readers go by the content.
  const name = `${crypto.randomUUID()}.nc`;
  tool(folder, `gdal_translate -q ${options} bed.asc ${name}`);
  return join(folder.path, name);
}

const at = (grid, x, y) => sampleGrid(grid, [x], [y])[0];

testWith(
  "gdal_translate",
  "whatever GDAL writes gives the same bed, to its rim, with its hole",
  () => {
    using folder = scratch();
    writeRaster(folder, 40, 20, -32767);
    const forms = [
      "-of GTiff -ot Int16 -co COMPRESS=LZW -co PREDICTOR=2",
      "-of GTiff -ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=3 -mo AREA_OR_POINT=Point",
      "-of GTiff -co ENDIANNESS=BIG -co BIGTIFF=YES -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16",
      "-of COG -ot Float64 -co COMPRESS=ZSTD",
      "-of netCDF -co FORMAT=NC",
      "-of netCDF -ot Float32 -co FORMAT=NC4 -co COMPRESS=DEFLATE -co WRITE_BOTTOMUP=NO",
      "-of GSAG",
      "-of XYZ -co ADD_HEADER_LINE=YES -co COLUMN_SEPARATOR=,",
    ];
    for (const form of forms) {
      const grid = readGrid(translate(folder, form));
      forAll([between(11, 89), between(-19, 15)], (x, y) => {
        assertNear(at(grid, x, y), plane(x, y), 1e-11);
      }, 20);
      assert.deepEqual(
        [at(grid, 10, -20), at(grid, 90, 20)],
        [plane(11, -19), plane(89, 19)],
        form,
      );
      assertRefused(() => at(grid, 90.1, 0), /outside/);
      assertRefused(() => at(grid, 15, 16), /missing value at \(15, 17\)/);
    }
  },
);

testWith("gdal_translate", "a TIFF's units, sign, scale and bands are honoured", () => {
  using folder = scratch();
  writeRaster(folder, 4, 3);
  const read = (form, options) => readGrid(translate(folder, `-of GTiff ${form}`), options);
  const stored = plane(11, -19), surveyFoot = 1200 / 3937;
  // NAVD88 depth in US survey feet, on UTM's zone 18.
  const depths = read("-a_srs EPSG:26918+6358");
  assert.deepEqual([at(depths, 11, -19), unitsOf(depths)], [-stored * surveyFoot, [1, 1]]);
  const packed = read("-a_srs EPSG:2263 -a_scale 0.5 -a_offset 4");
  assert.deepEqual([at(packed, 11, -19), unitsOf(packed)[0]], [stored / 2 + 4, surveyFoot]);
  assertRefused(() => unitsOf(read("-a_srs EPSG:2263+5703")), /EPSG:2263.*give at/);
  assert.equal(at(read("-a_srs EPSG:4326+3855"), 11 - 360, -19), stored);

  const bands = translate(folder, "-of GTiff -b 1 -b 1 -scale_2 0 1 0 2");
  assertRefused(() => readGrid(bands), /several bands \(1, 2\)/);
  assert.equal(at(readGrid(bands, { variable: "2" }), 11, -19), 2 * stored);
});

testWith("gdal_translate", "a TIFF that would be misread is refused with the cause", () => {
  using folder = scratch();
  writeRaster(folder, 40, 20);
  const cases = [
    ["-co PROFILE=BASELINE", /without coordinates/],
    ["-gcp 0 0 0 0 -gcp 9 0 9 1 -gcp 0 9 1 9", /control points/],
    ["-ot Byte -b 1 -b 1 -b 1 -co PHOTOMETRIC=RGB", /picture/],
    ["-mask 1 --config GDAL_TIFF_INTERNAL_MASK YES", /by a mask/],
    ["-co ENDIANNESS=BIG -co COMPRESS=LZW -co PREDICTOR=2", /big-endian and has a predictor/],
  ];
  for (const [form, pattern] of cases) {
    assertRefused(() => readGrid(translate(folder, `-of GTiff ${form}`)), pattern);
  }
  const whole = Deno.readFileSync(translate(folder, "-of GTiff"));
  for (const length of [6, 50, 300, whole.length - 1]) {
    assertRefused(() => readGrid(folder.write("cut", whole.subarray(0, length))), /truncated/);
  }
});

testWith("gdal_translate", "a large file is read by blocks, and only where it is sampled", () => {
  using folder = scratch();
  writeRaster(folder, 30, 20);
  const forms = [
    "-of GTiff -co TILED=YES -co COMPRESS=DEFLATE",
    "-of netCDF -co FORMAT=NC",
    "-of netCDF -co FORMAT=NC4 -co COMPRESS=DEFLATE",
  ];
  // Each cell becomes 50 by 50, so the bed is a staircase. The points keep off its risers.
  const centres = listOf(600, (k) => [11 + 2 * (k % 30), -19 + 2 * Math.floor(k / 30)]);
  const [x, y] = [0, 1].map((d) => centres.map((centre, k) => centre[d] + 0.9 * Math.sin(k + d)));
  const paths = forms.map((form) => translate(folder, `${form} -ot Int16 -outsize 1500 1000`));
  for (const path of paths) {
    const grid = readGrid(path);
    assert.equal(grid.values, undefined);
    assert.deepEqual([...sampleGrid(grid, x, y)], centres.map((centre) => plane(...centre)));
  }
  // The last tile is the south-east corner.
  const bytes = Deno.readFileSync(paths[0]), damaged = bytes.fill(255, bytes.length - 60);
  const grid = readGrid(folder.write("damaged.tif", damaged));
  assert.equal(at(grid, 11, 19), plane(11, 19));
  assertRefused(() => at(grid, 69, -19), /damaged/);
});
