/**
 * The shallow water moment equations (3), for the state U = (h, h u, h a_1, ..., h a_N) over a bottom b:
 *
 *     h_t + (h u)_x = rain
 *     (h u)_t + (h u^2 + Psi)_x + g h (h + b)_x = friction
 *     (h a_i)_t + (2 h u a_i + h A_ijk a_j a_k)_x - u (h a_i)_x + B_ijk a_k (h a_j)_x = friction
 *
 * That is U_t + f(U)_x + B(U) U_x = S of (30), with the pressure in B(U). The SWLME (6) have
 * A_ijk = B_ijk = 0. Equation numbers are those of Careaga et al., whose u_m and alpha are u and a.
 */

import {
  derivative,
  dot,
  type Expr,
  f,
  minus,
  plus,
  sum,
  type Term,
  times,
  ZERO,
} from "../../formula/mod.ts";
import type { Medium } from "../common/physics/open_boundary.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import { type Forces, forcesOf, frictionRate as bedRate } from "../common/physics/shallow_water.ts";
import type { Friction, Setup } from "./setup.ts";
import { type Tensor, type Tensors, tensorsOf } from "./tensors.ts";

/** A setup with its coefficients. */
export type Model = Setup & Tensors;

export function modelOf(setup: Setup): Model {
  return { ...setup, ...tensorsOf(setup) };
}

export interface Water {
  h: Expr;
  hu: Expr;
  ha: Expr[];
  u: Expr;
  a: Expr[];
  b: Expr;
}

export function water([h, hu, ...ha]: readonly Expr[], b: Expr): Water {
  const [u, ...a] = times(f`1 / ${h}`, [hu, ...ha]);
  return { h, hu, ha, u, a, b };
}

export function conserved({ h, hu, ha }: Water): Expr[] {
  return [h, hu, ...ha];
}

/** For each i, the sum of T_ijk x_j y_k. */
export function contract(T: Tensor, x: readonly Term[], y: readonly Term[]): Expr[] {
  return T.map((Ti) => dot(x, Ti.map((Tij) => dot(Tij, y))));
}

/** x_i / (2i + 1) */
export function overR(x: readonly Term[], { r }: Model): Expr[] {
  return x.map((xi, i) => f`${xi} * ${1 / r[i]}`);
}

/** The sum of a_i^2 / (2i + 1): the variance of the velocity over the depth, and Psi / h of (4). */
function variance({ a }: Water, model: Model): Expr {
  return dot(a, overR(a, model));
}

/** f(U) of (30). */
export function fluxPhysical({ hu, ha, u, a }: Water, model: Model): Expr[] {
  const Psi = dot(ha, overR(a, model));
  const linear = a.map((ai, i) => f`${hu} * ${ai} + ${ha[i]} * ${u}`);
  return [hu, f`${hu} * ${u} + ${Psi}`, ...plus(linear, contract(model.A, ha, a))];
}

/** B(U) of (30) times a change of the state, of which it sees that of h + b and those of h a. */
export function nonconservative(
  { h, u, a }: Water,
  dSurface: Term,
  dha: readonly Term[],
  { gravity: g, B }: Model,
): Expr[] {
  return [ZERO, f`${g} * ${h} * ${dSurface}`, ...minus(contract(B, dha, a), times(u, dha))];
}

/** f(U)_x + B(U) U_x, for any derivative `slope`. */
export function transport(W: Water, slope: (of: Expr) => Expr, model: Model): Expr[] {
  const product = nonconservative(W, slope(f`${W.h} + ${W.b}`), W.ha.map(slope), model);
  return plus(fluxPhysical(W, model).map(slope), product);
}

/** The root in (7). The authors' code leaves the moments unsquared, and Table 1 was made with it. */
export function celerity(W: Water, model: Model): Expr {
  const moments = model.speed === "unsquared" ? sum(overR(W.a, model)) : variance(W, model);
  return f`sqrt(${model.gravity} * ${W.h} + 3 * ${moments})`;
}

/** The largest eigenvalue (7) of the SWLME in magnitude. For the SWME it is an estimate. */
export function waveSpeed(W: Water, model: Model): Expr {
  return f`abs(${W.u}) + ${celerity(W, model)}`;
}

/** Total energy density, the entropy of the system: (20). */
export function entropy(W: Water, model: Model): Expr {
  const { h, u, b } = W;
  const kinetic = f`${h} * (${u}^2 + ${variance(W, model)}) / 2`;
  const potential = f`${model.gravity} * ${h} * (${h} / 2 + ${b})`;
  return f`${kinetic} + ${potential}`;
}

