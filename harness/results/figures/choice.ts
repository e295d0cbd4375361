/** Which runs are worth drawing. */

import { spread } from "../../../support/curves.ts";
import type { MeasuredRun } from "../../common/measurement.ts";
import { finestBy } from "../../common/plot.ts";
import type { Where } from "../../common/selection.ts";

export function finest(runs: readonly MeasuredRun[], where?: Where): MeasuredRun[] {
  return finestBy(({ solution }) => solution.weights.length, runs, where);
}

/** All the runs if there is room for them, or else some of the finest. */
export function fewOf(runs: readonly MeasuredRun[], most: number, where?: Where): MeasuredRun[] {
  return runs.length <= most ? [...runs] : spread(finest(runs, where), most);
}
