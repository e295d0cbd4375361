/** What a run reports: the state by its own names, b, and the least values of what must stay positive. */

import { evaluateAll, evaluator, type Expr, f, variable } from "../../formula/mod.ts";
import type { Columns } from "../../numerics/mesh/mesh.ts";
import { extent, largestMagnitude } from "../../numerics/quadrature.ts";
import { listOf, named } from "../../support/lists.ts";
import { figure } from "../../support/words.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import type { Observation } from "../solver.ts";
import { bySlope, transport } from "./derived.ts";
import type { Elements } from "./elements.ts";
import { fastestWave } from "./monitor.ts";
import { ownEnergyOf } from "./own_energy.ts";
import { along, type Equations, namesAt } from "./system.ts";

/**
 * A rounding of variable j sends out waves that move variable i by |A_ij| / speed times as much, with A
 * the Jacobian. So a momentum at rest has a scale, from the depth; and the depth one from the bottom, in
 * a second pass.
 */
function scalesOf(equations: Equations, dimension: number): Observation["scales"] {
  const names = namesAt(equations), sizes = names.map((name) => `size.${name}`);
  const A = listOf(
    dimension,
    (axis) => bySlope(equations, along(transport(equations), [1 - axis, axis])),
  );
  const pushes = equations.state.map((_, i) =>
    A.flatMap((columns) => columns.map((column, j) => f`abs(${column[i]}) * ${variable(sizes[j])}`))
      .reduce((a, b) => f`max(${a}, ${b})`)
  );
  const values = evaluator([fastestWave(equations, dimension), ...pushes]);
  const largest = (all: Float64Array): number => largestMagnitude(all.filter(Number.isFinite));
  return (variables) => {
    let scales = names.map((name) => largestMagnitude(variables[name]));
    for (let pass = 0; pass < 2; pass++) {
      const [speed, ...moved] = values(
        { ...variables, ...named(sizes, scales) },
        variables.b.length,
      )
        .map(largest);
      scales = scales.map((own, i) => speed > 0 ? Math.max(own, (moved[i] ?? 0) / speed) : own);
    }
    return named(names, scales);
  };
}

export function observe(
  elements: Elements,
  problem: PlanarProblem,
): Omit<Observation, "identities"> {
  const { points, rule, state, bottom, least, dimension, setup: { equations } } = elements;
  const { exact, setup } = problem, { positive } = equations;
  const read = (): Columns => named(equations.state, state.readEach());
  const variables = (U: Columns): Columns => ({ ...U, b: bottom.read() });
  const now = (expr: Expr): Float64Array => evaluateAll([expr], variables(read()), points.count)[0];
  const lowest = (i: number): number => least.read(i).reduce((a, b) => b < a ? b : a, Infinity);
  const scales = scalesOf(equations, dimension), weights = elements.mass.read();
  return {
    points,
    rule,
    weights,
    read,
    variables,
    view: () => ({
      names: equations.state,
      arrays: [state],
      scalable: false,
      variables: (k, [U], node) => named(equations.state, k.load(U.column(node))),
      weight: (k, node) => k.load(elements.mass.at(node)),
    }),
    scales,
    exact: exact && ((at, t) => named(namesAt(equations), at.sample([...exact, setup.bottom], t))),
    results(U) {
      const sizes = scales(variables(U));
      const metrics = positive.map(({ text, value }, i) => [
        `lowest.${/^[A-Za-z]\w*$/.test(text) ? text : `positive${i + 1}`}`,
        { value: lowest(i), scale: sizes[value.name!] ?? largestMagnitude(now(value)) },
      ]);
      return { metrics: Object.fromEntries(metrics) };
    },
    system: {
      violation() {
        const i = positive.findIndex((_, i) => lowest(i) <= 0);
        if (i < 0) return undefined;
        const values = now(positive[i].value), point = values.indexOf(extent(values)[0]);
        const place = point < 0 ? "" : ` at ${points.describe(point)}`;
        return `${positive[i].text}, which must stay positive, reached ${
          figure(lowest(i))
        }${place}`;
      },
      ownEnergy: (start) => ownEnergyOf(equations, weights, start, scales(start)),
      fastest() {
        const speeds = now(fastestWave(equations, dimension)), [, most] = extent(speeds);
        return `speed is ${figure(most)} at ${points.describe(Math.max(0, speeds.indexOf(most)))}`;
      },
    },
  };
}
