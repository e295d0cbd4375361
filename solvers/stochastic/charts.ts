/** The charts of Figures 2, 3 and 5: mean, quantile band and standard deviation. */

import { jacobiQuantile } from "../../numerics/jacobi.ts";
import type { Matrix } from "../../numerics/operators.ts";
import { listOf } from "../../support/lists.ts";
import { figure } from "../../support/words.ts";
import type { Chart } from "../solver.ts";
import type { Chaos } from "./chaos.ts";
import type { Expansions } from "./observe.ts";

const MOST_POINTS = 1200;

/**
 * Equally likely values of the random variables, as [sample][mode]. They form a lattice in the
 * probabilities, so nothing is drawn at random: each variable takes the middle of each of its strata
 * once, in an order that a step coprime to their prime number decides.
 */
function lattice(chaos: Chaos): Matrix {
  const size = chaos.variables.length > 1 ? 1597 : 199, steps = [1, 610, 435, 253];
  const quantiles = chaos.variables.map(({ jacobi }) => jacobiQuantile(jacobi));
  return listOf(
    size,
    (j) => chaos.at(quantiles.map((quantile, v) => quantile((j * steps[v] % size + 0.5) / size))),
  );
}

/** Sample j of the sorted ones stands at the probability (j + 1/2) / length. */
function quantileOf(sorted: Float64Array, probability: number): number {
  const position = probability * sorted.length - 0.5;
  const j = Math.max(0, Math.min(sorted.length - 2, Math.floor(position)));
  return sorted[j] + (position - j) * (sorted[j + 1] - sorted[j]);
}

export function chartsOf(
  chaos: Chaos,
  expansions: Expansions,
  positions: Float64Array,
  probabilities: readonly number[],
): Chart[] {
  const every = Math.ceil(positions.length / MOST_POINTS);
  const shown = listOf(Math.ceil(positions.length / every), (i) => i * every);
  const x = shown.map((i) => positions[i]);
  const phi = lattice(chaos), samples = new Float64Array(phi.length);
  const label = `${probabilities.map((p) => `${figure(100 * p)}%`).join(" to ")} quantiles`;

  return ([["surface", "surface"], ["hu", "discharge"]] as const).flatMap(([y, noun]): Chart[] => {
    const modes = shown.map((i) => expansions[y].map((own) => own[i]));
    const edges = modes.map((own) => {
      for (let j = 0; j < phi.length; j++) {
        samples[j] = 0;
        for (let mode = 0; mode < own.length; mode++) samples[j] += own[mode] * phi[j][mode];
      }
      samples.sort();
      return probabilities.map((probability) => quantileOf(samples, probability));
    });
    const deviation = modes.map((own) => Math.hypot(...own.slice(1)));
    return [{
      title: `Mean and quantiles of the ${noun}`,
      x: "x",
      y,
      curves: [{ label: "mean", x, y: modes.map(([mean]) => mean) }],
      band: { label, x, low: edges.map(([low]) => low), high: edges.map(([, high]) => high) },
    }, {
      title: `Standard deviation of the ${noun}`,
      x: "x",
      y: `${y}_sd`,
      curves: [{ label: "standard deviation", x, y: deviation }],
    }];
  });
}
