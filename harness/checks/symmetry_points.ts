/** Which point of a transformed problem's solution each point of the original becomes. */

import { extent, largestMagnitude } from "../../numerics/quadrature.ts";
import { intervalOf } from "../../numerics/search.ts";
import type { Solution } from "../../numerics/solution.ts";
import { type Motion, moveCoordinates } from "../../solvers/common/symmetry/motion.ts";
import { doublesOf } from "../../support/lists.ts";

/** Points are sorted along this direction, which no grid follows. */
const SLANT = [0.8191725134, 0.4710436067, 0.3272316411];

/** A pair lies closer than this share of the mean distance between points. */
const NEAR = 0.01;

function axesOf(coordinates: Solution["coordinates"]): Float64Array[] {
  return [..."Z" in coordinates ? "XYZ" : "xy"].flatMap((name) => coordinates[name] ?? []);
}

function spacingOf({ coordinates, dimension }: Solution): number {
  const axes = axesOf(coordinates), spans = axes.map(extent).map(([low, high]) => high - low);
  return Math.max(...spans) / axes[0].length ** (1 / dimension);
}

/** The size of the coordinates, over the distance between points. */
export function coarsenessOfPlaces(solution: Solution): number {
  return Math.max(...axesOf(solution.coordinates).map(largestMagnitude)) / spacingOf(solution) || 0;
}

/** Nodes on an edge coincide with the neighbour's, so each is drawn towards its element's middle. */
function drawnIn(axes: Float64Array[], { rule, dimension }: Solution): Float64Array[] {
  const size = rule.abscissae.length ** dimension;
  return axes.map((x) => {
    const middles = new Float64Array(x.length / size);
    x.forEach((value, i) => middles[Math.floor(i / size)] += value / size);
    return x.map((value, i) => (3 * value + middles[Math.floor(i / size)]) / 4);
  });
}

/** Undefined unless the points of the one are those of the other, moved. */
export function pairPoints(own: Solution, image: Solution, motion: Motion): Int32Array | undefined {
  const from = drawnIn(axesOf(moveCoordinates(motion, own.coordinates)), own);
  const to = drawnIn(axesOf(image.coordinates), image), count = to[0].length;
  if (from.length !== to.length || from[0].length !== count) return undefined;
  const along = (axes: Float64Array[], i: number): number =>
    axes.reduce((sum, x, axis) => sum + SLANT[axis] * x[i], 0);
  const heights = doublesOf(count, (i) => along(to, i));
  const order = Int32Array.from(heights.keys()).sort((a, b) => heights[a] - heights[b]);
  const sorted = heights.toSorted(), near = NEAR * spacingOf(image);

  const pairs = new Int32Array(count).fill(-1), taken = new Uint8Array(count);
  for (let i = 0; i < count; i++) {
    const height = along(from, i), first = Math.max(0, intervalOf(sorted, height));
    let least = near;
    for (const step of [-1, 1]) {
      for (let at = first; step * (sorted[at] - height) <= least; at += step) {
        const distance = Math.hypot(...to.map((x, axis) => x[order[at]] - from[axis][i]));
        if (distance <= least) [least, pairs[i]] = [distance, order[at]];
      }
    }
    if (pairs[i] < 0 || taken[pairs[i]]++) return undefined;
  }
  return pairs;
}
