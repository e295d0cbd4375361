import assert from "node:assert/strict";
import * as fc from "fast-check";
import { listOf } from "../../../support/lists.ts";
import { assertRefused } from "../../input_files.ts";
import { between, forAll } from "../../property.ts";
import { assertWatertight, deck, meshOf } from "./measure.ts";

/** Squares of side 2 with eight nodes each, given by their lower left corners. */
function curved(corners, move) {
  const offsets = [[0, 0], [2, 0], [2, 2], [0, 2], [1, 0], [2, 1], [1, 2], [0, 1]];
  const places = corners.map(([x, y]) => offsets.map(([i, j]) => `${x + i},${y + j}`));
  const nodes = [...new Set(places.flat())];
  const points = nodes.map((place, k) => move(place.split(",").map(Number), k));
  const elements = places.map((all) => all.map((place) => nodes.indexOf(place) + 1));
  return deck(points, elements).replace("CPS4", "CPS8");
}

Deno.test("a conforming mesh has no hanging node, wherever the middles of its sides are", () => {
  const shifts = fc.tuple(...listOf(18, () => fc.tuple(between(-0.3, 0.3), between(-0.02, 0.02))));
  forAll([shifts, fc.boolean()], (all, straight) => {
    const move = ([x, y], k) => {
      const along = all[k][0], across = straight ? 0 : all[k][1];
      return x % 2 ? [x + along, y + across] : y % 2 ? [x + across, y + along] : [x, y];
    };
    assertWatertight(meshOf(curved([[0, 0], [2, 0], [0, 2]], move)));
  }, 300);
});

Deno.test("a node that does hang on a curved side is still refused", () => {
  const text = curved([[0, 0], [2, 0.5]], ([x, y]) => [x, x === 2 && y === 1 ? 1.2 : y]);
  assertRefused(() => meshOf(text), /hanging node/);
  assert.ok(meshOf(curved([[0, 0], [2.1, 0.5]], (point) => point)));
});
