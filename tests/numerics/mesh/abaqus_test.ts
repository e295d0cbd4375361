import assert from "node:assert/strict";
import { assertNear, assertRefused, dataPath } from "../../input_files.ts";
import { area, deck, meshOf, PAIR, POINTS, sidesByName } from "./measure.ts";

const basin = Deno.readTextFileSync(dataPath("meshes/basin.inp"));

Deno.test("node sets alone name the boundaries", () => {
  const text = basin.replace(/\*ELEMENT, type=T3D2[^*]*/g, "").replace(/\*ELSET[^*]*/g, "");
  assert.deepEqual(sidesByName(meshOf(text)), { open: 8, wall: 52 });
});

Deno.test("an inlet one element wide is not swallowed by the walls beside it", () => {
  const sets = "*Nset, nset=wall, generate\n1, 6, 1\n*Nset, nset=in\n1, 4\n";
  assert.deepEqual(sidesByName(meshOf(deck(POINTS, PAIR, sets))), { in: 1, wall: 5 });
});

Deno.test("element surfaces name the boundaries", () => {
  const surface = '*Elset, elset=both\n1, 2\n*Surface, type=ELEMENT, name="sea wall"\nBOTH, S3\n';
  const { topology } = meshOf(deck(POINTS, PAIR, surface));
  assert.deepEqual(topology.boundaryNames, ["sea wall", "unnamed"]);
  assert.deepEqual([...topology.boundary], [1, -1, 1, 0, -1, 1, 1, 0]);
});

Deno.test("an eight-node element may continue on the next line", () => {
  const points = [[0, 0], [2, 0], [2, 2], [0, 2], [1, -0.3], [2, 1], [1, 2], [0, 1]];
  const text = deck(points, [[1, 2, 3, 4, "\n5", 6, 7, 8]]).replace("CPS4", "S8R");
  assertNear(area(meshOf(text)), 4 + 2 / 3 * 2 * 0.3, 1e-13);
});

Deno.test("mistakes in an Abaqus file are named", () => {
  const cases = [
    [deck(POINTS, [[1, 2, 5]]).replace("CPS4", "CPS3"), /line 9: element 1 is a triangle/],
    [deck(POINTS, PAIR).replace("CPS4", "C3D8"), /element 1 has type "C3D8"/],
    [deck(POINTS, [[1, 2, 5]]), /element 1 lists 3 of the 4 nodes.*truncated/],
    [deck(POINTS, PAIR, "*Include, input=more.inp"), /line 11: this \*INCLUDE/],
    [deck(POINTS, PAIR, "*Instance, name=a\n5, 0, 0"), /this \*INSTANCE/],
    [deck(POINTS, PAIR, "*Nset, nset=a\nb"), /no set is named "b"/],
    [basin.slice(0, basin.indexOf("\n150, ", basin.indexOf("CPS4"))), /file is complete/],
  ];
  for (const [text, pattern] of cases) assertRefused(() => meshOf(text), pattern);
});

Deno.test("cylindrical and spherical nodes are placed as such", () => {
  // Two trapezoids of 45 degrees between the radii 1 and 2.
  const polar = [[1, 0], [1, 45], [1, 90], [2, 0], [2, 45], [2, 90]];
  const inSystem = (system) =>
    meshOf(deck(polar, PAIR).replace("*NODE", `*Node, system=${system}`));
  for (const system of ["C", "s"]) assertNear(area(inSystem(system)), 3 * Math.SQRT1_2, 1e-14);
  assertRefused(() => inSystem("T"), /line 1: .*SYSTEM=T/);
});

Deno.test("a keyword line may be continued, and a blank field is 0", () => {
  const text = deck(POINTS, PAIR, "*NSET,\n** the inlet\nNSET=in,\nGENERATE\n1, 4, 3\n")
    .replace("*ELEMENT, ", "*ELEMENT,\n").replace("CPS4", "CPS4,")
    .replace("1, 0, 0", "1, , ").replace("4, 0, 1", "4,, 1,");
  const mesh = meshOf(text);
  assertNear(area(mesh), 2, 1e-14);
  assert.deepEqual(sidesByName(mesh), { in: 1, unnamed: 5 });
});
