import assert from "node:assert/strict";
import * as fc from "fast-check";
import { openNetcdf } from "../../../numerics/binary/netcdf.ts";
import { listOf } from "../../../support/lists.ts";
import { scratch } from "../../experiment.ts";
import { assertRefused } from "../../input_files.ts";
import { forAll } from "../../property.ts";
import { ncgen, testWith } from "../../tools.ts";

const KINDS = ["classic", "64-bit-offset", "nc4", "nc7"];

testWith("ncgen", "any slab of any kind of file holds the numbers written there", () => {
  using folder = scratch();
  const range = (n) => fc.tuple(fc.nat(n - 1), fc.nat(n - 1)).map((ends) => ends.toSorted());
  // Records of 15 shorts are padded only if another variable has records too.
  for (const [times, written] of [["double t(t);", "t = 0, 1, 2, 3;"], ["", ""]]) {
    for (const kind of KINDS) {
      const file = openNetcdf(ncgen(
        folder,
        `dimensions: t = UNLIMITED; y = 3; x = 5; variables: ${times} short h(t, y, x);
        h:units = "m"; :step = 0.5; data: ${written} h = ${listOf(60, (k) => k)};`,
        kind,
      ));
      const h = file.variables.find(({ name }) => name === "h");
      assert.deepEqual([h.dimensions, h.shape, h.type], [["t", "y", "x"], [4, 3, 5], "short"]);
      assert.deepEqual([h.attributes.units, file.attributes.step], ["m", [0.5]]);
      forAll([range(4), range(3), range(5)], (...ranges) => {
        const slab = { start: ranges.map(([a]) => a), count: ranges.map(([a, b]) => b - a + 1) };
        const inside = (k) =>
          [Math.floor(k / 15), Math.floor(k / 5) % 3, k % 5]
            .every((index, d) => index >= ranges[d][0] && index <= ranges[d][1]);
        assert.deepEqual([...file.values(h, slab)], listOf(60, (k) => k).filter(inside));
      }, 15);
    }
  }
});

testWith("ncgen", "NetCDF-4's own types, groups and byte orders are read", () => {
  using folder = scratch();
  const path = ncgen(
    folder,
    `dimensions: x = 2; variables: short big(x); big:_Endianness = "big"; big:scale_factor = 0.5;
    int64 wide(x); ushort plain(x); double g; data: big = 3, _; wide = 5, -6; plain = 40000, _;
    g = 9.81; group: inner { variables: float q(x); data: q = 7, 8; }`,
    "nc4",
  );
  const file = openNetcdf(path);
  assert.deepEqual(Object.fromEntries(file.variables.map((v) => [v.name, [...file.values(v)]])), {
    big: [1.5, NaN],
    wide: [5, -6],
    plain: [40000, NaN],
    g: [9.81],
    "inner/q": [7, 8],
  });
  const cut = folder.write("cut.nc", Deno.readFileSync(path).subarray(0, -9));
  assertRefused(() => openNetcdf(cut), /cut\.nc is damaged or truncated/);
  assertRefused(() => openNetcdf(ncgen(folder, "variables: int k;", "cdf5")), /CDF-5.*nccopy/);
});
