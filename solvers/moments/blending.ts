/**
 * The share beta of first-order subcell finite volumes in each element. Section 4 cites it from
 * Hennemann et al. (2021); the constants are those with which the authors' code runs it.
 */

import { dot, type Expr, f } from "../../formula/mod.ts";
import type { ItemArray, Kernel, KernelBuilder, Machine } from "../../kernels/mod.ts";
import { modalTransform } from "../../numerics/operators.ts";
import { listOf } from "../../support/lists.ts";
import { roughness } from "../common/scheme/roughness.ts";
import type { Elements } from "./elements.ts";

const SHARPNESS = Math.log(9999), LEAST = 0.001, MOST = 0.5;

/** From the indicator's coefficients in the orthonormal Legendre basis. */
export function shareOf(modes: Expr[]): Expr {
  const threshold = 0.5 * 10 ** (-1.8 * modes.length ** 0.25);
  const excess = f`${roughness(modes.map((mode) => f`${mode}^2`))} - ${threshold}`;
  const beta = f`1 / (1 + exp(${-SHARPNESS / threshold} * ${excess}))`;
  return f`if(${beta} < ${LEAST}, 0, min(${beta}, ${MOST}))`;
}

export interface Blending {
  /** Looks at the state. Run it before a kernel that uses `load`. */
  detect: Kernel;
  /** An element's own share, or half a neighbour's if that is more. */
  load(k: KernelBuilder): Expr;
  /** The share that the rate was last computed with. */
  used: ItemArray;
}

export function blendingOf(machine: Machine, elements: Elements): Blending {
  const { count, n, faces, rule, model } = elements;
  const own = machine.array(count, [1]);
  const neighbours = machine.links(
    count,
    [faces.sides],
    own,
    (element, side) => Math.floor(faces.facing(element, side, 0) / n),
  );
  return {
    detect: machine.kernel("indicator", count, (k) => {
      // The paper names u^3, and the authors' code takes (h u)^3.
      const cubes = listOf(n, (node) => f`${elements.loadWater(k, node)[model.indicator]}^3`);
      k.store(own.at(0), shareOf(modalTransform(rule).map((row) => dot(row, cubes))));
    }),
    load(k) {
      const [[left], [right]] = [0, 1].map((side) => k.gather(own, neighbours.at(side)));
      return f`max(${k.load(own.at(0))}, ${left} / 2, ${right} / 2)`;
    },
    used: machine.array(count, []),
  };
}
