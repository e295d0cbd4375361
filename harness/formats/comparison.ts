/** What `compare` finds between two results. Every list has its worst first. */

import type { Provenance, Status } from "./results.ts";

/** From best to worst. An inconclusive verdict is stored as a failure, and counts as what it is. */
export const GRADES = ["pass", "differs", "inconclusive", "fail", "error"] as const;
export type Grade = (typeof GRADES)[number];

export function gradeOf(
  { status, inconclusive }: { status: Status; inconclusive?: boolean },
): Grade {
  return inconclusive && status === "fail" ? "inconclusive" : status;
}

/** How many grades worse; negative for better. */
export function fallOf(before: Grade, after: Grade): number {
  return GRADES.indexOf(after) - GRADES.indexOf(before);
}

/** A check, a control or a run, by its name in the newer results. With no name, the experiment. */
export interface Subject {
  experiment: string;
  name?: string;
}

/** What was added has no `before`, and what is gone no `after`. */
export interface VerdictChange extends Subject {
  before?: Grade;
  after?: Grade;
  message: string;
}

/** A number that has moved by more than round-off. */
export interface Move extends Subject {
  run: string;
  quantity: string;
  before: number;
  after: number;
  /** What was asked of it, before and after. */
  required?: [string, string];
  /**
   * Negative for a gain. For an order, its move towards or past its bound; for an error, the logarithm
   * of its growth; for a margin, the share of it that is lost.
   */
  loss: number;
}

/** A looser bound, a comparison that is no longer made, or another name. */
export interface Edit extends Subject {
  before: string;
  after: string;
}

export interface Comparison {
  /** 1 if a verdict got worse or a check vanished. */
  exitCode: 0 | 1;
  provenance: [before: Provenance, after: Provenance];
  /** What limits the comparison, or may explain it. */
  notes: string[];
  /** How many of each are in both. */
  compared: { experiments: number; checks: number; runs: number };
  worse: VerdictChange[];
  gone: VerdictChange[];
  added: VerdictChange[];
  /** The other verdicts that changed. */
  better: VerdictChange[];
  weakened: Edit[];
  renamed: Edit[];
  orders: Move[];
  errors: Move[];
  margins: Move[];
  /** The runs whose final states differ, of so many. `moved` says that a listed number did. */
  bits: { experiment: string; runs: string[]; of: number; moved: boolean }[];
  /** Seconds of stepping, in the runs that both calls solved on like machines. */
  times: { experiment: string; runs: number; before: number; after: number }[];
}
