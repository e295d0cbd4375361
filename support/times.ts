/** Times as a reader counts them. A run keeps its own, which for these units must be in seconds. */

import { figure } from "./words.ts";

export const SECONDS_IN = { seconds: 1, minutes: 60, hours: 3600, days: 86400 };
export type TimeUnit = keyof typeof SECONDS_IN;
export const TIME_UNITS = Object.keys(SECONDS_IN) as TimeUnit[];

/** "0.25" without a unit; "7 days" with one, but "10 minutes" for what would be a sliver of a day. */
export function timeIn(t: number, unit?: TimeUnit, digits = 4): string {
  if (!unit) return figure(t, digits);
  const smaller = TIME_UNITS[TIME_UNITS.indexOf(unit) - 1];
  if (smaller && t > 0 && t < SECONDS_IN[unit] / 4) return timeIn(t, smaller, digits);
  const number = figure(t / SECONDS_IN[unit], digits);
  return `${number} ${number === "1" ? unit.slice(0, -1) : unit}`;
}

/** For the message of a run, which knows no unit: "at t = 43200" becomes "at t = 43200 (0.5 days)". */
export function withTimesIn(message: string, unit?: TimeUnit): string {
  if (!unit || unit === "seconds") return message;
  return message.replace(
    /(?<![\w.])t = (\d+(\.\d+)?(e-?\d+)?)/g,
    (whole, t) => Number(t) > 0 ? `${whole} (${timeIn(Number(t), unit, 3)})` : whole,
  );
}
