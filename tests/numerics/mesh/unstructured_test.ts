import assert from "node:assert/strict";
import * as fc from "fast-check";
import { pairSides } from "../../../numerics/mesh/unstructured.ts";
import { assertNear, assertRefused, dataPath } from "../../input_files.ts";
import { area, assertWatertight, deck, meshOf, PAIR, POINTS, sidesByName } from "./measure.ts";

Deno.test("renumbering nodes and turning or mirroring elements keeps the geometry", () => {
  const text = Deno.readTextFileSync(dataPath("meshes/bend-order2.inp"));
  const original = meshOf(text);
  const ids = fc.uniqueArray(fc.integer({ min: 1, max: 2e9 }), { minLength: 46, maxLength: 46 });
  const moves = fc.array(fc.tuple(fc.nat(3), fc.boolean()), { minLength: 8, maxLength: 8 });
  const rewrite = (id, move) => (block) =>
    block.replace(/^\d.*$/gm, (row) => {
      let [label, ...rest] = row.split(", ");
      if (block.startsWith("NODE")) return [id[label], ...rest].join();
      if (!block.startsWith("ELEMENT")) return row;
      if (rest.length === 9) {
        const [turns, mirror] = move[label % 8];
        rest = rest.map((_, k, all) => k === 8 ? all[8] : all[(k & 4) + (k + turns) % 4]);
        if (mirror) rest = [0, 3, 2, 1, 7, 6, 5, 4, 8].map((k) => rest[k]);
      }
      return [label, ...rest.map((node) => id[node])].join();
    });
  fc.assert(
    fc.property(ids, moves, (id, move) => {
      const mesh = meshOf(text.split("*").map(rewrite(id, move)).join("*"));
      assertNear(area(mesh), area(original), 1e-13);
      assert.deepEqual(sidesByName(mesh), sidesByName(original));
      assertWatertight(mesh);
    }),
    { seed: 3, numRuns: 40 },
  );
});

Deno.test("pairSides() closes a cube", () => {
  const faces = [[0, 3, 2, 1], [4, 5, 6, 7], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [
    3,
    0,
    4,
    7,
  ]];
  const { neighbour, side, reversed } = pairSides(faces.flat());
  neighbour.forEach((other, s) => assert.equal(neighbour[4 * other + side[s]], s >> 2));
  assert.deepEqual([neighbour[7], side[7], reversed[7]], [4, 3, 1]);
});

Deno.test("tangled elements are refused by number", () => {
  for (const second of [[2, 3, 5, 6], [2, 3, 6, 6]]) {
    assertRefused(() => meshOf(deck(POINTS, [PAIR[0], second])), /element 2, .* is tangled/);
  }
  assertRefused(() => meshOf(deck(POINTS.with(5, [1.2, 0.2]), PAIR)), /element 2, .* is tangled/);
  const folded = POINTS.with(2, [0.5, 0.2]).with(5, [0.5, 0.8]);
  assertRefused(() => meshOf(deck(folded, PAIR)), /elements 1 and 2 overlap/);
});

Deno.test("a curved side that crosses its element is refused", () => {
  const points = [[0, 0], [2, 0], [2, 2], [0, 2], [1, 2.2], [2, 1], [1, 2], [0, 1]];
  const text = deck(points, [[1, 2, 3, 4, 5, 6, 7, 8]]).replace("CPS4", "CPS8");
  assertRefused(() => meshOf(text), /element 1, .* is tangled/);
});

Deno.test("an edge shared by three elements is refused", () => {
  const text = deck([...POINTS, [3, 0], [3, 1]], [...PAIR, [2, 7, 8, 5]]);
  assertRefused(() => meshOf(text), /elements 1, 2, 3 all share the edge from node 2 to node 5/);
});

Deno.test("a hanging node is refused with its place", () => {
  const text = deck([...POINTS, [1, 0.3], [2, 0.3]], [PAIR[0], [2, 3, 8, 7], [7, 8, 6, 5]]);
  assertRefused(() => meshOf(text), /hanging node at \(1, 0.3\), inside a side of element 1/);
});

Deno.test("duplicate nodes make a wall only if it is named", () => {
  const split = (rest) => meshOf(deck([...POINTS, [1, 0], [1, 1]], [PAIR[0], [7, 3, 6, 8]], rest));
  assertRefused(() => split(""), /elements 1 and 2 touch at \(1, 0.5\)/);
  assert.deepEqual(sidesByName(split("*NSET, NSET=dam\n2, 5, 7, 8")), { dam: 2, unnamed: 6 });
});

Deno.test("neighbours must agree on the curve between them", () => {
  const points = [...POINTS, [1.5, 0], [2, 0.5], [1.5, 1], [1.1, 0.5]];
  const text = deck(points, [PAIR[0]], "*ELEMENT, TYPE=CPS8\n2, 2, 3, 6, 5, 7, 8, 9, 10");
  assertRefused(() => meshOf(text), /elements 1 and 2 share two corners but not the curve/);
});
