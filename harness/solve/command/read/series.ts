/** A program's totals in time. */

import { InputError } from "../../../../support/errors.ts";
import type { SeriesOutput } from "../../../plan/command/program.ts";
import { identify, type NamedTable, requireFinite, tableOf } from "./columns.ts";
import { type Outputs, STDOUT } from "./outputs.ts";
import { readTable } from "./text.ts";

/** Any other column is a total too, but a value that is not finite there is no breakdown. */
const VITAL = ["t", "h", "hu", "hv", "entropy", "supplied"];

/** Times must not go back, and must reach the end if one is given. */
export function requireWholeRun(name: string, t: Float64Array, end: number | undefined): void {
  const back = t.findIndex((time, i) => i > 0 && time < t[i - 1]);
  if (back > 0) {
    throw new InputError(
      `${name} goes back from t = ${t[back - 1]} to ${t[back]}; write the times in order`,
    );
  }
  // Six digits are the fewest that programs print by default.
  if (end !== undefined && Math.abs(t.at(-1)! - end) > 1e-5 * end) {
    throw new InputError(
      `${name} ends at t = ${
        t.at(-1)
      }, not at time.end = ${end}; it is partial, or the last step overshoots`,
    );
  }
}

export function readSeries(outputs: Outputs, { files, skip, columns }: SeriesOutput): NamedTable {
  const file = outputs.one(files);
  const [sheet] = readTable(file, outputs.text(file), { skip, mixed: file === STDOUT });
  const places = identify(sheet, columns);
  for (const [name, column] of places) {
    if (!VITAL.includes(name) && !sheet.columns[column].every(Number.isFinite)) places.delete(name);
  }
  const table = tableOf(sheet, places);
  requireFinite(table);
  return table;
}
