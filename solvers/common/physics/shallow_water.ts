/**
 * The shallow water equations, for the state U = (h, hu, hv) over a bottom b:
 *
 *     h_t + div(h u) = rain
 *     (h u)_t + div(h u (x) u) + grad(g h^2 / 2) = -g h grad b + Coriolis force + friction
 *
 * Equation numbers are those of Wintermeyer's thesis. On a line, v is carried along by the flow.
 */

import { dot, type Expr, f, minus, substitute, type Term, ZERO } from "../../../formula/mod.ts";

export const VELOCITIES = ["u", "v"] as const;

export interface Water {
  h: Expr;
  hu: Expr;
  hv: Expr;
  u: Expr;
  v: Expr;
  b: Expr;
}

/** A direction. Fluxes are linear in it unless they ask for a unit normal. */
export type Vector = readonly Term[];

/** {a}, in the papers' notation. */
export function mean(left: Term, right: Term): Expr {
  return f`(${left} + ${right}) / 2`;
}

/** {a} of each component. */
export function means(left: readonly Term[], right: readonly Term[]): Expr[] {
  return left.map((value, i) => mean(value, right[i]));
}

/** [a]: right minus left, or outside minus inside. */
export function jump(left: Term, right: Term): Expr {
  return f`${right} - ${left}`;
}

export function water([h, hu, hv]: readonly Expr[], b: Expr): Water {
  return { h, hu, hv, u: f`${hu} * (1 / ${h})`, v: f`${hv} * (1 / ${h})`, b };
}

export function conserved({ h, hu, hv }: Water): Expr[] {
  return [h, hu, hv];
}

export function normalVelocity({ u, v }: Water, [nx, ny]: Vector): Expr {
  return f`${nx} * ${u} + ${ny} * ${v}`;
}

/** F . n, with the fluxes (5.85). */
export function fluxPhysical({ h, hu, hv, u, v }: Water, [nx, ny]: Vector, g: Term): Expr[] {
  const q = f`${nx} * ${hu} + ${ny} * ${hv}`;
  const p = f`${g} / 2 * ${h}^2`;
  return [q, f`${q} * ${u} + ${p} * ${nx}`, f`${q} * ${v} + ${p} * ${ny}`];
}

/** The fastest wave along a unit normal. */
export function waveSpeed(W: Water, n: Vector, g: Term): Expr {
  return f`abs(${normalVelocity(W, n)}) + sqrt(${g} * ${W.h})`;
}

/** (lambda / 2) [U], with the larger of the two sides' speeds along a unit normal. */
export function dissipationLaxFriedrichs(L: Water, R: Water, n: Vector, g: Term): Expr[] {
  const lambda = f`max(${waveSpeed(L, n, g)}, ${waveSpeed(R, n, g)})`;
  return minus(conserved(R), conserved(L)).map((dU) => f`${lambda} / 2 * ${dU}`);
}

export function fluxCentral(L: Water, R: Water, n: Vector, g: Term): Expr[] {
  return means(fluxPhysical(L, n, g), fluxPhysical(R, n, g));
}

/** (3.80), taken along the unit normal. */
export function fluxLaxFriedrichs(L: Water, R: Water, n: Vector, g: Term): Expr[] {
  return minus(fluxCentral(L, R, n, g), dissipationLaxFriedrichs(L, R, n, g));
}

/** Total energy density, the entropy of the system: (2.47). */
export function entropy({ h, u, v, b }: Water, g: Term): Expr {
  const kinetic = f`${h} * (${u}^2 + ${v}^2) / 2`;
  const potential = f`${g} * ${h} * (${h} / 2 + ${b})`;
  return f`${kinetic} + ${potential}`;
}

/** (2.48) */
export function entropyVariables({ h, u, v, b }: Water, g: Term): Expr[] {
  return [f`${g} * (${h} + ${b}) - (${u}^2 + ${v}^2) / 2`, u, v];
}

/** Psi . n, from (2.50). */
export function entropyPotential(W: Water, n: Vector, g: Term): Expr {
  return f`${g} / 2 * ${W.h}^2 * ${normalVelocity(W, n)}`;
}

/** The entropy that a flux F takes out of an element through a node with the state L. */
export function entropyLeaving(L: Water, F: Expr[], n: Vector, g: Term): Expr {
  return f`${dot(entropyVariables(L, g), F)} - ${entropyPotential(L, n, g)}`;
}

/** The state beyond a wall: the same depth, and the normal velocity reversed. */
export function reflect([h, hu, hv]: readonly Expr[], [nx, ny]: Vector): Expr[] {
  const q = f`${nx} * ${hu} + ${ny} * ${hv}`;
  return [h, f`${hu} - 2 * ${q} * ${nx}`, f`${hv} - 2 * ${q} * ${ny}`];
}

export function coriolisForce({ hu, hv }: Water, coriolis: Term): Expr[] {
  return [ZERO, f`${coriolis} * ${hv}`, f`-${coriolis} * ${hu}`];
}

export const FRICTION_LAWS = ["linear", "manning", "chezy", "darcy"] as const;
export type FrictionLaw = (typeof FRICTION_LAWS)[number];

export interface Friction {
  law: FrictionLaw;
  /** The rate, Manning's n, Chezy's C, or the Darcy-Weisbach factor f. */
  coefficient: Expr;
}

export interface Forces {
  coriolis: Expr;
  friction?: Friction;
  /** The depth that is added per unit time. It brings no momentum. */
  rain: Expr;
}

/** A setup's forces as formulas in place and time alone: with its bottom for b. */
export function forcesOf(setup: Partial<Forces> & { bottom: Expr }): Forces {
  const { coriolis = ZERO, friction, rain = ZERO, bottom: b } = setup;
  return {
    coriolis,
    friction: friction && { ...friction, coefficient: substitute(friction.coefficient, { b }) },
    rain: substitute(rain, { b }),
  };
}

/** The rate cf in (hu)_t = ... - cf hu. Manning's law is (8.2), with the root over both squares. */
export function frictionRate(
  { h, u, v }: Pick<Water, "h" | "u" | "v">,
  friction: Friction | undefined,
  g: Term,
): Expr {
  if (!friction) return ZERO;
  const { law, coefficient } = friction, speed = f`sqrt(${u}^2 + ${v}^2)`;
  return {
    linear: coefficient,
    manning: f`${g} * ${coefficient}^2 * ${speed} / (${h} * cbrt(${h}))`,
    chezy: f`${g} / ${coefficient}^2 * ${speed} / ${h}`,
    darcy: f`${coefficient} / 8 * ${speed} / ${h}`,
  }[law];
}

export function frictionForce(W: Water, friction: Friction | undefined, g: Term): Expr[] {
  const cf = frictionRate(W, friction, g);
  return [ZERO, f`-${cf} * ${W.hu}`, f`-${cf} * ${W.hv}`];
}
