/** The two-point flux and the fluctuations of Careaga et al., section 3. L is left and R right. */

import { dot, type Expr, f, minus, plus, times } from "../../formula/mod.ts";
import { jump, mean, means } from "../common/physics/shallow_water.ts";
import {
  conserved,
  contract,
  entropyFlux,
  entropyVariables,
  fluxPhysical,
  type Model,
  nonconservative,
  overR,
  type Water,
  waveSpeed,
} from "./equations.ts";

/** A state with its flux f(U), which a kernel computes once for each node. */
export interface Node extends Water {
  flux: Expr[];
}

/** What a jump sends to its left, and what to its right. */
export type Fluctuations = [Dminus: Expr[], Dplus: Expr[]];

export function withFlux(W: Water, model: Model): Node {
  return { ...W, flux: fluxPhysical(W, model) };
}

/** The entropy conservative flux (46): the sum of (43) and the two parts of (45). */
export function fluxConservative(L: Water, R: Water, model: Model): Expr[] {
  const [hu, u] = [mean(L.hu, R.hu), mean(L.u, R.u)];
  const [ha, a] = [means(L.ha, R.ha), means(L.a, R.a)];
  const linear = a.map((ai, i) => f`${hu} * ${ai} + ${ha[i]} * ${u}`);
  return [
    hu,
    f`${hu} * ${u} + ${dot(ha, overR(a, model))}`,
    ...plus(linear, contract(model.A, ha, a)),
  ];
}

/** (34) with the flux (46). As printed, (36) is D- alone: see the experiment `two-states`. */
export function fluctuationsConservative(L: Node, R: Node, model: Model): Fluctuations {
  const flux = fluxConservative(L, R, model);
  const surface = jump(f`${L.h} + ${L.b}`, f`${R.h} + ${R.b}`);
  const product = (W: Water): Expr[] =>
    nonconservative(W, f`${surface} / 2`, times(1 / 2, minus(R.ha, L.ha)), model);
  const Dminus = plus(minus(flux, L.flux), product(L));
  const Dplus = plus(minus(R.flux, flux), product(R));
  return [Dminus, model.variant === "printed-fluctuation" ? Dminus : Dplus];
}

/**
 * H [w] of (50), with H = ({y} {y}^T + diag {z}) / g. The first entry of z is 0 where the paper
 * prints 1: only then is H [w] = [U] over a flat bottom. See the experiment `identities`.
 */
export function jumpThroughEntropy(L: Water, R: Water, model: Model): Expr[] {
  const { gravity: g, r, variant } = model;
  const dw = minus(entropyVariables(R, model), entropyVariables(L, model));
  const y = [1, mean(L.u, R.u), ...means(L.a, R.a)];
  const zOverG = [variant === "printed-hessian" ? 1 / g : 0, ...times(mean(L.h, R.h), [1, ...r])];
  return plus(times(f`${dot(y, dw)} * ${1 / g}`, y), zOverG.map((z, i) => f`${z} * ${dw[i]}`));
}

/**
 * The fluctuations between elements and between subcells: (50), or as `flux` says. With
 * `lax-friedrichs` they damp [U], as the scheme that section 4.4 shows not to be well-balanced.
 */
export function fluctuationsInterface(L: Node, R: Node, model: Model): Fluctuations {
  const [Dminus, Dplus] = fluctuationsConservative(L, R, model);
  if (model.flux === "ec") return [Dminus, Dplus];
  const lambda = f`max(${waveSpeed(L, model)}, ${waveSpeed(R, model)})`;
  const damped = model.flux === "es"
    ? jumpThroughEntropy(L, R, model)
    : minus(conserved(R), conserved(L));
  const dissipation = times(f`${lambda} / 2`, damped);
  return [minus(Dminus, dissipation), plus(Dplus, dissipation)];
}

/**
 * The entropy that leaves the left state, and that which enters the right one. Condition (35) says
 * that they are equal.
 */
export function entropyFluxes(
  L: Water,
  R: Water,
  [Dminus, Dplus]: Fluctuations,
  model: Model,
): [Expr, Expr] {
  return [
    f`${entropyFlux(L, model)} + ${dot(entropyVariables(L, model), Dminus)}`,
    f`${entropyFlux(R, model)} - ${dot(entropyVariables(R, model), Dplus)}`,
  ];
}
