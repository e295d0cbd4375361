/** What a run reports: besides the variables, the divergence of hB. */

import type { Columns } from "../../numerics/mesh/mesh.ts";
import { integrate, largestMagnitude } from "../../numerics/quadrature.ts";
import { doublesOf, named } from "../../support/lists.ts";
import { namedVariables, observeNodes, scalesOf } from "../common/physics/observe.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import type { Observation } from "../solver.ts";
import { VELOCITIES } from "./equations.ts";
import type { Grid } from "./grid.ts";
import type { Rate } from "./rate.ts";

export function observe(
  grid: Grid,
  problem: PlanarProblem,
  { divergence }: Rate,
): Omit<Observation, "identities"> {
  const { setup, points, rule, area, widths } = grid;
  const weights = doublesOf(points.count, () => area);
  const variables = (state: Columns): Columns => namedVariables(state, grid.b, VELOCITIES);
  return {
    points,
    rule,
    weights,
    ...observeNodes(problem, grid),
    read: () => named(problem.names, grid.read(grid.state)),
    variables,
    diagnostics(state) {
      const size = grid.read(divergence)[0].map(Math.abs);
      const scale = scalesOf(variables(state), setup.gravity, VELOCITIES).hB1 /
        Math.min(...widths);
      return {
        "divergence.l1": { value: integrate(weights, size) / (area * points.count), scale },
        "divergence.linf": { value: largestMagnitude(size), scale },
      };
    },
    results: () => ({ fields: { divergence: grid.read(divergence)[0] } }),
  };
}
