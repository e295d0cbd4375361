/** What a run reports: besides the variables, how level the surface is, the probes and the blending. */

import type { Columns } from "../../numerics/mesh/mesh.ts";
import { integrate } from "../../numerics/quadrature.ts";
import { observeNodes } from "../common/physics/observe.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import type { Blending } from "../common/scheme/blending.ts";
import type { Observation } from "../solver.ts";
import type { Elements } from "./elements.ts";
import { probeMetrics, probesOf, profileChart } from "./probes.ts";

/** The mean distance of the surface from its mean level: the lake-at-rest error of Figure 5. */
function unevenness({ surface }: Columns, weights: Float64Array): number {
  const length = integrate(weights), level = integrate(weights, surface) / length;
  return integrate(weights, surface.map((height) => Math.abs(height - level))) / length;
}

export function observe(
  elements: Elements,
  problem: PlanarProblem,
  blending?: Blending,
): Omit<Observation, "identities"> {
  const { points, rule, model } = elements, weights = elements.mass.read();
  const observed = observeNodes(problem, elements), probes = probesOf(points, model.probes);
  return {
    points,
    rule,
    weights,
    ...observed,
    diagnostics(conserved) {
      const variables = observed.variables(conserved), scale = observed.scales(variables).surface;
      return { unevenness: { value: unevenness(variables, weights), scale } };
    },
    results(conserved) {
      const variables = observed.variables(conserved);
      const profiles = profileChart(probes, problem.velocities.map((name) => variables[name]));
      return {
        metrics: probeMetrics(probes, variables, observed.scales(variables)),
        fields: blending && { blending: blending.read() },
        charts: probes.length > 0 ? [profiles] : [],
      };
    },
  };
}
