/** The integral of a function from a fixed start up to each of many points. */

import { doublesOf } from "../support/lists.ts";
import { gauss } from "./quadrature.ts";

/** Enough for round-off on any smooth integrand whose features are wider than a few panels. */
const PANELS = 4096, POINTS = 5;

/**
 * The integral from `low` to each of `ends`, which lie in [low, high], by Gauss rules on equal panels
 * and on the piece that is left. `integrand` takes many points at once, and never those two limits.
 */
export function antiderivative(
  integrand: (x: Float64Array) => Float64Array,
  [low, high]: readonly [number, number],
  ends: Float64Array,
): Float64Array {
  const { abscissae, weights } = gauss(POINTS);
  const over = (from: Float64Array, to: Float64Array): Float64Array => {
    const totals = new Float64Array(from.length);
    abscissae.forEach((s, m) => {
      const values = integrand(from.map((a, i) => a + (to[i] - a) * (1 + s) / 2));
      for (let i = 0; i < totals.length; i++) {
        if (to[i] !== from[i]) totals[i] += weights[m] * (to[i] - from[i]) / 2 * values[i];
      }
    });
    return totals;
  };
  const width = (high - low) / PANELS, edges = doublesOf(PANELS + 1, (i) => low + i * width);
  const upToEdge = new Float64Array(PANELS + 1);
  over(edges.subarray(0, -1), edges.subarray(1))
    .forEach((part, i) => upToEdge[i + 1] = upToEdge[i] + part);
  const panels = ends.map((end) => Math.floor((end - low) / width));
  return over(panels.map((panel) => edges[panel]), ends)
    .map((rest, i) => upToEdge[panels[i]] + rest);
}
