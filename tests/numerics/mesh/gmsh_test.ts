import assert from "node:assert/strict";
import { join } from "node:path";
import * as fc from "fast-check";
import { readMesh } from "../../../numerics/mesh/read.ts";
import { scratch } from "../../experiment.ts";
import { assertNear, assertRefused, dataPath } from "../../input_files.ts";
import { testWith, tool } from "../../tools.ts";
import { area, meshOf, sidesByName } from "./measure.ts";

const square = (...elements) =>
  "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n4\n1 0 0 0\n2 1 0 0\n3 1 1 0\n4 0 1 0\n$EndNodes\n" +
  `$Elements\n${elements.length}\n${elements.join("\n")}\n$EndElements\n`;
const QUAD = "9 3 2 1 1 1 2 3 4";

Deno.test("a file cut short anywhere is called truncated", () => {
  for (const name of ["order2", "order4", "serendipity", "order3-22-binary"]) {
    const bytes = Deno.readFileSync(dataPath(`meshes/bend-${name}.msh`));
    const lengths = fc.integer({ min: 11, max: bytes.length - 2 });
    fc.assert(
      fc.property(lengths, (n) => assertRefused(() => meshOf(bytes.subarray(0, n)), /truncated/)),
      { seed: 2, numRuns: 60 },
    );
  }
});

Deno.test("a group without a name goes by its number", () => {
  const mesh = meshOf(square("1 1 2 7 1 1 2", "2 1 2 0 2 2 3", "3 15 2 5 1 1", QUAD));
  assert.deepEqual(sidesByName(mesh), { 7: 1, unnamed: 3 });
});

Deno.test("an element in two physical surfaces counts once", () => {
  assertNear(area(meshOf(square(QUAD, "10 3 2 2 1 1 2 3 4"))), 1, 1e-14);
});

Deno.test("mistakes in a Gmsh file are named", () => {
  const cases = [
    [square(QUAD).replace("2.2", "4.0"), /line 2: MSH version 4 /],
    [square(QUAD).replace("3 1 1 0", "3 1 one 0"), /line 8: expected a number.*"one"/],
    [square(QUAD).replace("3 1 1 0", "2 1 1 0"), /node 2 is defined twice/],
    [square(QUAD).replace("3 1 1 0", "3 1 1 -5"), /node 3 of element 9 has z = -5/],
    [square("9 3 2 1 1 1 2 3 44"), /element 9 uses node 44/],
    [square("9 4 2 1 1 1 2 3 4"), /element 9 has Gmsh type 4/],
    [square("1 1 2 7 1 1 2"), /no quadrilaterals.*Physical Surface/],
    [square("1 1 2 7 1 1 2", "2 1 2 8 1 1 2", QUAD), /named both "7" and "8"/],
    [square("1 1 2 7 1 1 3", QUAD), /"7" is the side of no element/],
  ];
  for (const [text, pattern] of cases) assertRefused(() => meshOf(text), pattern);
});

testWith(
  "gmsh",
  "what Gmsh writes in any of its formats is the same mesh, or refused for its cause",
  () => {
    using folder = scratch();
    const forms = {
      "1.msh": "Mesh.MshFileVersion = 1;",
      "22.msh": "Mesh.MshFileVersion = 2.2; Mesh.SaveParametric = 1;",
      "22b.msh": "Mesh.Binary = 1;",
      "41b.msh": "Mesh.MshFileVersion = 4.1;",
      "41.msh": "Mesh.Binary = 0;",
      "2.inp": "",
    };
    // A quarter of the ring between the radii 1 and 2.
    folder.write(
      "ring.geo",
      `Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {2, 0, 0}; Point(4) = {0, 2, 0};
    Point(5) = {0, 1, 0}; Line(1) = {2, 3}; Circle(2) = {3, 1, 4}; Line(3) = {4, 5};
    Circle(4) = {5, 1, 2}; Curve Loop(1) = {1:4}; Plane Surface(1) = {1};
    Transfinite Curve{1:4} = 5; Transfinite Surface{1}; Recombine Surface{1};
    Physical Curve(7) = {1, 2, 4}; Physical Curve(8) = {3}; Physical Surface(9) = {1};
    Mesh 2; SetOrder 2;
    ${Object.entries(forms).map(([name, settings]) => `${settings} Save "${name}";`).join("\n")}
    SetOrder 3; Save "3.inp"; Mesh.MshFileVersion = 4.0; Save "40.msh";\n`,
    );
    tool(folder, "gmsh -parse_and_exit ring.geo");
    const read = (name) => readMesh(join(folder.path, name));
    // Each of the four arcs is a parabola: the triangles under the chords, and 2/3 of chord by sagitta.
    const angle = Math.PI / 8, sliver = 4 / 3 * Math.sin(angle / 2) * (1 - Math.cos(angle / 2));
    for (const name of Object.keys(forms)) {
      assertNear(area(read(name)), 3 * 4 * (Math.sin(angle) / 2 + sliver), 1e-9);
      assert.deepEqual(Object.values(sidesByName(read(name))), [12, 4], name);
    }
    assertRefused(() => read("3.inp"), /lists 4 nodes, but a T3D2 has 2; .* above order 2/);
    assertRefused(() => read("40.msh"), /MSH version 4 cannot be read/);
  },
);
