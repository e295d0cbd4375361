/**
 * The rotating shallow water equations in vector invariant form, (1) to (3) of Ricardo, Lee and Duru:
 *
 *     u_t + omega k x u + grad G = 0        omega = k . curl u + f
 *     D_t + div F = 0                       F = D u,  G = u . u / 2 + g (D + b)
 *
 * The linear equations (12), (13) have omega = f, F = H u and G = g D, where D is the departure from
 * the mean depth H. The state is (D, u_1, u_2), with the covariant components u_a = u . g_a of (26).
 */

import { derivative, dot, type Expr, f, plus, type Term, times, ZERO } from "../../formula/mod.ts";
import { forcesOf, type Friction, frictionRate } from "../common/physics/shallow_water.ts";
import { curl, divergence, gradient, offThePoles, turnLeft } from "./calculus.ts";
import type { Formulas } from "./flow_key.ts";
import type { Setup } from "./setup.ts";

export interface Metric {
  /** J g^a . g^b */
  tensor: Term[][];
  inverseJ: Term;
}

export function metricOf([a11, a12, a22, inverseJ]: readonly Term[]): Metric {
  return { tensor: [[a11, a12], [a12, a22]], inverseJ };
}

/** That of an orthonormal basis, such as east and north. */
export const ORTHONORMAL: Metric = metricOf([1, 0, 1, 1]);

export interface Fluid {
  D: Expr;
  b: Expr;
  /** u_1, u_2 */
  u: Expr[];
  /** J u^1, J u^2 */
  Ju: Expr[];
  /** u . u */
  uu: Expr;
  G: Expr;
}

export function fluid([D, ...u]: Expr[], b: Expr, metric: Metric, setup: Setup): Fluid {
  const Ju = metric.tensor.map((row) => dot(row, u));
  const uu = f`${dot(u, Ju)} * ${metric.inverseJ}`;
  const G = f`${setup.linear ? 0 : uu} / 2 + ${setup.gravity} * (${D} + ${b})`;
  return { D, b, u, Ju, uu, G };
}

/** The depth that carries the flow. */
export function thickness({ D }: Fluid, { linear }: Setup): Term {
  return linear?.depth ?? D;
}

/** J F^1, J F^2 */
export function massFlux(W: Fluid, setup: Setup): Expr[] {
  return times(thickness(W, setup), W.Ju);
}

/** c of (60). */
export function fastestWave(W: Fluid, setup: Setup): Expr {
  return f`sqrt(${setup.linear ? 0 : W.uu}) + sqrt(${setup.gravity} * ${thickness(W, setup)})`;
}

/** The energy (8), which is the entropy. The bottom of Section 5.3 adds g D b. */
export function entropy(W: Fluid, setup: Setup): Expr {
  const kinetic = f`${thickness(W, setup)} * ${W.uu} / 2`;
  return f`${kinetic} + ${setup.gravity} * ${W.D} * (${W.D} / 2 + ${W.b})`;
}

/** G, F^1 and F^2, as in (9). */
export function entropyVariables(W: Fluid, { inverseJ }: Metric, setup: Setup): Expr[] {
  return [W.G, ...times(inverseJ, massFlux(W, setup))];
}

/** What friction adds to the rate of the state. */
export function frictionForce(
  W: Fluid,
  friction: Friction | undefined,
  { gravity }: Setup,
): Expr[] {
  const cf = frictionRate({ h: W.D, u: f`sqrt(${W.uu})`, v: ZERO }, friction, gravity);
  return [ZERO, ...times(f`-${cf}`, W.u)];
}

/** The sources that make a flow a solution: of the depth, and of the velocity to the east and north. */
export function manufacturedSource({ h, velocity }: Formulas, setup: Setup): Expr[] {
  const a = setup.mesh.radius, state = [h, ...velocity];
  const W = fluid(state, setup.bottom, ORTHONORMAL, setup);
  const omega = f`${setup.linear ? 0 : curl(velocity, a)} + ${setup.coriolis}`;
  const transport = [
    divergence(massFlux(W, setup), a),
    ...plus(times(omega, turnLeft(velocity)), gradient(W.G, a)),
  ];
  return [
    state.map((U) => derivative(U, "t")),
    transport,
    times(-1, frictionForce(W, forcesOf(setup).friction, setup)),
  ]
    .reduce(plus).map(offThePoles);
}
