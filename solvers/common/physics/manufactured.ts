/** The method of manufactured solutions for the shallow water equations. */

import { derivative, type Expr, f, minus, plus, ZERO } from "../../../formula/mod.ts";
import type { PlanarProblem } from "./planar.ts";
import {
  conserved,
  coriolisForce,
  fluxPhysical,
  type Forces,
  forcesOf,
  frictionForce,
  water,
} from "./shallow_water.ts";

/** The source that makes `problem.exact` a solution, given the other forces; or none. */
export function manufacturedSource(problem: PlanarProblem, given: Partial<Forces>): Expr[] {
  const { gravity: g, bottom: b, manufactured } = problem.setup;
  if (!manufactured) return [ZERO, ZERO, ZERO];
  const { coriolis, friction, rain } = forcesOf({ ...given, bottom: b });
  const W = water(problem.exact!, b);
  const rate = conserved(W).map((U) => derivative(U, "t"));
  const [alongX, alongY] = [[1, 0], [0, 1]].map((n, axis) =>
    fluxPhysical(W, n, g).map((F) => problem.slope(F, axis))
  );
  const slope = [ZERO, ...[0, 1].map((axis) => f`${g} * ${W.h} * ${problem.slope(b, axis)}`)];
  const forces = [coriolisForce(W, coriolis), frictionForce(W, friction, g), [rain, ZERO, ZERO]];
  return minus([rate, alongX, alongY, slope].reduce(plus), forces.reduce(plus));
}
