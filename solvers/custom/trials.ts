/** Random states of a system, on which formulas are put to the test; and a small state on which one fails. */

import { evaluateAll, evaluator, type Expr, roundoff, variablesOf } from "../../formula/mod.ts";
import { InputError } from "../../support/errors.ts";
import { doublesOf, listOf, mapValues, named } from "../../support/lists.ts";
import { seededRandom } from "../../support/random.ts";
import { figure } from "../../support/words.ts";
import { at, type Equations, LEFT, namesAt, pointAt, RIGHT, SLOPE } from "./system.ts";

/** The values of each variable, one for each trial; and those of one trial. */
export type States = Record<string, Float64Array>;
export type State = Record<string, number>;

export interface Test {
  /** The variables that its formula `c` depends on. */
  uses(c: number): Set<string>;
  /** For each of its formulas, at each trial. */
  run(states: States): { residuals: Float64Array; bounds: Float64Array }[];
}

/** The residuals must vanish within the running bound on the round-off of what is `computed`. */
export function testOf(residuals: Expr[], computed = residuals): Test {
  const values = evaluator([...residuals, ...computed.map(roundoff)]);
  return {
    uses: (c) => variablesOf(residuals[c]),
    run(states) {
      const all = values(states, states.nx.length);
      return residuals.map((_, c) => ({
        residuals: all[c],
        bounds: all[residuals.length + c].map((error) => Number.EPSILON * error),
      }));
    },
  };
}

/** One point, and the two of a pair. */
const POINTS = ["", LEFT, RIGHT];

function draw(equations: Equations, count: number, random: () => number): States {
  const uniform = ([low, high]: number[]): Float64Array =>
    doublesOf(count, () => low + (high - low) * random());
  const { ranges } = equations, slopes = ranges.map(([low, high]) => [low - high, high - low]);
  return Object.assign(
    named(["nx", "ny"], [uniform([-2, 2]), uniform([-2, 2])]),
    named(namesAt(equations, SLOPE), slopes.map(uniform)),
    ...POINTS.map((point) => named(namesAt(equations, point), ranges.map(uniform))),
  );
}

/** A few states, with directions of any length: enough to tell the form of a formula. */
export class Probe {
  private readonly states: States;

  constructor(equations: Equations) {
    this.states = draw(equations, 24, seededRandom());
  }

  /** The first formula that is surely not 0, or -1. Where it has no value, nothing is known. */
  firstNonZero(exprs: Expr[]): number {
    return testOf(exprs).run(this.states).findIndex(({ residuals, bounds }) =>
      residuals.some((residual, i) => Math.abs(residual) > 4 * bounds[i])
    );
  }

  /** Whether all are 0 at every state. */
  vanish(exprs: Expr[]): boolean {
    return testOf(exprs).run(this.states).every(({ residuals, bounds }) =>
      residuals.every((residual, i) => Math.abs(residual) <= bounds[i])
    );
  }
}

export const SAMPLES = 1000;

/** So many states are drawn for each that is kept, at most. */
const MOST_DRAWS = 100;

/** A counterexample stays this far above its bound as it is shortened, if it starts far enough. */
const CLEARLY = 1e6;

/** States within the ranges on which all is positive that must be, and unit directions. */
export class Trials {
  readonly states: States;
  private readonly positive: Expr[];

  constructor(private readonly equations: Equations, private readonly dimension: number) {
    const random = seededRandom(), values = equations.positive.map(({ value }) => value);
    const positiveAt = (point: string): Expr[] => at(equations, values, pointAt(equations, point));
    this.positive = POINTS.flatMap(positiveAt);
    const states = this.states = draw(equations, SAMPLES, random);
    const filled = POINTS.map(() => 0);
    for (let round = 0; filled.some((count) => count < SAMPLES); round++) {
      if (round === MOST_DRAWS) {
        throw new InputError(
          `under 1 in ${MOST_DRAWS} of these states has all of equations.positive above 0; narrow them`,
          ["equations", "ranges"],
        );
      }
      const drawn = draw(equations, SAMPLES, random);
      POINTS.forEach((point, p) => {
        for (const i of this.allowed(drawn, positiveAt(point)).slice(0, SAMPLES - filled[p])) {
          for (const name of namesAt(equations, point)) states[name][filled[p]] = drawn[name][i];
          filled[p]++;
        }
      });
    }
    const angles = doublesOf(SAMPLES, () => 2 * Math.PI * random());
    states.nx = angles.map((angle) =>
      dimension === 1 ? Math.sign(Math.cos(angle)) : Math.cos(angle)
    );
    states.ny = angles.map((angle) => dimension === 1 ? 0 : Math.sin(angle));
  }

