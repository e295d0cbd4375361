/** One look at the state: how far each variable has moved, and its integral. This is the host's. */

import type { Columns } from "../../../numerics/mesh/mesh.ts";
import { integrate } from "../../../numerics/quadrature.ts";
import { doublesOf } from "../../../support/lists.ts";

export interface Look {
  /** The largest distance from the start; NaN if any is. */
  moved(name: string): number;
  integral(name: string): number;
  /** The integral of |h|. */
  volume(): number;
  /** Enough of every variable to find the scales from, if less than all of it is. */
  sizes?(): Columns | undefined;
}

function largestDistance(now: Float64Array, then: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < now.length; i++) {
    const distance = Math.abs(now[i] - then[i]);
    if (!(distance <= largest) && largest === largest) largest = distance;
  }
  return largest;
}

export function lookAt(variables: Columns, start: Columns, weights: Float64Array): Look {
  return {
    moved: (name) => largestDistance(variables[name], start[name]),
    integral: (name) => integrate(weights, variables[name]),
    volume: () => integrate(weights, doublesOf(weights.length, (i) => Math.abs(variables.h[i]))),
  };
}
