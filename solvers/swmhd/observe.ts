/** What a run reports: besides the variables, the divergence of hB. */

import { f } from "../../formula/mod.ts";
import type { Machine } from "../../kernels/mod.ts";
import { doublesOf, named } from "../../support/lists.ts";
import { namer, observeNodes } from "../common/physics/observe.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import { NodalTotals } from "../common/scheme/nodal_totals.ts";
import type { Observation } from "../solver.ts";
import { VELOCITIES } from "./equations.ts";
import type { Grid } from "./grid.ts";
import type { Rate } from "./rate.ts";

export function observe(
  machine: Machine,
  grid: Grid,
  problem: PlanarProblem,
  { divergence }: Rate,
): Omit<Observation, "identities"> {
  const { points, rule, area, widths } = grid;
  const weights = doublesOf(points.count, () => area);
  const totals = new NodalTotals(machine, grid.state, { l1: "sum", linf: "max" }, (k, node) => {
    const size = f`abs(${k.load(divergence.at(0, node))})`;
    return { l1: f`${k.load(grid.weight.at(node))} * ${size}`, linf: size };
  });
  const namedVariables = namer(VELOCITIES);
  return {
    points,
    rule,
    weights,
    ...observeNodes(problem, { ...grid, mass: grid.weight }),
    read: () => named(problem.names, grid.read(grid.state)),
    variables: (state) => namedVariables(state, grid.b),
    beforeDiagnostics: totals.run,
    diagnostics(_state, _t, scales) {
      const scale = scales().hB1 / Math.min(...widths);
      return {
        "divergence.l1": { value: totals.read("l1") / (area * points.count), scale },
        "divergence.linf": { value: totals.read("linf"), scale },
      };
    },
    results: () => ({ fields: { divergence: grid.read(divergence)[0] } }),
  };
}
