/** The fluxes at an interface, along its outward unit normal. L is inside and R outside. */

import { dot, type Expr, f, minus, times, ZERO } from "../../formula/mod.ts";
import {
  dissipationLaxFriedrichs,
  entropyVariables,
  fluxCentral,
  mean,
  means,
  normalVelocity,
  type Vector,
  type Water,
  waveSpeed,
} from "../common/physics/shallow_water.ts";
import { entropyFlux, inverseHessian } from "./equations.ts";
import type { Setup } from "./setup.ts";

/** d, which (29) adds to the mean flux. It must be subtracted to damp. */
export function dissipation(L: Water, R: Water, n: Vector, { flux, gravity: g }: Setup): Expr[] {
  if (flux === "lax-friedrichs") return dissipationLaxFriedrichs(L, R, n, g);
  if (flux === "ec") return [ZERO, ZERO, ZERO];
  const middle = { h: mean(L.h, R.h), u: mean(L.u, R.u), v: mean(L.v, R.v) };
  return times(
    f`max(${waveSpeed(L, n, g)}, ${waveSpeed(R, n, g)}) / 2`,
    inverseHessian(middle, minus(entropyVariables(R, g), entropyVariables(L, g)), g),
  );
}

/** A mean flux that makes no entropy: Fjordholm, Mishra and Tadmor (2011). */
function conservative(L: Water, R: Water, n: Vector, g: number): Expr[] {
  const q = f`${mean(L.h, R.h)} * ${mean(normalVelocity(L, n), normalVelocity(R, n))}`;
  const p = f`${g} / 4 * (${L.h}^2 + ${R.h}^2)`;
  return [q, ...[mean(L.u, R.u), mean(L.v, R.v)].map((u, i) => f`${q} * ${u} + ${p} * ${n[i]}`)];
}

/** (29) with alpha = 1/2. The paper does not name its flux. */
export function fluxInterface(L: Water, R: Water, n: Vector, setup: Setup): Expr[] {
  const central = setup.flux === "lax-friedrichs" ? fluxCentral : conservative;
  return minus(central(L, R, n, setup.gravity), dissipation(L, R, n, setup));
}

/**
 * (64) with lambda = 1/2, less the entropy {W} . d that the dissipation carries. Without that term the
 * numerator of (58) is linear in the jumps and its denominator quadratic, and runs break down at once:
 * see the experiment `printed-correction`. With the element's own W in place of {W}, the two sides
 * differ by [W] . d >= 0, and the correction leaves that dissipation in place.
 */
export function entropyFluxInterface(
  L: Water,
  R: Water,
  n: Vector,
  setup: Setup,
  dissipative = setup.dissipative,
): Expr {
  const g = setup.gravity, central = mean(entropyFlux(L, n, g), entropyFlux(R, n, g));
  if (setup.variant === "printed-entropy-flux") return central;
  const [wL, wR] = [entropyVariables(L, g), entropyVariables(R, g)];
  const w = dissipative ? wL : means(wL, wR);
  return f`${central} - ${dot(w, dissipation(L, R, n, setup))}`;
}
