/**
 * Which equation spoils the condition on the entropy. That is one number, but a slip in the flux of
 * equation k enters it times [w_k], and one in P times w_k. So it goes away on the states that have none.
 */

import { derivative, evaluator, type Expr, f, roundoff } from "../../formula/mod.ts";
import { mapValues } from "../../support/lists.ts";
import { entropyVariables } from "./derived.ts";
import { atBoth, type Equations, LEFT, RIGHT } from "./system.ts";
import type { State, States, Test, Trials } from "./trials.ts";

/** Of so many trials, this many must reach such a state. */
const TRIED = 128, ENOUGH = 8;

const NEWTON_STEPS = 40;

/** In bounds on round-off: the states themselves are found only to a few. */
const FOUND = 16, GONE = 1e4;

/** Moves one variable until `gap` is 0, and tells at which trials it is. */
function settle(states: States, name: string, gap: Expr): boolean[] {
  const step = evaluator([f`${gap} / ${derivative(gap, name)}`]);
  for (let i = 0; i < NEWTON_STEPS; i++) {
    const [change] = step(states, TRIED);
    states[name] = states[name].map((value, trial) => value - change[trial]);
  }
  const [left, error] = evaluator([gap, roundoff(gap)])(states, TRIED);
  return Array.from(left, (value, i) => Math.abs(value) <= FOUND * Number.EPSILON * error[i]);
}

/** In words, for the direction of a counterexample. */
export function blame(equations: Equations, trials: Trials, test: Test, { nx, ny }: State): string {
  const [wL, wR] = atBoth(equations, entropyVariables(equations));
  const suspects = (gaps: (k: number) => [side: string, gap: Expr][]): string[] =>
    equations.state.filter((name, k) => {
      const states = mapValues(trials.states, (values) => values.slice(0, TRIED));
      states.nx.fill(nx);
      states.ny.fill(ny);
      const found = gaps(k).map(([side, gap]) => settle(states, side + name, gap));
      const reached = trials.allowed(states).filter((i) => found.every((one) => one[i]));
      const [{ residuals, bounds }] = test.run(states);
      return reached.length >= ENOUGH &&
        reached.every((i) => Math.abs(residuals[i]) <= GONE * bounds[i]);
    });
  const byFlux = suspects((k) => [[RIGHT, f`${wR[k]} - ${wL[k]}`]]);
  const names = byFlux.length > 0 ? byFlux : suspects((k) => [[LEFT, wL[k]], [RIGHT, wR[k]]]);
  return names.length > 0
    ? `a slip in the equation of ${names.join(" or that of ")} would explain it`
    : "no slip in one equation explains it, so see first that entropy-flux holds";
}
