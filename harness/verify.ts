/** The main job: plan, solve, judge. */

import { basename } from "node:path";
import { findCompiler, openBackend } from "../kernels/mod.ts";
import { InputError } from "../support/errors.ts";
import { exists, readBytes, sha256 } from "../support/files.ts";
import { isRecord } from "../support/schema.ts";
import { withCache } from "./cache/mod.ts";
import type { Job, Outcome } from "./job.ts";
import { judge } from "./judge.ts";
import { readPapers } from "./papers.ts";
import { jobsOf } from "./plan.ts";
import { environment } from "./provenance.ts";
import { type ExperimentResult, type Profile, type Results, RESULTS_FORMAT } from "./results.ts";
import { pool, type PoolOptions } from "./run/pool.ts";
import { displayPath } from "./source.ts";
import { type Entry, fixturePath, load } from "./targets.ts";

/** For a display of progress. */
export interface Listener {
  planned?(jobs: readonly Job[]): void;
  started?(job: Job, name: string, progress: () => number): void;
  finished?(job: Job, name: string, outcome: Outcome): void;
  judged?(experiment: ExperimentResult): void;
}

export interface VerifyOptions extends Partial<PoolOptions> {
  profile?: Profile;
  /** The folder of fixtures. */
  fixtures?: string;
  /** Write the fixtures, for this reason. */
  update?: string;
  /** With `false`, every run is solved, and none is kept. */
  cache?: boolean;
  listener?: Listener;
}

/** What can be said of an experiment without running it. */
function heading({ id, path, shipped, source, plan, problems }: Entry): ExperimentResult {
  const { title, description, source: cited } = plan?.experiment ?? {};
  const file = displayPath(path), solver = isRecord(source?.data) ? source.data.solver : undefined;
  return {
    id,
    title: title ?? basename(id),
    solver: typeof solver === "string" ? solver : "",
    status: "error",
    description,
    source: cited,
    file,
    text: source?.text ?? "",
    target: shipped ? id : file,
    inputs: source ? { [file]: sha256(readBytes(path)) } : {},
    problems,
    runs: [],
    checks: [],
    controls: [],
    figures: [],
  };
}

function conclude(
  entry: Entry,
  outcomes: Map<string, Outcome>,
  { fixtures, update }: VerifyOptions,
): ExperimentResult {
  const result = heading(entry), { plan } = entry;
  if (!plan) return result;
  const fixture = fixturePath(entry, fixtures);
  const judgement = judge(plan, ({ key }) => outcomes.get(key)!, { fixture, update });
  const files = jobsOf(plan).flatMap((job) => Object.entries(job.files));
  if (usesFixture(entry) && exists(fixture)) files.push([fixture, sha256(readBytes(fixture))]);
  for (const [path, hash] of files) result.inputs[displayPath(path)] = hash;
  return { ...result, ...judgement };
}

function usesFixture({ plan }: Entry): boolean {
  return plan?.checks.some(({ spec }) => spec.kind === "regression") ?? false;
}

function requireOwnFixtures(entries: Entry[], folder?: string): void {
  for (
    const [path, [one, other]] of Map.groupBy(
      entries.filter(usesFixture),
      (entry) => fixturePath(entry, folder),
    )
  ) {
    if (!other) continue;
    const [a, b, fixture] = [one.path, other.path, path].map(displayPath);
    throw new InputError(
      `${a} and ${b} would share the fixture ${fixture}; give one of them an id`,
    );
  }
}

/**
 * Runs and judges the targets; with none, every shipped experiment. A malformed file becomes an
 * experiment with problems. Throws InputError for a target or an option that cannot be used.
 */
export async function verify(
  targets: readonly string[] = [],
  options: VerifyOptions = {},
): Promise<Results> {
  const { profile = "quick", backend = "auto", listener } = options;
  const started = performance.now(), about = environment();
  if (options.update?.trim() === "") {
    throw new InputError("--update needs a reason; say why the fixtures change");
  }
  if (backend !== "auto") await openBackend(backend);
  const entries = load(targets, profile);
  requireOwnFixtures(entries, options.fixtures);

  const needs = new Map(entries.map((entry) => [entry, entry.plan ? jobsOf(entry.plan) : []]));
  const jobs = [...new Map([...needs.values()].flat().map((job) => [job.key, job])).values()];
  const owners = new Map(
    [...needs].reverse().flatMap(([{ id }, own]) => own.map(({ key }) => [key, id] as const)),
  );
  const outcomes = new Map<string, Outcome>(), judged = new Map<Entry, ExperimentResult>();

  /** Solutions are large, so each experiment is judged, and its outcomes let go, as soon as may be. */
  function judgeWhatIsReady(): void {
    for (const [entry, own] of needs) {
      if (!own.every(({ key }) => outcomes.has(key))) continue;
      judged.set(entry, conclude(entry, outcomes, options));
      listener?.judged?.(judged.get(entry)!);
      needs.delete(entry);
      const wanted = new Set([...needs.values()].flat().map(({ key }) => key));
      for (const { key } of own) if (!wanted.has(key)) outcomes.delete(key);
    }
  }

  listener?.planned?.(jobs);
  judgeWhatIsReady();
  const solve = pool({ ...options, backend });
  await (options.cache === false ? solve : withCache(solve, backend))(jobs, {
    started: (job, progress) => listener?.started?.(job, owners.get(job.key)!, progress),
    finished(job, outcome) {
      outcomes.set(job.key, outcome);
      listener?.finished?.(job, owners.get(job.key)!, outcome);
      judgeWhatIsReady();
    },
  });

  const experiments = entries.map((entry) => judged.get(entry)!);
  if (experiments.some(({ runs }) => runs.some((run) => run.backend === "native"))) {
    about.versions.cc = findCompiler()?.version ?? "unknown";
  }
  const inputs = Object.assign({}, ...experiments.map((experiment) => experiment.inputs));
  return {
    format: RESULTS_FORMAT,
    provenance: {
      ...about,
      seconds: (performance.now() - started) / 1000,
      profile,
      backend,
      inputs,
    },
    experiments,
    papers: readPapers(experiments.flatMap(({ source }) => source?.paper ?? [])),
  };
}
