/** The numerical fluxes of Theorem 3 and Remark 3. L and R are the traces left and right of a face. */

import { dot, type Expr, f, minus, plus, type Term, times } from "../../formula/mod.ts";
import type { Modes, Products } from "./equations.ts";
import type { Setup } from "./setup.ts";

export interface Trace {
  h: Modes;
  w: Modes;
  u: Modes;
}

/** All that (3.3) and (3.4) have at a face, for one of the two cells. */
export interface FaceTerms {
  mass: Modes;
  momentum: Modes;
}

/** {a} of (3.2). */
export function mean(left: Modes, right: Modes): Modes {
  return times(1 / 2, plus(left, right));
}

/** [a] of (3.2). */
export function jump(left: Modes, right: Modes): Modes {
  return minus(right, left);
}

/** alpha_1, which the paper leaves open. */
export function alphaOf({ flux, alpha1 }: Setup, speed: () => Expr): Term {
  return flux === "ec" ? 0 : alpha1 ?? speed();
}

/** (3.11), which is (3.10) where alpha1 = 0; with `alpha2`, (3.28). Lax-Friedrichs damps h for w. */
export function fluxNumerical(
  products: Products,
  L: Trace,
  R: Trace,
  alpha1: Term,
  { flux, alpha2 }: Setup,
): { fq: Modes; fqu: Modes } {
  const [wL, wR] = flux === "es" ? [L.w, R.w] : [L.h, R.h];
  const [huL, huR, wuL, wuR] = products([L.h, L.u], [R.h, R.u], [wL, L.u], [wR, R.u]);
  const m = mean(huL, huR), [mu] = products([m, mean(L.u, R.u)]);
  const adaptive = alpha2 === undefined ? 0 : f`abs(${alpha2} - ${alpha1}) / 2`;
  return {
    fq: minus(m, times(f`${alpha1} / 2`, jump(wL, wR))),
    fqu: minus(mu, plus(times(f`${alpha1} / 2`, jump(wuL, wuR)), times(adaptive, jump(L.u, R.u)))),
  };
}

/** For the cell on the left and for that on the right: fq, and fqu - fq * u / 2 +- g [w] * h / 2. */
export function faceTerms(
  products: Products,
  L: Trace,
  R: Trace,
  alpha1: Term,
  setup: Setup,
): FaceTerms[] {
  const { fq, fqu } = fluxNumerical(products, L, R, alpha1, setup);
  const step = times(setup.gravity, jump(L.w, R.w));
  const [skewL, skewR, pushL, pushR] = products([fq, L.u], [fq, R.u], [step, L.h], [step, R.h]);
  return [minus(skewL, pushL), plus(skewR, pushR)].map((own) => ({
    mass: fq,
    momentum: minus(fqu, times(1 / 2, own)),
  }));
}

/** The energy that these terms carry to the right, as the cell with this trace sees it: (4.11). */
export function entropyFlux({ mass, momentum }: FaceTerms, { w, u }: Trace, g: number): Expr {
  return f`${g} * ${dot(mass, w)} + ${dot(momentum, u)}`;
}
