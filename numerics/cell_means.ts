/** The means of functions over cells, by a quadrature that closes in on their jumps and kinks. */

import { doublesOf, listOf } from "../support/lists.ts";
import { gauss, largestMagnitude, lobatto, type Rule, tensorWeights } from "./quadrature.ts";

/** Intervals or rectangles: an array for each axis. */
export interface Cells {
  centres: Float64Array[];
  widths: Float64Array[];
}

/** Some functions at the points whose coordinates are given, axis by axis. */
export type Sampler = (coordinates: Float64Array[]) => Float64Array[];

/**
 * Two rules of degree 5. No partial sums of their weights agree, so no jump can hide between them.
 * The ends lie just inside, where a jump on the cell's own edge is not seen.
 */
const RULE = gauss(3), ENDS = lobatto(4);
const CHECK = { ...ENDS, abscissae: ENDS.abscissae.map((xi) => xi * (1 - 1e-8)) };

/**
 * By dimension. A jump is in one part of an interval however often that is halved, and so is found
 * to round-off. In a rectangle the parts that it crosses double each time.
 */
const HALVINGS = [40, 3], TOLERANCE = [1e-12, 1e-7];

/** Data that are rough everywhere are not followed past this many parts for each cell. */
const MOST_PARTS = 4, FEW_PARTS = 4096;

/** The tensor product of the abscissae in every cell, [cell][j][i]. */
export function pointsIn({ centres, widths }: Cells, xi: ArrayLike<number>): Float64Array[] {
  const n = xi.length, each = n ** centres.length;
  return centres.map((centre, axis) =>
    doublesOf(centre.length * each, (point) => {
      const cell = Math.floor(point / each), node = Math.floor(point / n ** axis) % n;
      return centre[cell] + xi[node] * widths[axis][cell] / 2;
    })
  );
}

/** Summed as departures from one value, so that the mean of a constant is that constant. */
function meansBy(rule: Rule, cells: Cells, sample: Sampler): Float64Array[] {
  const dimension = cells.centres.length, weights = tensorWeights(rule, dimension);
  return sample(pointsIn(cells, rule.abscissae)).map((values) =>
    doublesOf(cells.centres[0].length, (cell) => {
      const first = cell * weights.length;
      let total = 0;
      for (let i = 1; i < weights.length; i++) {
        total += weights[i] * (values[first + i] - values[first]);
      }
      return values[first] + total / 2 ** dimension;
    })
  );
}

export function cellMeans(cells: Cells, sample: Sampler): Float64Array[] {
  const dimension = cells.centres.length, parts = 2 ** dimension;
  const most = Math.max(FEW_PARTS, MOST_PARTS * cells.centres[0].length);
  let sizes: number[];

  function refine(cells: Cells, depth: number): Float64Array[] {
    const means = meansBy(RULE, cells, sample);
    if (depth === HALVINGS[dimension - 1]) return means;
    sizes ??= means.map(largestMagnitude);
    const checks = meansBy(CHECK, cells, sample), allowed = TOLERANCE[dimension - 1] * 2 ** depth;
    const rough = listOf(cells.centres[0].length, (cell) => cell).filter((cell) =>
      means.some((mean, f) => Math.abs(mean[cell] - checks[f][cell]) > allowed * sizes[f])
    );
    if (rough.length === 0 || rough.length * parts > most) return means;

    const chosen = (values: Float64Array): Float64Array =>
      doublesOf(rough.length, (i) => values[rough[i]]);
    const widths = cells.widths.map(chosen);
    const finer = refine({
      centres: pointsIn({ centres: cells.centres.map(chosen), widths }, [-0.5, 0.5]),
      widths: widths.map((w) => doublesOf(w.length * parts, (i) => w[Math.floor(i / parts)] / 2)),
    }, depth + 1);
    finer.forEach((values, f) =>
      rough.forEach((cell, i) => {
        means[f][cell] = values.subarray(i * parts, (i + 1) * parts).reduce((a, b) => a + b) /
          parts;
      })
    );
    return means;
  }
  return refine(cells, 0);
}
