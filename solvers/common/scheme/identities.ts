/** The algebraic identities behind a scheme's theorems, as residuals with their round-off bounds. */

import {
  derivative,
  evaluateAll,
  type Expr,
  f,
  plus,
  roundoff,
  substitute,
  times,
  variable,
} from "../../../formula/mod.ts";
import { stiffness } from "../../../numerics/operators.ts";
import type { Rule } from "../../../numerics/quadrature.ts";
import { doublesOf, mapValues, named } from "../../../support/lists.ts";
import { seededRandom } from "../../../support/random.ts";

/** The sample that comes nearest to its bound, or exceeds it most. */
export interface Identity {
  statement: string;
  residual: number;
  bound: number;
  /** Why the bound is what it is. */
  reason: string;
  samples: number;
  /** Where it fails, and what is off there. `residual` and `bound` are then those of this state. */
  counterexample?: string;
}

const SAMPLES = 1000;

/** The worst of a list of residuals, each against its own bound. A NaN is worst of all. */
export function worstOf(
  statement: string,
  reason: string,
  residuals: ArrayLike<number>,
  bound: (i: number) => number,
): Identity {
  const excess = (i: number): number => residuals[i] === 0 ? 0 : Math.abs(residuals[i]) / bound(i);
  let worst = 0;
  for (let i = 1; i < residuals.length; i++) {
    if (excess(i) > excess(worst) || Number.isNaN(excess(i))) worst = i;
  }
  const residual = Math.abs(residuals[worst]);
  return { statement, residual, bound: bound(worst), reason, samples: residuals.length };
}

/** Variables that take seeded random values, for identities that must hold on any state. */
export class RandomStates {
  private readonly ranges: Record<string, [number, number]> = {};

  /** A new variable, uniform on [low, high]. */
  between(low: number, high: number): Expr {
    const name = `random${Object.keys(this.ranges).length}`;
    this.ranges[name] = [low, high];
    return variable(name);
  }

  /** A unit vector in the plane. */
  direction(): Expr[] {
    const angle = this.between(-Math.PI, Math.PI);
    return [f`cos(${angle})`, f`sin(${angle})`];
  }

  /** Each of `residuals` is zero. */
  vanish(statement: string, residuals: Expr[]): Identity {
    return this.measure(statement, residuals, residuals);
  }

  /** Each of `values` is zero or less. */
  nonPositive(statement: string, values: Expr[]): Identity {
    return this.measure(statement, values.map((value) => f`max(${value}, 0)`), values);
  }

  /** w = d entropy / dU at the state U, with the derivative taken symbolically. */
  gradient(statement: string, U: Expr[], entropy: (U: Expr[]) => Expr, w: Expr[]): Identity {
    const names = U.map((_, i) => `conserved${i}`);
    const general = entropy(names.map(variable));
    return this.vanish(
      statement,
      names.map((name, i) =>
        f`${substitute(derivative(general, name), named(names, U))} - ${w[i]}`
      ),
    );
  }

  private measure(statement: string, residuals: Expr[], computed: Expr[]): Identity {
    const random = seededRandom();
    const states = mapValues(
      this.ranges,
      ([low, high]) => doublesOf(SAMPLES, () => low + (high - low) * random()),
    );
    const sampled = evaluateAll([...residuals, ...computed.map(roundoff)], states, SAMPLES);
    const all = new Float64Array(sampled.length * SAMPLES);
    sampled.forEach((list, i) => all.set(list, i * SAMPLES));
    const values = all.subarray(0, residuals.length * SAMPLES),
      errors = all.subarray(values.length);
    const reason = "the running bound on the rounding of every operation in the residual";
    return worstOf(statement, reason, values, (i) => Number.EPSILON * errors[i]);
  }
}

/** The path U + s dU. The slope of a function of it is that function's derivative along dU. */
export function path(U: readonly Expr[], dU: readonly Expr[]): Expr[] {
  return plus(U, times(variable("s"), dU));
}

/** The value of a function of a path at s = 0. */
export function atStart(expr: Expr): Expr {
  return substitute(expr, { s: 0 });
}

/** Its derivative there. */
export function slopeAtStart(expr: Expr): Expr {
  return atStart(derivative(expr, "s"));
}

/** Q + Q^T = B, which makes the discrete derivative obey integration by parts. */
export function summationByParts(rule: Rule): Identity {
  const Q = stiffness(rule);
  const n = Q.length;
  const B = (i: number, m: number): number => i !== m ? 0 : i === 0 ? -1 : i === n - 1 ? 1 : 0;
  return worstOf(
    "Q + Q^T = diag(-1, 0, ..., 0, 1) for Q = M D",
    "entries are of size 1, and each is a product of 2 (N + 1) differences of rounded nodes",
    Q.flatMap((row, i) => row.map((entry, m) => entry + Q[m][i] - B(i, m))),
    () => 4 * n * Number.EPSILON,
  );
}
