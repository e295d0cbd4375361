/** What follows from the formulas: entropy variables, Hessian and potential, and the terms of the scheme. */

import { derivative, dot, type Expr, f, minus, plus, times, ZERO } from "../../formula/mod.ts";
import { means } from "../common/physics/shallow_water.ts";
import { simplified } from "./algebra.ts";
import {
  at,
  atBoth,
  type Equations,
  given,
  LEFT,
  namesAt,
  pointAt,
  RIGHT,
  SLOPE,
  swapped,
  type System,
  type TwoPoint,
} from "./system.ts";

/** w, the derivative of the entropy in U. */
export function entropyVariables({ entropy, state }: Pick<Equations, "entropy" | "state">): Expr[] {
  return simplified(state.map((U) => derivative(entropy, U)));
}

/** The lower triangle of dw/dU, by rows. */
export function hessian(equations: Equations): Expr[][] {
  return entropyVariables(equations).map((w, i) =>
    simplified(equations.state.slice(0, i + 1).map((U) => derivative(w, U)))
  );
}

/** psi = w . F - the entropy flux */
export function potential(equations: Equations): Expr {
  return f`${dot(entropyVariables(equations), equations.flux)} - ${equations.entropyFlux}`;
}

/**
 * Gauss's elimination on the lower triangle of a symmetric matrix, which leaves the pivots on the
 * diagonal. It begins with the last variable: a depth or a density comes first, and is coupled to all.
 */
export function eliminate(triangle: Expr[][]): Expr[][] {
  const rows = triangle.map((row) => [...row]);
  for (let p = rows.length - 1; p > 0; p--) {
    for (let i = 0; i < p; i++) {
      rows[i] = simplified(minus(rows[i], times(f`${rows[p][i]} / ${rows[p][p]}`, rows[p])));
    }
  }
  return rows;
}

/** x with A x = b, from the rows that elimination leaves of a positive definite A. */
function solveEliminated(rows: Expr[][], b: Expr[]): Expr[] {
  const rest = [...b], x: Expr[] = [];
  for (let p = rows.length - 1; p > 0; p--) {
    for (let i = 0; i < p; i++) {
      rest[i] = f`${rest[i]} - ${rows[p][i]} * (1 / ${rows[p][p]}) * ${rest[p]}`;
    }
  }
  rows.forEach((row, p) => x.push(f`(${rest[p]} - ${dot(x, row)}) * (1 / ${row[p]})`));
  return x;
}

/** dF + N, in the slopes of U and b. */
export function transport(equations: Equations): Expr[] {
  return plus(equations.flux.map((F) => differential(equations, F)), equations.nonconservative);
}

/** The slope of a formula of one point, from those of U and b. */
export function differential(equations: Equations, expr: Expr): Expr {
  return dot(namesAt(equations).map((U) => derivative(expr, U)), pointAt(equations, SLOPE));
}

/** The factor of each slope in formulas that are linear in them, as [slope][formula]. */
export function bySlope(equations: Equations, exprs: Expr[]): Expr[][] {
  const names = namesAt(equations, SLOPE);
  return names.map((_, j) => given(exprs, names, names.map((_, i) => Number(i === j))));
}

/** What the interface takes off the flux F#. */
export function dissipationOf({ equations, scheme: { dissipation } }: System): Expr[] {
  if (typeof dissipation !== "string") return dissipation;
  if (dissipation === "none") return equations.state.map(() => ZERO);
  const [L, R] = [LEFT, RIGHT].map((side) => pointAt(equations, side));
  const [[speedL], [speedR]] = atBoth(equations, [equations.speed]);
  const half = f`max(${speedL}, ${speedR}) / 2`;
  if (dissipation === "lax-friedrichs") return times(half, minus(R, L).slice(0, -1));
  const [wL, wR] = atBoth(equations, entropyVariables(equations)), middle = means(L, R);
  const rows = eliminate(hessian(equations)).map((row) => at(equations, row, middle));
  return times(half, solveEliminated(rows, minus(wR, wL)));
}

/** F# + P / 2: what the left node has of a pair. */
export function termOf({ flux, nonconservative }: TwoPoint): Expr[] {
  return plus(flux, times(1 / 2, nonconservative));
}

/**
 * The entropy that leaves the left node, w . (F# + P / 2 - dissipation) - psi, and that which enters
 * the right one. The scheme conserves entropy if they are equal.
 */
export function entropyFluxes(equations: Equations, of: TwoPoint, dissipation?: Expr[]): Expr[] {
  const w = atBoth(equations, entropyVariables(equations)),
    psi = atBoth(equations, [potential(equations)]);
  return [termOf(of), swapped(equations, termOf(of))].map((term, side) =>
    f`${dot(w[side], dissipation ? minus(term, dissipation) : term)} - ${psi[side][0]}`
  );
}
