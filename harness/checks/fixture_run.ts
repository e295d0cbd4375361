/** What a fixture keeps of a run. */

import { listOf, named } from "../../support/lists.ts";
import type { MeasuredRun } from "../common/measurement.ts";
import type { FixtureRun } from "../formats/fixture.ts";

const SAMPLES = 24;

/** Steps of the golden ratio spread the samples over both the elements and the nodes within them. */
export function samplePoints(count: number): number[] {
  if (count <= SAMPLES) return listOf(count, (i) => i);
  return listOf(SAMPLES, (i) => Math.floor((i + 0.5) * (Math.sqrt(5) - 1) / 2 % 1 * count));
}

export function fixtureOf(
  { parameters, metrics, solution: { state, final } }: MeasuredRun,
): FixtureRun {
  const held = Object.keys(metrics).filter((name) => !metrics[name].brittle);
  return {
    parameters,
    metrics: named(held, held.map((name) => metrics[name].value)),
    samples: named(
      state,
      state.map((name) => samplePoints(final[name].length).map((point) => final[name][point])),
    ),
  };
}
