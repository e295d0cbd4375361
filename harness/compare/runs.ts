/** The runs that two results share: their bits, and their times. */

import { bySigns, pairUp } from "../../support/pairs.ts";
import type { Comparison } from "../formats/comparison.ts";
import type { ExperimentResult, Provenance, RunResult } from "../formats/results.ts";
import { pairControls } from "./counterparts.ts";
import { sortedLabel } from "./observations.ts";

export type RunPair = [before: RunResult, after: RunResult];

/** By label; and a case that was renamed, by its solution. */
export function pairRuns(before: RunResult[], after: RunResult[]): RunPair[] {
  const labels = new Map([...before, ...after].map((run) => [run, sortedLabel(run.label)]));
  return pairUp(
    before,
    after,
    (a, b) => bySigns(labels.get(a) === labels.get(b), a.digest && a.digest === b.digest),
  ).pairs;
}

/** The older experiment, with its findings under the labels that their runs have now. */
export function relabelled(before: ExperimentResult, runs: RunPair[]): ExperimentResult {
  const labels = new Map(runs.map(([a, b]) => [a.label, b.label]));
  const now = (label: string): string => labels.get(label) ?? label;
  return {
    ...before,
    runs: before.runs.map((run) => ({ ...run, label: now(run.label) })),
    checks: before.checks.map((check) => ({
      ...check,
      findings: check.findings.map((found) => ({ ...found, run: now(found.run) })),
    })),
  };
}

export function runsOfControls(before: ExperimentResult, after: ExperimentResult): RunPair[] {
  return pairControls(before, after).pairs.flatMap(([a, b]) =>
    pairRuns(a.runs, b.runs).map(([then, now]): RunPair => [
      then,
      { ...now, label: [`control ${b.name}`, now.label].filter(Boolean).join(", ") },
    ])
  );
}

export function hasOtherBits([before, after]: RunPair): boolean {
  return before.digest !== after.digest;
}

/** Merged shards name each of their machines, and do not say which run had which. */
export function areLikeMachines(a: Provenance, b: Provenance): boolean {
  return a.cpu === b.cpu && a.cores === b.cores && a.platform === b.platform &&
    a.cpu !== "unknown" && !`${a.cpu}${a.platform}`.includes("; ");
}

/** A cached run has the time of its first solving, which may have been on any machine. */
export function timesOf(experiment: string, runs: RunPair[]): Comparison["times"] {
  const timed = runs.filter(([a, b]) =>
    a.backend === b.backend && [a, b].every(({ cached, status }) => !cached && status === "ok")
  );
  const [before, after] = [0, 1].map((i) => timed.reduce((sum, pair) => sum + pair[i].seconds, 0));
  return before > 0 && after > 0 ? [{ experiment, runs: timed.length, before, after }] : [];
}
