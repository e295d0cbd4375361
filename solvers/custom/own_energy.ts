/**
 * The size of what goes on in a flow, in the units of its entropy. A state of constant w is at rest,
 * as a lake is, and near one the entropy exceeds its least by (w - mean w) . H (w - mean w) / 2. The
 * diagonal of the Hessian stands in for the whole, since only the order of magnitude matters.
 */

import { derivative, evaluator, f, sum, variable } from "../../formula/mod.ts";
import type { Columns } from "../../numerics/mesh/mesh.ts";
import { integrate } from "../../numerics/quadrature.ts";
import { named } from "../../support/lists.ts";
import type { FlowEnergy } from "../solver.ts";
import { entropyVariables } from "./derived.ts";
import { type Equations, namesAt } from "./system.ts";

/** `scales` are those of the variables at the `start`. */
export function ownEnergyOf(
  equations: Equations,
  weights: Float64Array,
  start: Columns,
  scales: Record<string, number>,
): FlowEnergy {
  const w = entropyVariables(equations), names = namesAt(equations), measure = integrate(weights);
  const values = evaluator([...w, ...w.map((wi, i) => derivative(wi, equations.state[i]))]);

  /** The integral of the sum of distance(w_i)^2 / (2 dw_i/dU_i). */
  function energy(
    variables: Columns,
    distance: (wi: Float64Array, i: number) => Float64Array,
  ): number {
    const all = values(variables, weights.length);
    return w.reduce((total, _, i) => {
      const terms = distance(all[i], i).map((d, point) => d * d / (2 * all[w.length + i][point]));
      return total + Math.abs(integrate(weights, terms));
    }, 0) || 0;
  }
  const of = (variables: Columns): number =>
    energy(variables, (wi) => {
      const mean = integrate(weights, wi) / measure;
      return wi.map((value) => value - mean);
    });

  const sizes = names.map((name) => `size.${name}`);
  const rounded = evaluator(
    w.map((wi) =>
      sum([
        wi,
        ...names.map((name, j) => f`${derivative(wi, name)} * ${variable(sizes[j])}`),
      ].map((term) => f`abs(${term})`))
    ),
  )({ ...start, ...named(sizes, names.map((name) => scales[name])) }, weights.length);
  return { initial: of(start), unit: energy(start, (_, i) => rounded[i]), of };
}
