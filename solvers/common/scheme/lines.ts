/** The lines of nodes in an element, along which tensor-product operators act. */

import { type Index, type KernelBuilder, stride } from "../../../kernels/mod.ts";
import type { Points } from "../../../numerics/points.ts";
import { listOf } from "../../../support/lists.ts";

/** The n nodes of line j, which runs along xi for axis 0 and along eta for axis 1. */
export function lineOf(n: number, axis: number, j: Index): Index[] {
  return listOf(n, (i) => axis === 0 ? stride(j, n, i) : stride(j, 1, i * n));
}

/** Loops over every line of an element, those along xi first. */
export function eachLine(
  k: KernelBuilder,
  { mesh, abscissae: { length: n }, perElement }: Points,
  visit: (line: Index[], axis: number, j: Index) => void,
): void {
  for (let axis = 0; axis < mesh.dimension; axis++) {
    k.loop(perElement / n, (j) => visit(lineOf(n, axis, j), axis, j));
  }
}
