/**
 * The volume terms along one line of nodes, times the quadrature weight of each node. The part of
 * the strong form's surface term that holds the element's own flux cancels against the diagonal of
 * D, as in (5.77), so neither appears.
 */

import { dot, type Expr, f, minus, plus, times, ZERO } from "../../formula/mod.ts";
import type { KernelBuilder } from "../../kernels/mod.ts";
import type { Matrix } from "../../numerics/operators.ts";
import { fluxPhysical, means, type Vector, type Water } from "../common/physics/shallow_water.ts";
import { fluxVolume } from "./fluxes.ts";
import type { Setup } from "./setup.ts";

/** The nodes of a line, and the metric vector of its direction at each. */
export interface Line {
  W: Water[];
  a: Vector[];
}

/** The source (3.79), with each node's own metric terms. */
function sourceNodal({ W, a }: Line, Q: Matrix, g: number): Expr[][] {
  const b = W.map((node) => node.b);
  return W.map(({ h }, i) => [ZERO, ...times(f`${g} * ${h} * ${dot(Q[i], b)}`, a[i])]);
}

/**
 * Flux differencing, (5.77): the sum over m of 2 Q_im F#(i, m) . {a}, with the bottom's term. Since
 * Q_mi = -Q_im, each pair is visited once, and all that is symmetric in it is computed once.
 */
function volumeSplit(k: KernelBuilder, line: Line, Q: Matrix, setup: Setup): Expr[][] {
  const { a } = line, g = setup.gravity;
  const nodal = setup.variant === "nodal-source";
  const W = nodal ? line.W.map((node) => ({ ...node, b: ZERO })) : line.W;
  const totals = nodal ? sourceNodal(line, Q, g) : W.map(() => [ZERO, ZERO, ZERO]);
  for (let i = 0; i < W.length; i++) {
    for (let m = i + 1; m < W.length; m++) {
      const A = times(2 * Q[i][m], means(a[i], a[m]));
      totals[i] = plus(totals[i], fluxVolume(W[i], W[m], A, g));
      totals[m] = minus(totals[m], fluxVolume(W[m], W[i], A, g));
      k.compute([...totals[i], ...totals[m]]);
    }
  }
  return totals;
}

/** The standard DGSEM, (3.76): D applied to the contravariant flux, here in its weak form. */
function volumeStandard(_k: KernelBuilder, line: Line, Q: Matrix, { gravity: g }: Setup): Expr[][] {
  const F = line.W.map((W, m) => fluxPhysical(W, line.a[m], g));
  return sourceNodal(line, Q, g).map((source, i) =>
    source.map((s, c) => f`${s} - ${dot(Q.map((row) => row[i]), F.map((flux) => flux[c]))}`)
  );
}

export const VOLUME_TERMS = { split: volumeSplit, standard: volumeStandard };
