import assert from "node:assert/strict";
import { assertNear, assertRefused } from "../../input_files.ts";
import { area, assertWatertight, deck, ISM, meshOf, PAIR, POINTS } from "./measure.ts";

/** At Chebyshev-Lobatto points of degree 4; lopsided, so that the direction matters. */
const curve = (point) =>
  [0, 1, 2, 3, 4].map((j) => (1 - Math.cos(Math.PI * j / 4)) / 2)
    .map((s) => `${point(s, s * s * (1 - s)).map((v) => v.toFixed(13)).join(" ")} 0.0`);

const COMMENTS = [
  "***** HOHQMesh boundary information ***** **",
  "mesh polynomial degree = 4",
  "1 2 5 4",
  "0 0 1 1",
  ...curve((s, bulge) => [s, 1 + bulge]),
  ...curve((s, bulge) => [-2 * bulge, s]),
  "2 3 6 5",
  "0 0 0 0",
  "west --- south north",
  "--- east south north",
].map((line) => `** ${line}\n`);

Deno.test("HOHQMesh's comments curve the sides and name them", () => {
  const mesh = meshOf(deck(POINTS, PAIR, COMMENTS.join("")));
  assertNear(area(mesh), 2 + 1 / 12 + 2 / 12, 1e-12);
  assertWatertight(mesh);
  const { boundary, boundaryNames } = mesh.topology;
  assert.deepEqual(
    [...boundary].map((b) => boundaryNames[b] ?? ""),
    ["west", "", "south", "north", "", "east", "south", "north"],
  );
});

Deno.test("HOHQMesh's comments cut short are refused", () => {
  for (let n = 1; n < COMMENTS.length; n++) {
    assertRefused(() => meshOf(deck(POINTS, PAIR, COMMENTS.slice(0, n).join(""))), /truncated/);
  }
});

Deno.test("ISM, ISM-V2 and ISM-MM give the same curved mesh and names", () => {
  const plain = ISM.replace(/.*\n6 7/, "6").replace(/^(\d ){5}\d\n/gm, "");
  const materials = ISM.replace("V2", "MM").replace(/^[12] \d \d \d$/gm, "$& sand");
  for (const mesh of [ISM, ISM.replace("ISM-V2", ""), plain, materials].map(meshOf)) {
    assertNear(area(mesh), 2 + 1 / 6, 1e-13);
    const { boundary, boundaryNames } = mesh.topology;
    assert.deepEqual(
      [...boundary].map((b) => boundaryNames[b] ?? ""),
      ["west", "", "south", "north", "", "east", "south", "north"],
    );
  }
});

Deno.test("ISM cut short, or of hexahedra, is refused", () => {
  const lines = ISM.trim().split("\n");
  for (let n = 1; n < lines.length; n++) {
    assertRefused(() => meshOf(lines.slice(0, n).join("\n")), /truncated/);
  }
  assertRefused(() => meshOf(ISM.replace("1 2 5 4", "1 2 5 4 7 8 9 10")), /line 16: .*hexahedron/);
});
