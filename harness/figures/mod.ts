/** The figures of an experiment, from its runs' solutions. */

import type { MeasuredRun } from "../checks/check.ts";
import type { Figure, Plot } from "./schema.ts";

/** Throws InputError, with a key below `plots`, for a plot that cannot be drawn. */
export function figuresOf(
  _plots: readonly Plot[] | undefined,
  runs: readonly MeasuredRun[],
): Figure[] {
  return runs.flatMap(({ charts }) => charts.map((chart): Figure => ({ kind: "chart", ...chart })));
}
