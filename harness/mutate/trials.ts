/** A trial: the fewest runs of an experiment on which some of its checks can reject a mutant. */

import { kindOf } from "../checks/mod.ts";
import { groupExcept, matches } from "../common/selection.ts";
import { type Job, SETUP_SECONDS } from "../plan/job.ts";
import { jobsOfRun, type Plan, type PlannedCheck, type PlannedRun } from "../plan/plan.ts";

export interface Trial {
  plan: Plan;
  runs: PlannedRun[];
  checks: PlannedCheck[];
  jobs: Job[];
}

/** A fixture would record a bug that came first. Of a claim that differs, what is pinned must hold. */
export function killersOf({ checks }: Plan): PlannedCheck[] {
  return checks.flatMap((check) => check.spec.differs ? check.instead ?? [] : check)
    .filter(({ spec }) => spec.kind !== "regression");
}

/** Ladders, or the runs that are compared; and for any other check each run alone. */
function groupsOf({ spec }: PlannedCheck, runs: PlannedRun[]): PlannedRun[][] {
  const { over, runs: roles } = spec as { over?: string; runs?: Record<string, object> };
  const chosen = runs.filter((run) => matches(run, spec.where));
  const varied = over ? [over] : Object.values(roles ?? {}).flatMap(Object.keys);
  if (varied.length === 0) return chosen.map((run) => [run]);
  const cast = chosen.filter((run) =>
    !roles || Object.values(roles).some((where) => matches(run, { ...where }))
  );
  return [...groupExcept(cast, varied).values()];
}

export function trialsOf(plan: Plan): Trial[] {
  const trials = new Map<string, Trial>();
  for (const check of killersOf(plan)) {
    const wanted = kindOf(check.spec).symmetries?.(check.spec) ?? [];
    for (const group of groupsOf(check, plan.runs)) {
      const runs = group.map((run) => ({
        ...run,
        images: run.images?.filter(({ symmetry }) => wanted.includes(symmetry)),
      }));
      const name = JSON.stringify([runs.map(({ label }) => label), wanted]);
      const jobs = [...new Map(runs.flatMap(jobsOfRun).map((job) => [job.key, job])).values()];
      if (!trials.has(name)) trials.set(name, { plan, runs, jobs, checks: [] });
      trials.get(name)!.checks.push(check);
    }
  }
  return [...trials.values()].filter(({ jobs }) => jobs.every((job) => job.solver !== "command"));
}

export function secondsOf(jobs: readonly Job[]): number {
  return jobs.reduce((sum, { cost }) => sum + cost.seconds, 0);
}

/** The part of their set-up with which an experiment's earlier trials hold back its next one. */
const HOLDING_BACK = 0.1;

/**
 * Cheapest first, for each check that a trial applies. Its price includes the stepping of the cheaper ones
 * of its experiment, and a part of their set-up. So the many like runs of one sweep do not all come before
 * the first run of another.
 */
export function inOrder(trials: readonly Trial[]): Trial[] {
  const perCheck = ({ jobs, checks }: Trial): number => secondsOf(jobs) / checks.length;
  return [...Map.groupBy(trials, ({ plan }) => plan).values()].flatMap((own) => {
    let earlier = 0;
    return own.toSorted((a, b) => perCheck(a) - perCheck(b)).map((trial) => {
      const price = earlier + perCheck(trial);
      earlier += secondsOf(trial.jobs) - (1 - HOLDING_BACK) * SETUP_SECONDS * trial.jobs.length;
      return { trial, price };
    });
  }).sort((a, b) => a.price - b.price).map(({ trial }) => trial);
}
