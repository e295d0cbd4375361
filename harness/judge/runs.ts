/** Planned runs joined to what came of them. */

import { InputError } from "../../support/errors.ts";
import { mapValues } from "../../support/lists.ts";
import { forgetful, type Memo } from "../../support/memo.ts";
import { withTimesIn } from "../../support/times.ts";
import { floorOf } from "../checks/precision.ts";
import type { Failure, MeasuredRun, Outcome } from "../common/measurement.ts";
import { errorsAgainst } from "../common/norms.ts";
import type { RunResult, Series } from "../formats/results.ts";
import type { Job } from "../plan/job.ts";
import { originOf } from "../plan/overrides.ts";
import type { PlannedRun } from "../plan/plan.ts";
import type { Problems } from "./problems.ts";

export type OutcomeOf = (job: Job) => Outcome;

/** A run with what came of it. Exactly one of `measured` and `failure` is there. */
export interface Run extends PlannedRun {
  outcome: Outcome;
  measured?: MeasuredRun;
  failure?: Failure;
}

/** Joins a run to its outcome, and measures its errors against its reference if it has one. */
function runOf(planned: PlannedRun, outcomeOf: OutcomeOf, memo: Memo): Run {
  const outcome = outcomeOf(planned.job), run = { ...planned, outcome };
  const reference = planned.reference && outcomeOf(planned.reference);
  const { parameters, label, settings, words } = planned;
  if (outcome.failure) {
    const message = withTimesIn(outcome.failure.message, words?.timeUnit);
    return { ...run, failure: { ...outcome.failure, message } };
  }
  if (reference?.failure) {
    const { cause, message, key } = reference.failure;
    return {
      ...run,
      failure: {
        cause: cause === "input" ? cause : "other",
        message: `in the reference run, ${message}`,
        key,
      },
    };
  }
  const images = planned.images?.map(({ symmetry, job }) => (
    { symmetry, motion: job.motion!, outcome: outcomeOf(job) }
  ));
  const measured = { parameters, label, settings, words, images, ...outcome.measurement };
  if (!reference) return { ...run, measured };
  try {
    const { solution, digest } = reference.measurement;
    // An outside program may give other results for the same job.
    const remember = [outcome, reference].some((one) => one.backend === "command")
      ? forgetful
      : memo;
    const errors = remember(
      ["errors", planned.job.key, measured.digest, planned.reference!.key, digest],
      () => errorsAgainst(measured.solution, solution, measured.norm),
    );
    const others = Object.entries(measured.metrics).filter(([name]) => !name.startsWith("error."));
    return {
      ...run,
      measured: { ...measured, metrics: { ...Object.fromEntries(others), ...errors } },
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...run, failure: { cause: "input", message: error.message, key: error.key } };
  }
}

export function runsOf(
  planned: PlannedRun[],
  outcomeOf: OutcomeOf,
  problems: Problems,
  memo: Memo = forgetful,
): Run[] {
  const runs = planned.map((run) => runOf(run, outcomeOf, memo));
  for (const { failure, layers } of runs) {
    if (failure?.cause === "input") {
      problems.report(originOf(layers, failure.key ?? []), failure.message);
    }
  }
  return runs;
}

/** A change, a distance from the start or a rate, with the size that verdicts set it against. */
function withScale(series: Series, name: string, { drift, metrics }: MeasuredRun): Series {
  const key = name.replace(/^change\.(.+)/, "$1.integral").replace(/^drift\.(.+)/, "$1.linf");
  const scale = name === "entropy.rate" ? metrics["entropy.rate.max"]?.scale : drift[key]?.size;
  return scale && scale < Infinity ? { ...series, scale: Number(scale.toPrecision(4)) } : series;
}

function floorsOf(run: MeasuredRun): RunResult["floors"] {
  const floors = Object.entries(run.metrics).filter(([name]) => name.startsWith("error."))
    .map(([name, { scale }]) => [name, floorOf(run, scale)])
    .filter(([, floor]) => floor !== undefined);
  return floors.length > 0 ? Object.fromEntries(floors) : undefined;
}

export function resultOf({ parameters, label, outcome, measured, failure }: Run): RunResult {
  return {
    parameters,
    label,
    status: failure ? "error" : "ok",
    message: failure?.message,
    cached: outcome.cached,
    ...outcome.resumed && { resumed: true },
    backend: outcome.backend,
    precision: outcome.epsilon > Number.EPSILON ? "single" : "double",
    seconds: outcome.seconds,
    digest: measured?.digest,
    metrics: mapValues(measured?.metrics ?? {}, ({ value }) => value),
    floors: measured && floorsOf(measured),
    series: mapValues(measured?.series ?? {}, (series, name) => withScale(series, name, measured!)),
  };
}
