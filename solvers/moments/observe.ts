/** What a run reports: besides the variables, how level the surface is, the probes and the blending. */

import { Sum } from "../../support/sum.ts";
import { observeNodes } from "../common/physics/observe.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import type { Blending } from "../common/scheme/blending.ts";
import type { Observation } from "../solver.ts";
import type { Elements } from "./elements.ts";
import { probeMetrics, probesOf, profileChart } from "./probes.ts";

/** The mean distance of the surface from its mean level: the lake-at-rest error of Figure 5. */
function unevenness(h: Float64Array, b: Float64Array, weights: Float64Array): number {
  const [length, volume, distance] = [new Sum(), new Sum(), new Sum()];
  for (let i = 0; i < h.length; i++) {
    length.add(weights[i]);
    volume.add(weights[i] * (h[i] + b[i]));
  }
  const level = volume.value / length.value;
  for (let i = 0; i < h.length; i++) distance.add(weights[i] * Math.abs(h[i] + b[i] - level));
  return distance.value / length.value;
}

export function observe(
  elements: Elements,
  problem: PlanarProblem,
  blending?: Blending,
): Omit<Observation, "identities"> {
  const { points, rule, model } = elements, weights = elements.mass.read();
  const b = elements.bottom.read(), h = b.slice();
  const observed = observeNodes(problem, elements), probes = probesOf(points, model.probes);
  return {
    points,
    rule,
    weights,
    ...observed,
    diagnostics: (_state, _t, scales) => ({
      unevenness: {
        value: unevenness(elements.state.read(0, h), b, weights),
        scale: scales().surface,
      },
    }),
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
