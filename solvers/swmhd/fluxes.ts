/** The numerical fluxes of Duan and Tang, Section 3, along x. */

import { dot, type Expr, f, minus, plus, times, ZERO } from "../../formula/mod.ts";
import { listOf } from "../../support/lists.ts";
import { jump, mean } from "../common/physics/shallow_water.ts";
import {
  cholesky,
  conserved,
  entropyPotential,
  entropyVariables,
  type Fluid,
  fluxPhysical,
  nonconservative,
  waveSpeed,
} from "./equations.ts";
import type { Setup } from "./setup.ts";
import { reconstructedJump } from "./weno.ts";

/** The points i - 2, ..., i + 3 about the face i + 1/2. */
export type Stencil = Fluid[];

/** All that the scheme needs at a face: the five fluxes, then the values of hB1 and of b. */
export type Face = Expr[];

/** alpha_r^p of (3.8), by the order 2p. */
const COMBINATIONS: Record<number, number[]> = {
  2: [1],
  4: [4 / 3, -1 / 6],
  6: [3 / 2, -3 / 10, 1 / 30],
};

/** A jump of w below this part of its scale, sqrt(h) alpha, is round-off and has no sign. */
const NEGLIGIBLE = { double: 1e-13, single: 2e-6 };

/** F + Psi hB1 + G1 b: a face as it enters (3.2) at the point W. It is linear in the face. */
export function termsAt(W: Fluid, face: Face, { gravity: g, variant }: Setup): Expr[] {
  const hB1 = variant === "no-janhunen" ? ZERO : face[5];
  return plus(nonconservative(W, hB1, face[6], g), face);
}

function meanState(L: Fluid, R: Fluid): Fluid & { hB1: Expr } {
  const of = (name: keyof Fluid): Expr => mean(L[name], R[name]);
  const hB1 = mean(f`${L.h} * ${L.B1}`, f`${R.h} * ${R.B1}`);
  return { h: of("h"), u: of("u"), v: of("v"), B1: of("B1"), B2: of("B2"), b: of("b"), hB1 };
}

/** The entropy conservative two-point flux (3.6), in which {hb} - {h} {b} = [h] [b] / 4. */
export function fluxTwoPoint(L: Fluid, R: Fluid, { gravity: g, variant }: Setup): Face {
  const { h, u, v, B1, B2, b, hB1 } = meanState(L, R);
  const m = f`${h} * ${u}`;
  const pressure = f`${g} / 2 * ${mean(f`${L.h}^2`, f`${R.h}^2`)}`;
  const bottom = variant === "no-bottom-product"
    ? 0
    : f`${g} / 4 * ${jump(L.h, R.h)} * ${jump(L.b, R.b)}`;
  return [
    m,
    f`${m} * ${u} + ${pressure} - ${hB1} * ${B1} + ${bottom}`,
    f`${m} * ${v} - ${hB1} * ${B2}`,
    f`${m} * ${B1} - ${hB1} * ${u}`,
    f`${m} * ${B2} - ${hB1} * ${v}`,
    hB1,
    b,
  ];
}

/** (3.8): the combination of order 2p of any two-point quantity. */
function combine(W: Stencil, order: number, twoPoint: (L: Fluid, R: Fluid) => Expr[]): Expr[] {
  return COMBINATIONS[order].map((alpha, index) => {
    const r = index + 1;
    return times(alpha, listOf(r, (s) => twoPoint(W[2 - s], W[2 - s + r])).reduce(plus));
  }).reduce(plus);
}

/** The entropy conservative flux (3.8), with the values of hB1 and b that match it in (3.9). */
export function fluxConservative(W: Stencil, setup: Setup): Face {
  return combine(W, setup.order, (L, R) => fluxTwoPoint(L, R, setup));
}

/**
 * (alpha / 2) R S <<w>> of (3.15), with w = R^T V, and alpha and R at the mean state.
 *
 * The text has S R and w = R V, but the proof of Theorem 3.4 and Table 5.1 need these forms: see the
 * experiment `printed-dissipation`.
 */
export function dissipation(W: Stencil, { gravity: g, variant, single, weno }: Setup): Expr[] {
  const middle = meanState(W[2], W[3]);
  const [alpha, R] = [waveSpeed(middle, g), cholesky(middle, g)];
  const V = W.map((point) =>
    entropyVariables(variant === "no-bottom-in-dissipation" ? { ...point, b: ZERO } : point, g)
  );
  const scaling = variant === "untransposed" ? R : R.map((_, l) => R.map((row) => row[l]));
  const w = scaling.map((row) => V.map((Vj) => dot(row, Vj)));
  const jumps = w.map((values) => reconstructedJump(values, single, weno));

  const negligible = NEGLIGIBLE[single ? "single" : "double"];
  const least = variant === "unguarded-switch" ? 0 : f`${negligible} * ${R[1][1]} * ${alpha}`;
  const S = (values: Expr[]): Expr[] =>
    values.map((value, l) => {
      const plain = jump(w[l][2], w[l][3]);
      return f`if(${jumps[l]} * ${plain} > 0 and abs(${plain}) > ${least}, ${value}, 0)`;
    });
  const timesR = (values: Expr[]): Expr[] => R.map((row) => dot(row, values));
  return times(f`${alpha} / 2`, variant === "switch-outside" ? S(timesR(jumps)) : timesR(S(jumps)));
}

/** (3.17), with the values of hB1 and b of (3.2). */
export function fluxLaxFriedrichs(L: Fluid, R: Fluid, { gravity: g, variant }: Setup): Face {
  const speed = (W: Fluid): Expr =>
    waveSpeed(variant === "gravity-speed" ? { ...W, B1: ZERO } : W, g);
  const alpha = f`max(${speed(L)}, ${speed(R)})`;
  const central = times(1 / 2, plus(fluxPhysical(L, g), fluxPhysical(R, g)));
  const { hB1, b } = meanState(L, R);
  return [...minus(central, times(f`${alpha} / 2`, minus(conserved(R), conserved(L)))), hB1, b];
}

/** The flux that the setup asks for. */
export function fluxNumerical(W: Stencil, setup: Setup): Face {
  if (setup.flux === "lax-friedrichs") return fluxLaxFriedrichs(W[2], W[3], setup);
  const ec = fluxConservative(W, setup);
  return setup.flux === "ec" ? ec : minus(ec, [...dissipation(W, setup), ZERO, ZERO]);
}

/** V . F + Phi hB1 + g h u b - (psi_1 + g h b u). Its jump is (3.4), and its mean is (3.5). */
export function entropyFluxAt(W: Fluid, face: Face, setup: Setup): Expr {
  const g = setup.gravity;
  return f`${dot(entropyVariables(W, g), termsAt(W, face, setup))} - ${entropyPotential(W, g)}`;
}

/** The numerical entropy flux of Theorem 3.4, for a face that is (3.8) plus any dissipation. */
export function entropyFlux(W: Stencil, face: Face, setup: Setup): Expr {
  const g = setup.gravity, order = setup.flux === "lax-friedrichs" ? 2 : setup.order;
  const [conservative] = combine(W, order, (L, R) => {
    const F = fluxTwoPoint(L, R, setup);
    return [mean(entropyFluxAt(L, F, setup), entropyFluxAt(R, F, setup))];
  });
  const added = minus(face, fluxConservative(W, { ...setup, order }));
  const [left, right] = [W[2], W[3]].map((point) =>
    dot(entropyVariables(point, g), termsAt(point, added, setup))
  );
  return f`${conservative} + ${mean(left, right)}`;
}
