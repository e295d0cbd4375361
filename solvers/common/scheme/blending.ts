/**
 * The share of first-order finite volumes on the subcells that an element blends into its rate:
 * Hennemann et al. (2021), with the constants of Trixi.jl.
 */

import { type Expr, f } from "../../../formula/mod.ts";
import type { Kernel, KernelBuilder, Machine } from "../../../kernels/mod.ts";
import type { Points } from "../../../numerics/points.ts";
import { doublesOf, listOf } from "../../../support/lists.ts";
import type { Faces } from "./faces.ts";
import { roughness } from "./roughness.ts";

const SHARPNESS = Math.log(9999), LEAST = 0.001, MOST = 0.5;

/** From the energy of an indicator's orthonormal Legendre modes of each degree. */
export function shareOf(energies: Expr[]): Expr {
  const threshold = 0.5 * 10 ** (-1.8 * energies.length ** 0.25);
  const excess = f`${roughness(energies)} - ${threshold}`;
  const share = f`1 / (1 + exp(${-SHARPNESS / threshold} * ${excess}))`;
  return f`if(${share} < ${LEAST}, 0, min(${share}, ${MOST}))`;
}

export interface Blending {
  /** Looks at the state. Run it before a kernel that uses `load`. */
  detect: Kernel;
  /** An element's own share, or half a neighbour's if that is more. */
  load(k: KernelBuilder): Expr;
  /** At each point, the share that was last loaded. The arrays must be readable. */
  read(): Float64Array;
}

/** Unless it `spreads`, an element has its own share alone. */
export function blendingOf(
  machine: Machine,
  { points, faces }: { points: Points; faces: Faces },
  ownShare: (k: KernelBuilder) => Expr,
  spreads = true,
): Blending {
  const { mesh: { elements }, perElement } = points;
  const own = machine.array(elements, [1]), used = machine.array(elements, []);
  const neighbours = faces.linksToElements(own);
  return {
    detect: machine.kernel("indicator", elements, (k) => k.store(own.at(0), ownShare(k))),
    load(k) {
      const share = listOf(
        spreads ? faces.sides : 0,
        (side) => k.gather(own, neighbours.at(side))[0],
      )
        .reduce((most, other) => f`max(${most}, ${other} / 2)`, k.load(own.at(0)));
      k.store(used.at(), share);
      return share;
    },
    read() {
      const shares = used.read();
      return doublesOf(points.count, (i) => shares[Math.floor(i / perElement)]);
    },
  };
}
