import assert from "node:assert/strict";
import { readGrid, sampleGrid } from "../../../numerics/grid/mod.ts";
import { assertRefused, withFile } from "../../input_files.ts";

const gridOf = (content, options) => withFile(content, (path) => readGrid(path, options));

/** The value at (1, 0): -2 if the second column is x, and -3 if the first is. */
function east(header) {
  const separator = header.includes(",") ? "," : " ";
  const rows = "0 0 -1\n0 1 -2\n1 0 -3\n1 1 -4".replaceAll(" ", separator);
  return sampleGrid(gridOf(`${header}\n${rows}`), [1], [0])[0];
}

Deno.test("a header that puts y first is obeyed, whatever stands around it", () => {
  const headers = [
    ...["N,E,Z", "n e z", "POINT_Y,POINT_X,grid_code", "Ycoord,Xcoord,z", "UTM_N,UTM_E,elev"],
    ...["N (m),E (m),Z (m)", "Hochwert,Rechtswert,Tiefe", "decimalLatitude,decimalLongitude,z"],
    ...["lat lon z\n# made by gmt", "# lat lon z\n# made by gmt", "Bay of Fundy\n# lat lon z"],
    ...[
      "lat,lon,z\ndeg N,deg E,m MSL",
      "latitude,longitude,altitude\ndegrees_north,degrees_east,m",
    ],
    ...[
      "# x y z\nlat,lon,band",
      "# Columns: lat lon z",
      "degN,degE,m",
      "y x z\nm m m\n# one two three",
    ],
  ];
  for (const header of headers) assert.equal(east(header), -2, header);
});

Deno.test("a title, or names that say nothing, leave the order x, y, z", () => {
  for (const header of ["Long Island Sound", "# made by gmt", "V1,V2,V3", "E,N,Z", "m,m,m"]) {
    assert.equal(east(header), -3, header);
  }
});

Deno.test("a header that is not understood is refused", () => {
  for (const header of ["a,b,c", "row col z", "lat,foo,z", "# lat lon z in metres", "x,b,h"]) {
    assertRefused(() => east(header), /does not say which columns/);
  }
});

Deno.test("on a line, a table of x and z is a profile", () => {
  const at = (text, options) => sampleGrid(gridOf(text, { line: true, ...options }), [7.5], [3])[0];
  const forms = [
    "0 -1\n5 -2\n10 -1.5",
    "distance,elevation\n10,-1.5\n0,-1\n5,-2",
    "z,x\n-1,0\n-2,5\n-1.5,10",
    "x,y\n0,-1\n5,-2\n10,-1.5",
    "x,b,h\n0,-1,1\n5,-2,2\n10,-1.5,1.5",
  ];
  for (const form of forms) assert.equal(at(form), -1.75, form);
  assertRefused(() => at("0 -1\n5 -2"), /x = 7.5 is outside .* x = 0 to x = 5/);
  assertRefused(
    () => at("0 -1\n5 -2\n5 -3\n9 0"),
    /line 3: \(5\) has the value -3, but -2 on line 2/,
  );
});
