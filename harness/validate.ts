/** Checking experiment files without running them. */

import { join } from "node:path";
import { InputError } from "../support/errors.ts";
import type { Outcome } from "./common/measurement.ts";
import { type FileAccount, type Problem, type Profile, PROFILES } from "./formats/results.ts";
import { judge } from "./judge/mod.ts";
import type { OnSkip } from "./plan/folders.ts";
import { type Job, parseSetup } from "./plan/job.ts";
import { type Entry, jobsOf, jobsOfRun, type Plan, type PlannedRun } from "./plan/plan.ts";
import { load } from "./plan/targets.ts";
import { distinctFiles, judgedResult } from "./results/experiment.ts";
import { solve } from "./solve/solve.ts";

/** Larger runs are not set up just to learn the names of their metrics. */
const MOST_NODES = 200_000;

/**
 * Sets up the smallest run of each case and takes no step. That finds what the file alone cannot
 * show: a tangled mesh, a gap in the bathymetry, a check that names no metric.
 */
async function rehearse({ plan, path }: Entry, known: Map<string, Outcome>): Promise<Problem[]> {
  const outcomes = new Map<string, Outcome>();
  for (
    const [shape, runs] of Map.groupBy(plan!.runs, shapeOf)
  ) {
    const { job } = runs.reduce((a, b) => b.job.cost.nodes < a.job.cost.nodes ? b : a);
    if (!known.has(shape)) {
      if (job.solver === "command" || job.cost.nodes > MOST_NODES) return [];
      known.set(shape, withEvents(await solve(job, { backend: "wasm", rehearse: true })));
    }
    const outcome = known.get(shape)!;
    for (const run of runs) outcomes.set(run.job.key, outcome);
    for (const { key } of runs.flatMap(jobsOfRun)) {
      if (!outcomes.has(key)) outcomes.set(key, outcome);
    }
  }
  const outcomeOf = ({ key }: Job): Outcome => outcomes.get(key)!;
  const { problems, runs } = judgedResult(
    plan!,
    judge({ ...plan!, controls: [] }, outcomeOf, { fixture: join(path, "none") }),
  );
  const broken = runs.find(({ status }) => status === "error");
  return problems.length === 0 && broken
    ? [plan!.source.problem(["setup"], broken.message!)]
    : problems;
}

/** A metric such as no_arrival stands in for one that a run may still come to have. */
function withEvents(outcome: Outcome): Outcome {
  const metrics = outcome.measurement?.metrics ?? {};
  for (const [name, reading] of Object.entries(metrics)) {
    metrics[name.replace(/\.no_(\w+)$/, ".$1")] ??= reading;
  }
  return outcome;
}

/** Runs that differ only in resolution have the same metrics. */
function shapeOf({ job, parameters, settings }: PlannedRun): string {
  return JSON.stringify([
    job.solver,
    parameters.case,
    job.setup.exact,
    Object.entries(settings).filter(([key]) => !/^(mesh\.cells|degree|time\.)/.test(key)),
  ]);
}

/** Whether the paper profile has checks or plots of its own. */
function asksMore({ experiment: { paper }, checks }: Plan): boolean {
  return Boolean(paper?.checks ?? paper?.plots) || checks.some(({ spec }) => spec.profile);
}

export interface Validation {
  id: string;
  problems: Problem[];
  /** How its meshes and grids were read, if it has any. */
  files?: FileAccount[];
}

/** Where no run was set up, the files are read for this alone. One that cannot be is a problem. */
function filesOf(plan: Plan, known: Map<string, Outcome>): Omit<Validation, "id"> {
  try {
    const accounts = [...Map.groupBy(plan.runs, shapeOf)].flatMap(([shape, [{ job }]]) => {
      if (Object.keys(job.files).length === 0) return [];
      return known.has(shape)
        ? known.get(shape)!.files ?? []
        : parseSetup(job).value!.describeFiles();
    });
    const files = distinctFiles(accounts);
    return { problems: [], ...files && { files } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problems: [plan.source.problem(["setup", ...error.key], error.message)] };
  }
}

/** The problems of each target's files, in either profile. */
export async function validate(targets: readonly string[], onSkip?: OnSkip): Promise<Validation[]> {
  const [quick, paper] = PROFILES.map((profile, i) =>
    load(targets, profile, undefined, i === 0 ? onSkip : undefined)
  );
  const validations: Validation[] = [];
  for (const [i, entry] of quick.entries()) {
    const known = new Map<string, Outcome>();
    let problems = entry.plan ? paper[i].problems : entry.problems;
    if (problems.length === 0) problems = await rehearse(entry, known);
    if (problems.length === 0 && asksMore(paper[i].plan!)) {
      problems = await rehearse(paper[i], known);
    }
    const read = entry.plan && filesOf(entry.plan, known);
    if (problems.length === 0) problems = read!.problems;
    validations.push({ id: entry.id, ...read, problems });
  }
  return validations;
}

export interface Listing extends Validation {
  title: string;
  /** With controls and references. */
  runs: number;
  /** Nodes times stages. */
  updates: number;
  /** Roughly, on one thread of WebAssembly. */
  seconds: number;
}

/** Experiments with their estimated cost. */
export function list(
  targets: readonly string[] = [],
  profile: Profile = "quick",
  onSkip?: OnSkip,
): Listing[] {
  return load(targets, profile, undefined, onSkip).map(({ id, plan, problems }) => {
    const costs = plan ? jobsOf(plan).map(({ cost }) => cost) : [];
    const total = (what: "updates" | "seconds"): number =>
      costs.reduce((sum, cost) => sum + cost[what], 0);
    return {
      id,
      problems,
      title: plan?.experiment.title ?? "",
      runs: costs.length,
      updates: total("updates"),
      seconds: total("seconds"),
    };
  });
}