/** (21), whose last term as printed divides by 2i + 1 twice: see the experiment `identities`. */
export function entropyFlux(W: Water, model: Model): Expr {
  const { h, hu, ha, u, a, b } = W, { gravity: g, A, B, variant } = model;
  const linear = f`${hu} * ((${u}^2 + 3 * ${variance(W, model)}) / 2 + ${g} * (${h} + ${b}))`;
  const weighted = overR(variant === "printed-entropy-flux" ? overR(a, model) : a, model);
  return f`${linear} + ${dot(weighted, plus(contract(A, ha, a), contract(B, ha, a)))}`;
}

/** (23) */
export function entropyVariables(W: Water, model: Model): Expr[] {
  const { h, u, a, b } = W;
  const first = f`${model.gravity} * (${h} + ${b}) - (${u}^2 + ${variance(W, model)}) / 2`;
  return [first, u, ...overR(a, model)];
}

/** The state beyond a wall: the same depth, and the velocity reversed at every height. */
export function reflect([h, ...momenta]: readonly Expr[]): Expr[] {
  return [h, ...times(-1, momenta)];
}

/** (1) at zeta = 0. */
function bottomVelocity({ u, a }: Water): Expr {
  return sum([u, ...a]);
}

/** The bottom's stress over its velocity: nu / lambda in (24), and its counterpart in (28). */
function drag(W: Water, { friction, gravity: g }: Model, u = bottomVelocity(W)): Expr {
  if (!friction) return ZERO;
  if ("slip_length" in friction) return f`${friction.viscosity} / ${friction.slip_length}`;
  const { density: rho, law, coefficient: n } = friction;
  if (law === "manning") return f`${rho} * ${g} * ${n}^2 * abs(${u}) / cbrt(${W.h})`;
  return f`${rho} * ${W.h} * ${bedRate({ h: W.h, u, v: ZERO }, friction, g)}`;
}

/** The friction and the rain of a model, as those of the shallow water equations. */
export function bedForces({ friction, rain, bottom }: Model): Partial<Forces> & { bottom: Expr } {
  return { friction: friction && "law" in friction ? friction : undefined, rain, bottom };
}

/** The model with the coefficient of friction that holds at some place. */
export function locally(model: Model, { friction }: Partial<Forces>): Model {
  return friction ? { ...model, friction: { ...model.friction!, ...friction } as Friction } : model;
}

/** S of (24) or (28). */
export function frictionForce(W: Water, model: Model): Expr[] {
  const { friction, r, C, variant } = model;
  const stress = f`-${drag(W, model)} * ${bottomVelocity(W)}`;
  const bulk = times(f`${friction?.viscosity ?? 0} * (1 / ${W.h})`, C.map((Ci) => dot(Ci, W.a)));
  const moments = minus(times(stress, r), bulk);
  return [ZERO, stress, ...variant === "unweighted-friction" ? overR(moments, model) : moments];
}

/**
 * The trace of -dS/dU. Its eigenvalues are real and not negative, so none is larger. A quadratic law also
 * counts the speed that an `acceleration` would bring within the step.
 */
export function frictionRate(W: Water, model: Model, acceleration: Expr = ZERO): Expr {
  const { friction, r, C } = model;
  if (!friction) return ZERO;
  const power = "law" in friction && friction.law !== "linear" ? 2 : 1;
  const bottom = f`${power} * ${sum([1, ...r])} * ${drag(W, model)}`;
  const bulk = f`${friction.viscosity} * ${sum(C.map((Ci, i) => Ci[i]))} * (1 / ${W.h})`;
  const now = f`(${bottom} + ${bulk}) * (1 / ${W.h})`;
  if (power === 1) return now;
  return f`max(${now}, sqrt(${2 * sum([1, ...r]).value!} * ${
    drag(W, model, acceleration)
  } / ${W.h}))`;
}

/** Friction and rain together. Rain brings no momentum at any height. */
export function sourceOf(W: Water, model: Model, forces: Forces): Expr[] {
  return [forces.rain, ...frictionForce(W, locally(model, forces)).slice(1)];
}

/** For an open boundary. The waves that carry the moments are no faster than the profile is wide. */
export function mediumOf(model: Model): Medium {
  return {
    gravity: model.gravity,
    velocities: ([h, ...momenta]) => times(f`1 / ${h}`, momenta),
    waves(U) {
      const W = water(U, ZERO);
      return { fastest: celerity(W, model), carried: sum(W.a.map((a) => f`abs(${a})`)) };
    },
  };
}

/** The source that makes `problem.exact` a solution, given the friction; or none. Section 4.3. */
export function manufacturedSource(problem: PlanarProblem, model: Model): Expr[] {
  if (!model.manufactured) return problem.names.map(() => ZERO);
  const W = water(problem.exact!, model.bottom);
  const rate = conserved(W).map((U) => derivative(U, "t"));
  const alongX = transport(W, (of) => problem.slope(of, 0), model);
  const forces = forcesOf(bedForces(model));
  return minus(plus(rate, alongX), sourceOf(W, model, forces));
}
