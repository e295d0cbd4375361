/**
 * The volume terms along one line of nodes, times the quadrature weight of each node. The part of
 * the strong form's surface term that holds the element's own flux cancels against the diagonal of
 * D, as in (5.77), so neither appears.
 */

import { dot, type Expr, f, times, ZERO } from "../../formula/mod.ts";
import type { KernelBuilder } from "../../kernels/mod.ts";
import type { Matrix } from "../../numerics/operators.ts";
import { fluxPhysical, type Vector, type Water } from "../common/physics/shallow_water.ts";
import { differenceFluxes, type Line as SplitLine } from "../common/scheme/split_form.ts";
import { fluxVolume } from "./fluxes.ts";
import type { Setup } from "./setup.ts";

type Line = SplitLine<Water>;

/** The source (3.79), with each node's own metric terms. */
function sourceNodal({ W, a }: Line, Q: Matrix, g: number): Expr[][] {
  const b = W.map((node) => node.b);
  return W.map(({ h }, i) => [ZERO, ...times(f`${g} * ${h} * ${dot(Q[i], b)}`, a[i])]);
}

/**
 * Flux differencing, (5.77): the sum over m of 2 Q_im F#(i, m) . {a}, with the bottom's term. All
 * that is symmetric in a pair is computed once.
 */
function volumeSplit(k: KernelBuilder, line: Line, Q: Matrix, setup: Setup): Expr[][] {
  const { a } = line, g = setup.gravity;
  const nodal = setup.variant === "nodal-source";
  const W = nodal ? line.W.map((node) => ({ ...node, b: ZERO })) : line.W;
  const start = nodal ? sourceNodal(line, Q, g) : W.map(() => [ZERO, ZERO, ZERO]);
  const pair = (
    L: Water,
    R: Water,
    A: Vector,
  ): Expr[][] => [fluxVolume(L, R, A, g), fluxVolume(R, L, A, g)];
  return differenceFluxes(k, { W, a }, Q, start, pair);
}

/** The standard DGSEM, (3.76): D applied to the contravariant flux, here in its weak form. */
function volumeStandard(_k: KernelBuilder, line: Line, Q: Matrix, { gravity: g }: Setup): Expr[][] {
  const F = line.W.map((W, m) => fluxPhysical(W, line.a[m], g));
  return sourceNodal(line, Q, g).map((source, i) =>
    source.map((s, c) => f`${s} - ${dot(Q.map((row) => row[i]), F.map((flux) => flux[c]))}`)
  );
}

export const VOLUME_TERMS = { split: volumeSplit, standard: volumeStandard };
