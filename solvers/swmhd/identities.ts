/** The identities on which the lemmas and theorems of Section 3 rest, for the fluxes of one run. */

import {
  derivative,
  dot,
  type Expr,
  f,
  minus,
  substitute,
  variable,
  ZERO,
} from "../../formula/mod.ts";
import { listOf, named } from "../../support/lists.ts";
import { jump } from "../common/physics/shallow_water.ts";
import { type Identity, RandomStates } from "../common/scheme/identities.ts";
import {
  cholesky,
  conserved,
  entropy,
  entropyVariables,
  type Fluid,
  fluid,
  fluxPhysical,
  waveSpeed,
} from "./equations.ts";
import {
  dissipation,
  entropyFlux,
  entropyFluxAt,
  type Face,
  fluxConservative,
  fluxLaxFriedrichs,
  fluxTwoPoint,
  termsAt,
} from "./fluxes.ts";
import type { Setup } from "./setup.ts";

/** The entries of (dV/dU) R R^T - I, with the derivative taken symbolically. */
function choleskyResiduals(W: Fluid, g: number): Expr[] {
  const names = listOf(5, (i) => `conserved${i}`), R = cholesky(W, g);
  return entropyVariables(fluid(names.map(variable), W.b), g).flatMap((V, i) => {
    const row = names.map((name) => substitute(derivative(V, name), named(names, conserved(W))));
    return R.map((Rj, j) => f`${dot(row, R.map((Rl) => dot(Rl, Rj)))} - ${Number(i === j)}`);
  });
}

/** Seven points without a field, on which {h} {u} and u^2 / 2 + g (h + b) are constant: Remark 3.5. */
function movingEquilibrium(line: Fluid[], g: number): Fluid[] {
  const m = line[0].v, p = line[1].v;
  let u = line[0].u;
  return line.map(({ h }, j) => {
    if (j > 0) u = f`4 * ${m} / (${line[j - 1].h} + ${h}) - ${u}`;
    return { h, u, v: ZERO, B1: ZERO, B2: ZERO, b: f`(${p} - ${u}^2 / 2) / ${g} - ${h}` };
  });
}

export function identitiesOf(setup: Setup): Record<string, Identity> {
  const g = setup.gravity;
  const random = new RandomStates();
  const line = listOf(7, (): Fluid => {
    const [u, v, B1, B2] = listOf(4, () => random.between(-3, 3));
    return { h: random.between(0.1, 4), u, v, B1, B2, b: random.between(-2, 2) };
  });
  const stencil = line.slice(0, 6), [, , L, R] = line;
  const [flatL, flatR] = [L, R].map((W) => ({ ...W, b: ZERO }));
  const lake = line.map(({ h }) => fluid([h, ZERO, ZERO, ZERO, ZERO], f`${L.b} - ${h}`));

  /** The left side of (3.12): the entropy made between two points. */
  const production = (L: Fluid, R: Fluid, face: Face): Expr =>
    jump(entropyFluxAt(L, face, setup), entropyFluxAt(R, face, setup));
  /** The right face less the left one, at the middle one of seven points. */
  const across = (W: Fluid[], of: (stencil: Fluid[]) => Expr[]): Expr[] =>
    minus(of(W.slice(1)), of(W.slice(0, 6)));
  /** -dx dU/dt there, for the scheme (3.9). */
  const residual = (W: Fluid[]): Expr[] =>
    termsAt(W[3], across(W, (points) => fluxConservative(points, setup)), setup);

  const [outflow] = across(line, (W) => [entropyFlux(W, fluxConservative(W, setup), setup)]);
  const lost = dot(entropyVariables(line[3], g), residual(line));
  const jumpV = minus(entropyVariables(R, g), entropyVariables(L, g));
  const lowFlux = fluxLaxFriedrichs(flatL, flatR, setup);
  const drained = f`${lowFlux[0]} / max(${waveSpeed(L, g)}, ${waveSpeed(R, g)})`;
  const condition = "[V] . F - [psi] + [Phi] {hB1} - g [h b u] + g [h u] {b}";

  return {
    "entropy-variables": random.gradient(
      "V = d entropy / dU",
      conserved(L),
      (U) => entropy(fluid(U, L.b), g),
      entropyVariables(L, g),
    ),
    "cholesky": random.vanish("R R^T = dU/dV", choleskyResiduals(L, g)),
    "consistency": random.vanish(
      "F(W, ..., W) = F(W) for the fluxes (3.8) and (3.17)",
      [fluxConservative(stencil.map(() => L), setup), fluxLaxFriedrichs(L, L, setup)]
        .flatMap((F) => minus(fluxPhysical(L, g), F)),
    ),
    "two-point-conserves-entropy": random.vanish(`${condition} = 0 for the flux (3.6)`, [
      production(L, R, fluxTwoPoint(L, R, setup)),
    ]),
    "scheme-conserves-entropy": random.vanish("V . dU/dt + [q] / dx = 0 for the scheme (3.9)", [
      f`${outflow} - ${lost}`,
    ]),
    "weno-dissipates-entropy": random.nonPositive("-[V] . R S <<w>> <= 0", [
      f`-${dot(jumpV, dissipation(stencil, setup))}`,
    ]),
    "lax-friedrichs-dissipates-entropy": random.nonPositive(
      `${condition} <= 0 for the flux (3.17) over a flat bottom`,
      [production(flatL, flatR, lowFlux)],
    ),
    "lax-friedrichs-keeps-depth": random.nonPositive(
      "-h(LF) <= 0 for both trial depths of Lemma 3.5, at a CFL number of 1/2",
      [f`${drained} - ${L.h}`, f`-${drained} - ${R.h}`],
    ),
    "lake-at-rest": random.vanish(
      "dU/dt = 0 for a lake at rest, without the dissipation",
      residual(lake),
    ),
    "moving-equilibrium": random.vanish(
      "dU/dt = 0 for the equilibrium of Remark 3.5, without the dissipation",
      residual(movingEquilibrium(line, g)),
    ),
  };
}
