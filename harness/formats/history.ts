/**
 * A history file, format 1: one line of JSON for each call. A line stands alone, so that damage to
 * one costs no other. To stay small it holds lists in place of maps, and a letter for each verdict.
 */

import { z } from "zod";
import type { Grade } from "./comparison.ts";

export const HISTORY_FORMAT = 1;

/** The significant digits of a value and of a bound. */
export const HISTORY_DIGITS = 6;

export const LETTERS = {
  p: "pass",
  d: "differs",
  i: "inconclusive",
  f: "fail",
  e: "error",
} as const satisfies Record<string, Grade>;
export type Letter = keyof typeof LETTERS;

/** Of a check's comparisons, the one that is nearest to its bound or furthest past it. */
export type CheckRow = [
  name: string,
  verdict: Letter,
  /** A hash of what it measures, by which it is known when its name changes. */
  mark?: string,
  value?: number | null,
  bound?: number | [low: number, high: number] | null,
  /** How far round-off can move the value, where that shows in its digits. */
  noise?: number,
];

/** `controls` has a letter for each. */
export type ExperimentRow = [id: string, verdict: Letter, controls: string, checks: CheckRow[]];

// A long history has a million rows, which these guards read many times faster than a schema would.
function isLetter(value: unknown): boolean {
  return typeof value === "string" && Object.hasOwn(LETTERS, value);
}

function isCheckRow(row: unknown): boolean {
  if (!Array.isArray(row)) return false;
  const bound = row[4] ?? 0;
  return typeof row[0] === "string" && isLetter(row[1]) && typeof (row[2] ?? "") === "string" &&
    Number.isFinite(row[3] ?? 0) && Number.isFinite(row[5] ?? 0) &&
    (Array.isArray(bound)
      ? bound.length === 2 && bound.every(Number.isFinite)
      : Number.isFinite(bound));
}

function isExperimentRow(row: unknown): boolean {
  return Array.isArray(row) && typeof row[0] === "string" && isLetter(row[1]) &&
    typeof row[2] === "string" && /^[pdife]*$/.test(row[2]) &&
    Array.isArray(row[3]) && row[3].every(isCheckRow);
}

export const Call = z.object({
  format: z.literal(HISTORY_FORMAT),
  started: z.string().refine((time) => !Number.isNaN(Date.parse(time)), "this is no time"),
  commit: z.string().nullable(),
  dirty: z.boolean().nullable(),
  profile: z.string(),
  backend: z.string(),
  /** Such as "2/4", if the call was one shard. */
  shard: z.string().optional(),
  experiments: z.custom<ExperimentRow[]>(
    (rows) => Array.isArray(rows) && rows.every(isExperimentRow),
    "a row is malformed",
  ),
});
export type Call = z.infer<typeof Call>;

/** A history file as it was read. */
export interface History {
  file: string;
  /** In the order in which they started. */
  calls: Call[];
  /** The lines that could not be read, from 1. They stay in the file. */
  skipped: { line: number; why: string }[];
}
