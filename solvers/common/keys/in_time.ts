/** A value that drives a flow: a formula in time and place, or a table of time and value. */

import { z } from "zod";
import type { Expr } from "../../../formula/mod.ts";
import { seriesVariable, type TimeSeries } from "../../../numerics/time_series.ts";
import { InputError } from "../../../support/errors.ts";
import { readText } from "../../../support/files.ts";
import { isRecord, object, reporting } from "../../../support/schema.ts";
import { LONGEST_TEXT, parseTable } from "../../../support/table.ts";
import { count, quote } from "../../../support/words.ts";
import type { Keys } from "./keys.ts";

const TIME = /^(t|time|s|secs?|seconds?)(?![a-z])/i;
const LONGER_THAN_SECONDS = /(^|[^a-z])(min|minutes?|h|hrs?|hours?|d|days?)([^a-z]|$)/i;

/** Time is the first column, unless the header gives that name to the second alone. */
function readSeries(path: string, end: number): TimeSeries {
  const { names = ["", ""], units, columns, lines } = parseTable(
    path,
    readText(path, LONGEST_TEXT),
  );
  if (columns.length !== 2) {
    const found = count(columns.length, "column");
    throw new InputError(`${path} has ${found} of numbers; give two, the time and the value`);
  }
  const first = TIME.test(names[1]) && !TIME.test(names[0]) ? 1 : 0;
  const [times, values] = [columns[first], columns[1 - first]];
  const heading = `${names[first]} ${units?.[first] ?? ""}`.trim();
  if (LONGER_THAN_SECONDS.test(heading)) {
    throw new InputError(
      `${path}: the time is headed ${quote(heading)}, and no unit is converted; ` +
        "give it in the unit of time.end, and head it t",
    );
  }
  const late = times.findIndex((t, row) => row > 0 && !(t > times[row - 1]));
  if (late >= 0) {
    throw new InputError(
      `${path}, line ${lines[late]}: the time ${times[late]} follows ${times[late - 1]}; ` +
        "give rising times, and for a jump two that are close",
    );
  }
  if (times.length < 2 || times[0] > 0 || times.at(-1)! < end) {
    throw new InputError(
      `${path} runs from t = ${times[0]} to ${times.at(-1)}, and the run from 0 to ${end}; ` +
        "add rows, or change time.end",
    );
  }
  return { times, values };
}

/** A table becomes a variable of `numerics/time_series.ts`. It must cover the whole run. */
export function inTimeKey(keys: Keys, variables: readonly string[]): z.ZodType<Expr> {
  const table = object({ file: keys.file() }).transform(reporting(({ file }) => {
    const { time } = keys.raw;
    const end = keys.number().safeParse(isRecord(time) ? time.end : undefined).data ?? 0;
    return seriesVariable(readSeries(file, end));
  }));
  return z.union([keys.field(variables), table]);
}
