/** Calls and their changes, in words. */

import {
  type Call,
  type CheckRow,
  HISTORY_DIGITS,
  LETTERS,
} from "../../harness/formats/history.ts";
import { count, figure } from "../../support/words.ts";
import { moment } from "../format.ts";
import { boundsOf, type Change } from "./tracks.ts";

/** Its commit, with a plus if files had changed since; outside a repository, its time. */
export function labelOf({ commit, dirty, started }: Call): string {
  return commit ? `${commit.slice(0, 7)}${dirty ? "+" : ""}` : moment(started).replace(" UTC", "");
}

export function boundOf(row: CheckRow): string {
  return boundsOf(row).map((end) => figure(end, HISTORY_DIGITS)).join(" to ") || "none";
}

function valuesOf(before: CheckRow, after: CheckRow): string | undefined {
  const values = [before[3], after[3]];
  if (!values.every((value) => typeof value === "number")) return undefined;
  const texts = (digits: number): string[] => values.map((value) => figure(value, digits));
  const [short, long] = [texts(3), texts(HISTORY_DIGITS)];
  return long[0] === long[1] ? undefined : (short[0] === short[1] ? long : short).join(" → ");
}

function controlsOf([letters]: CheckRow): string {
  return `${letters.replace(/[^p]/g, "").length} of ${count(letters.length, "control")} rejected`;
}

export function sentenceOf({ kind, before, after }: Change): string {
  if (!after) return "gone";
  if (!before) return `added, with the verdict ${LETTERS[after[1]]}`;
  const values = valuesOf(before, after);
  switch (kind) {
    case "controls":
      return `${controlsOf(before)} → ${controlsOf(after)}`;
    case "measures":
      return `it compares other quantities or runs${values ? `, value ${values}` : ""}`;
    case "value":
      return `value ${values}`;
    case "bound":
      return `bound ${boundOf(before)} → ${boundOf(after)}`;
    case "renamed":
      return `renamed from ${before[0]}`;
    default:
      return `${LETTERS[before[1]]} → ${LETTERS[after[1]]}${values ? `, value ${values}` : ""}`;
  }
}
