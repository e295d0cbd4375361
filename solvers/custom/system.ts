/**
 * A balance law and its scheme, as an experiment states them:
 *
 *     U_t + sum over the directions n of [ d/dn F(U; n) + N(U, d/dn; n) ] = S(U, x, y, t)
 *
 * Formulas of one point are in the names of the state, b, nx and ny. Those of two points are in left.h,
 * right.h and so on, and the derivative of h along the direction is d.h.
 */

import { type Expr, fold, rebuild, type Term, toExpr, variable } from "../../formula/mod.ts";
import { named } from "../../support/lists.ts";

export interface Equations {
  state: string[];
  flux: Expr[];
  nonconservative: Expr[];
  source: Expr[];
  entropy: Expr;
  entropyFlux: Expr;
  speed: Expr;
  wall?: Expr[];
  /** What must stay above 0, with its text. */
  positive: { text: string; value: Expr }[];
  /** Of random states: one for each variable, and b. */
  ranges: number[][];
  /** The variables that turn with the frame, by their components along x and y. */
  vectors?: string[][];
}

/** F# and P. */
export interface TwoPoint {
  flux: Expr[];
  nonconservative: Expr[];
}

export const DISSIPATIONS = ["none", "lax-friedrichs", "entropy"] as const;

export interface Scheme {
  volume: TwoPoint;
  interface: TwoPoint;
  dissipation: (typeof DISSIPATIONS)[number] | Expr[];
}

export interface System {
  equations: Equations;
  scheme: Scheme;
}

/** What comes before a variable's name. */
export const LEFT = "left.", RIGHT = "right.", SLOPE = "d.";

export const NORMAL: Expr[] = [variable("nx"), variable("ny")];

type Named = Pick<Equations, "state">;

/** What a point has: the state, and b. */
export function namesAt({ state }: Named, prefix = ""): string[] {
  return [...state, "b"].map((name) => prefix + name);
}

export function pointAt(equations: Named, prefix = ""): Expr[] {
  return namesAt(equations, prefix).map(variable);
}

/** The formulas with these values for these variables. What they share stays shared. */
export function given(exprs: readonly Expr[], names: string[], values: readonly Term[]): Expr[] {
  const known = new Map(Object.entries(named(names, values)));
  return fold<Expr>(exprs, (node, args) => toExpr(known.get(node.name!) ?? rebuild(node, args)));
}

export function along(exprs: readonly Expr[], n: readonly Term[]): Expr[] {
  return given(exprs, ["nx", "ny"], n);
}

/** Formulas of one point, at the point W: a state followed by b. */
export function at(equations: Named, exprs: readonly Expr[], W: readonly Term[]): Expr[] {
  return given(exprs, namesAt(equations), W);
}

/** Formulas of one point, at the LEFT and at the RIGHT one. */
export function atBoth(equations: Named, exprs: readonly Expr[]): Expr[][] {
  return [LEFT, RIGHT].map((side) => at(equations, exprs, pointAt(equations, side)));
}

/** Formulas of two points, between L and R. */
export function between(equations: Named, exprs: readonly Expr[], L: Expr[], R: Expr[]): Expr[] {
  const names = [LEFT, RIGHT].flatMap((side) => namesAt(equations, side));
  return given(exprs, names, [...L, ...R]);
}

/** Formulas of two points, as the other point has them. */
export function swapped(equations: Named, exprs: readonly Expr[]): Expr[] {
  return between(equations, exprs, pointAt(equations, RIGHT), pointAt(equations, LEFT));
}
