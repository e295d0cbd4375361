/**
 * Whether a program has solved the stated problem. It may hold the bottom and the start as values at
 * points, as means or as a projection, so a value need only lie among those stated around its point.
 */

import type { Expr } from "../../../formula/mod.ts";
import { pointsIn } from "../../../numerics/cell_means.ts";
import type { Columns } from "../../../numerics/mesh/mesh.ts";
import { extent, largestMagnitude } from "../../../numerics/quadrature.ts";
import { scalesOf } from "../../../solvers/common/physics/observe.ts";
import { InputError } from "../../../support/errors.ts";
import { listOf } from "../../../support/lists.ts";
import { figure } from "../../../support/words.ts";
import type { Snapshots } from "./snapshots.ts";
import { rowsAt, stateAt } from "./states.ts";

/**
 * A difference is let go if it is within these parts of how much a field varies over the domain, and
 * of its size: a program may have its constants to seven digits.
 */
const OF_VARIATION = 1e-4, OF_SIZE = 1e-7;

/** Programs leave a film on dry land, or dry out thin water: up to this part of the greatest depth. */
const FILM = 1e-3;

const AROUND = [listOf(17, (i) => i / 8 - 1), listOf(5, (i) => i / 2 - 1)];

const WHAT: Record<string, string> = { b: "bottom", h: "depth", surface: "surface" };

function withSurface(state: Columns): Columns {
  const { h, b } = state;
  return h ? { ...state, surface: h.map((depth, i) => depth + b[i]) } : state;
}

export interface Comparison {
  /** b and then the initial state, or b alone. */
  stated: Expr[];
  /** The values of `$b`, if they name it. */
  bottom?: Float64Array;
  /** Those of them that are compared, as the program has them. */
  found: Columns;
  gravity: number;
  /** The relative change that its digits or its precision would not show. */
  blur: number;
}

/** Throws InputError at the first variable that is not as stated. */
export function requireStatedStart(
  { file, places, points, domain, reach, onCells }: Snapshots,
  { stated, bottom, found, gravity, blur }: Comparison,
): void {
  const { centres } = places, wanted = withSurface(stateAt(stated, { centres, bottom }));
  const { h } = wanted, depth = h ? extent(h)[1] : 0;
  const level = Math.max(largestMagnitude(wanted.b), depth);
  const discharge = h && scalesOf({ ...wanted, u: Float64Array.of(0) }, gravity, ["u"]).hu;
  const own = found.b ? withSurface(found) : found;

  for (const name of ["b", "h", "surface", "hu", "hv"].filter((name) => own[name])) {
    const values = own[name], [least, most] = extent(wanted[name]);
    const size = name in WHAT ? level : Math.max(discharge, most, -least);
    const slack = OF_VARIATION * (most - least) + Math.max(OF_SIZE, 2 * blur) * size;
    const isFilm = (i: number): boolean =>
      name !== "b" && Math.max(h[i], Math.abs(found.h[i])) <= FILM * depth;
    const suspects = listOf(values.length, (i) => i)
      .filter((i) => Math.abs(values[i] - wanted[name][i]) > slack && !isFilm(i));
    if (suspects.length === 0) continue;

    const xi = AROUND[centres.length - 1], each = xi.length ** centres.length;
    const near = centres.map((along) => rowsAt(along, suspects));
    const widths = near.map((along, axis) => along.map(() => 2 * reach[axis]));
    const nearby = pointsIn({ centres: near, widths }, xi).map((along, axis) => {
      const [low, high] = domain[axis];
      return along.map((place) => Math.min(high, Math.max(low, place)));
    });
    const beds = bottom && nearby[0].map((_, k) => bottom[suspects[Math.floor(k / each)]]);
    const around = withSurface(stateAt(stated, { centres: nearby, bottom: beds }))[name];
    const misses = suspects.map((i, k) => {
      const [low, high] = extent(around.subarray(k * each, (k + 1) * each));
      // A polynomial overshoots at a jump. A cell's mean does not, but a peak may lie between samples.
      const margin = slack + (high - low) * (onCells ? 0.25 : 1);
      return Math.max(low - values[i], values[i] - high) - margin || 0;
    });
    const worst = extent(misses)[1], i = suspects[misses.indexOf(worst)];
    if (worst <= 0) continue;
    throw new InputError(
      `the first frame of ${file} is not the case: at ${points.describe(i)} its ` +
        `${WHAT[name] ?? `discharge ${name}`} is ${figure(values[i], 8)}, and the case has ` +
        `${figure(wanted[name][i], 8)}. That is a fault of the description, not of the scheme; ` +
        "check what the program reads, and which column is which",
    );
  }
}
