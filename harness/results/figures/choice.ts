/** Which runs are worth drawing. */

import { spread } from "../../../support/curves.ts";
import type { MeasuredRun } from "../../common/measurement.ts";
import { groupExcept, type Where } from "../../common/selection.ts";

/** Runs that differ only in these show the same flow. */
const RESOLUTION = ["mesh.cells", "degree", "time.step", "time.cfl"];

/** The finest run of each flow. A key that `where` names keeps all its values. */
export function finest(runs: readonly MeasuredRun[], where: Where = {}): MeasuredRun[] {
  const keys = RESOLUTION.filter((key) => !Object.hasOwn(where, key));
  const size = ({ solution }: MeasuredRun): number => solution.weights.length;
  return [...groupExcept(runs, keys).values()].map((group) =>
    group.reduce((a, b) => size(b) >= size(a) ? b : a)
  );
}

/** All the runs if there is room for them, or else some of the finest. */
export function fewOf(runs: readonly MeasuredRun[], most: number, where?: Where): MeasuredRun[] {
  return runs.length <= most ? [...runs] : spread(finest(runs, where), most);
}
