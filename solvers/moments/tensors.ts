/**
 * The coefficients of the moment equations, by Gauss quadrature as in Appendix B. The paper counts
 * moments from 1 and these lists from 0: its A_ijk is A[i - 1][j - 1][k - 1].
 */

import type { Matrix } from "../../numerics/operators.ts";
import { gauss, integrate, legendre } from "../../numerics/quadrature.ts";
import { listOf } from "../../support/lists.ts";
import type { Setup } from "./setup.ts";

export type Tensor = Matrix[];

export interface Tensors {
  /** 2i + 1 */
  r: number[];
  /** (5), or zeros for the SWLME. */
  A: Tensor;
  B: Tensor;
  /** (25) */
  C: Matrix;
}

/** Quadrature leaves under 1e-12 of an integral that vanishes. Any other is above 1e-4. */
const NEGLIGIBLE = 1e-9;

/** The shifted Legendre polynomial (2), which is 1 at the bottom, zeta = 0. */
export function phi(i: number, zeta: number): number {
  return legendre(i, 1 - 2 * zeta)[0];
}

function slopeOfPhi(i: number, zeta: number): number {
  return -2 * legendre(i, 1 - 2 * zeta)[1];
}

/** From 0 to zeta. */
function integralOfPhi(i: number, zeta: number): number {
  return (phi(i - 1, zeta) - phi(i + 1, zeta)) / (2 * (2 * i + 1));
}

/** The integrands are of degree 3N at most. */
export function quadraturePoints(moments: number): number {
  return Math.ceil((3 * moments + 1) / 2);
}

export function tensorsOf(
  { moments: N, model, variant }: Pick<Setup, "moments" | "model" | "variant">,
): Tensors {
  const { abscissae, weights } = gauss(quadraturePoints(N));
  // An exact zero drops out of every expression, and so out of the kernels.
  const overDepth = (integrand: (zeta: number) => number): number => {
    const value = integrate(weights, abscissae.map((xi) => integrand((xi + 1) / 2))) / 2;
    return Math.abs(value) < NEGLIGIBLE ? 0 : value;
  };
  const each = <T>(make: (i: number) => T): T[] => listOf(N, (i) => make(i + 1));
  const tensor = (entry: (i: number, j: number, k: number) => number): Tensor =>
    each((i) => each((j) => each((k) => model === "swlme" ? 0 : entry(i, j, k))));

  const A = (i: number, j: number, k: number): number =>
    (2 * i + 1) * overDepth((z) => phi(i, z) * phi(j, z) * phi(k, z));
  const B = (i: number, j: number, k: number): number =>
    (2 * i + 1) * overDepth((z) => slopeOfPhi(i, z) * integralOfPhi(j, z) * phi(k, z));
  const C = (i: number, j: number): number =>
    (2 * i + 1) * overDepth((z) => slopeOfPhi(i, z) * slopeOfPhi(j, z));

  return {
    r: each((i) => 2 * i + 1),
    // (B.1) holds only for the tensors divided by 2i + 1: see the experiment `identities`.
    A: tensor(variant === "printed-tensor" ? (k, j, i) => -(B(i, j, k) + B(k, j, i)) : A),
    B: tensor(B),
    C: each((i) => each((j) => C(i, j))),
  };
}