  /** The trials at which all is positive that must be. */
  allowed(states: States, positive = this.positive): number[] {
    const count = states.nx.length, values = evaluateAll(positive, states, count);
    return listOf(count, (i) => i).filter((i) => values.every((value) => value[i] > 0));
  }

  /** From a trial at which formula `c` fails, to one in short numbers: one variable after the other. */
  shorten(test: Test, c: number, trial: number): { state: State; residual: number; bound: number } {
    const tried = (all: State[]): ReturnType<Trials["shorten"]>[] => {
      const states = mapValues(
        this.states,
        (_, name) => Float64Array.from(all, (one) => one[name]),
      );
      const { residuals, bounds } = test.run(states)[c];
      return this.allowed(states).map((i) => ({
        state: all[i],
        residual: Math.abs(residuals[i]),
        bound: bounds[i],
      }));
    };
    let [best] = tried([mapValues(this.states, (values) => values[trial])]);
    const margin = Math.min(CLEARLY, Math.sqrt(best.residual / best.bound));
    const finite = Number.isFinite(best.residual + best.bound);
    for (const changes of this.simpler(best.state, test.uses(c))) {
      best = tried(changes.map((change) => ({ ...best.state, ...change }))).find((
        { residual, bound },
      ) =>
        finite
          ? residual > margin * bound && residual < Infinity
          : !Number.isFinite(residual + bound)
      ) ?? best;
    }
    return best;
  }

  /** "left h = 1, hu = 0; right h = 2, hu = 0; n = (1, 0)" */
  describe(state: State, uses: Set<string>): string {
    const groups = [...POINTS, SLOPE].flatMap((point) => {
      const shown = this.shownAt(point, uses);
      if (shown.length === 0) return [];
      const values = shown.map((name) => `${name.slice(point.length)} = ${figure(state[name], 6)}`);
      return `${point === SLOPE ? "slopes " : point.replace(".", " ")}${values.join(", ")}`;
    });
    const n = `n = (${figure(state.nx, 6)}, ${figure(state.ny, 6)})`;
    return [...groups, ...uses.has("nx") || uses.has("ny") ? [n] : []].join("; ");
  }

  /** The whole state of a point that matters at all, and its b if that does. */
  private shownAt(point: string, uses: Set<string>): string[] {
    const names = namesAt(this.equations, point);
    if (!names.some((name) => uses.has(name))) return [];
    return uses.has(names.at(-1)!) ? names : names.slice(0, -1);
  }

  /** For the direction and for each variable, the values to try in its place, simplest first. */
  private simpler(state: State, uses: Set<string>): State[][] {
    const { equations, dimension } = this;
    const directions = dimension === 1 ? [[1, 0]] : [[1, 0], [0, 1], [0.6, 0.8], [-0.6, 0.8]];
    const values = [...POINTS, SLOPE].flatMap((point) =>
      this.shownAt(point, uses).flatMap((name, i) => {
        const [low, high] = point === SLOPE ? [-Infinity, Infinity] : equations.ranges[i];
        const rounded = [1, 2, 3, 6].map((digits) => Number(state[name].toPrecision(digits)));
        const within = [0, 1, 2, -1, ...rounded].filter((value) => value >= low && value <= high);
        return within.length > 0 ? [within.map((value) => ({ [name]: value }))] : [];
      })
    );
    return [directions.map(([nx, ny]) => ({ nx, ny })), ...values];
  }
}
