/** What a run reports: besides the variables, the divergence of hB. */

import type { Columns } from "../../numerics/mesh/mesh.ts";
import { integrate, largestMagnitude } from "../../numerics/quadrature.ts";
import { doublesOf, named } from "../../support/lists.ts";
import { namedVariables, observeNodes } from "../common/physics/observe.ts";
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
  const { points, rule, area, widths } = grid;
  const weights = doublesOf(points.count, () => area);
  // In the order of the groups, whose spare places repeat a point and have no weight.
  const grouped = grid.weight.read(), size = grouped.slice();
  const variables = (state: Columns): Columns => namedVariables(state, grid.b, VELOCITIES);
  return {
    points,
    rule,
    weights,
    ...observeNodes(problem, { ...grid, mass: grid.weight }),
    read: () => named(problem.names, grid.read(grid.state)),
    variables,
    diagnostics(_state, _t, scales) {
      const scale = scales().hB1 / Math.min(...widths);
      divergence.read(0, size);
      for (let i = 0; i < size.length; i++) size[i] = Math.abs(size[i]);
      return {
        "divergence.l1": { value: integrate(grouped, size) / (area * points.count), scale },
        "divergence.linf": { value: largestMagnitude(size), scale },
      };
    },
    results: () => ({ fields: { divergence: grid.read(divergence)[0] } }),
  };
}
