/** The main job: plan, solve, judge. */

import { sep } from "node:path";
import { findCompiler, openBackend } from "../kernels/mod.ts";
import { InputError } from "../support/errors.ts";
import { displayPath, exists, fileKey, readBytes, sha256 } from "../support/files.ts";
import type { Memo } from "../support/memo.ts";
import { DATA_ROOT } from "../support/places.ts";
import { Code, JUDGING_CODE } from "./common/code.ts";
import type { Outcome } from "./common/measurement.ts";
import {
  type ExperimentResult,
  type Profile,
  type Results,
  RESULTS_FORMAT,
} from "./formats/results.ts";
import { requireReplaceable } from "./judge/fixtures.ts";
import { judge } from "./judge/mod.ts";
import { refuseCommands } from "./plan/command/consent.ts";
import type { OnSkip } from "./plan/folders.ts";
import type { Job } from "./plan/job.ts";
import { type Entry, jobsOf } from "./plan/plan.ts";
import { requireShard, type Shard, shareOf } from "./plan/shards.ts";
import { fixturePath, load } from "./plan/targets.ts";
import { emptyResult, judgedResult } from "./results/experiment.ts";
import { Exporter, type ExportFormat } from "./results/export/mod.ts";
import { readPapers } from "./results/papers.ts";
import { environment } from "./results/provenance.ts";
import { Memos } from "./solve/cache/memos.ts";
import { withCache } from "./solve/cache/mod.ts";
import { checkpointing } from "./solve/checkpoint/folder.ts";
import { withBuilds } from "./solve/command/build.ts";
import { type Executor, pool, type PoolOptions } from "./solve/pool.ts";
import { slurm, type SlurmOptions } from "./solve/slurm/mod.ts";

/** For a display of progress. */
export interface Listener {
  planned?(jobs: readonly Job[]): void;
  started?(job: Job, name: string, progress: () => number): void;
  finished?(job: Job, name: string, outcome: Outcome): void;
  judged?(experiment: ExperimentResult): void;
  /** News from a cluster, or of a checkpoint. */
  noted?(text: string): void;
}

export interface VerifyOptions extends Partial<PoolOptions> {
  profile?: Profile;
  /** The folder of fixtures. */
  fixtures?: string;
  /** Write the fixtures, for this reason. */
  update?: string;
  /** With `false`, every run is solved from its start, and neither it nor a checkpoint is kept. */
  cache?: boolean;
  /** Run this share of the experiments alone. `merge` joins the shares' results. */
  shard?: Shard;
  /** Solve on a Slurm cluster. `jobs` then limits the tasks that run at once. */
  slurm?: SlurmOptions;
  /** Write each run's final solution below a folder. */
  export?: { format: ExportFormat; folder: string };
  /** Let experiments run outside programs. */
  allowCommands?: boolean;
  /** Keep the folders of their runs. Those of runs that fail are always kept. */
  keep?: boolean;
  listener?: Listener;
  /** Awaited once the targets and options are known to be usable, before anything is solved. */
  onAccepted?(): Promise<void>;
}

function judgeEntry(
  entry: Entry,
  result: ExperimentResult,
  outcomes: Map<string, Outcome>,
  { fixtures, update }: VerifyOptions,
  exported?: Exporter,
  memo?: Memo,
): ExperimentResult {
  const { plan, problems } = entry;
  if (!plan) return { ...result, problems };
  const fixture = fixturePath(entry, fixtures);
  const outcomeOf = ({ key }: Job): Outcome => outcomes.get(key)!;
  const judgement = judgedResult(plan, judge(plan, outcomeOf, { fixture, update }, memo), memo);
  exported?.write(entry.id, plan, outcomeOf);
  const files = jobsOf(plan).flatMap((job) => Object.entries(job.files));
  if (usesFixture(entry) && exists(fixture)) files.push([fixture, sha256(readBytes(fixture))]);
  for (const [path, hash] of files) result.inputs[displayPath(path)] = hash;
  return { ...result, ...judgement };
}

function usesFixture({ plan }: Entry): boolean {
  return plan?.checks.some(({ spec }) => spec.kind === "regression") ?? false;
}

function requireOwnFixtures(entries: Entry[], folder?: string): void {
  const pathOf = (entry: Entry): string => fixturePath(entry, folder);
  const sharing = Map.groupBy(entries.filter(usesFixture), (entry) => fileKey(pathOf(entry)));
  for (const [one, other] of sharing.values()) {
    if (!other) continue;
    const [a, b, fixture] = [one.path, other.path, pathOf(one)].map(displayPath);
    throw new InputError(
      `${a} and ${b} would share the fixture ${fixture}; give one of them an id`,
    );
  }
}

function requireWritableFixtures(entries: Entry[], folder?: string): void {
  for (const entry of entries.filter(usesFixture)) requireReplaceable(fixturePath(entry, folder));
  // An update of the package would undo whatever was written into it.
  if (!DATA_ROOT.split(sep).includes("node_modules")) return;
  const installed = entries.filter(usesFixture)
    .find((entry) => fixturePath(entry, folder).startsWith(DATA_ROOT + sep));
  if (!installed) return;
  throw new InputError(
    `the fixture of ${installed.id} is part of the installed package; name your own experiments, ` +
      "or keep fixtures of your own with --fixtures DIR",
  );
}

function withoutCommands(entry: Entry): Entry {
  const problem = entry.plan && refuseCommands(entry.plan);
  return problem ? { ...entry, plan: undefined, problems: [problem] } : entry;
}

function jobsIn({ plan }: Entry): Job[] {
  return plan ? jobsOf(plan) : [];
}

function secondsOf(entry: Entry): number {
  return jobsIn(entry).reduce((sum, { cost }) => sum + cost.seconds, 0);
}

/** Throws InputError if the back end or the cluster cannot be used. */
async function executorFor(options: VerifyOptions): Promise<Executor> {
  const { backend = "auto", cache = true, jobs, threads, listener } = options;
  const note = (text: string): void => listener?.noted?.(text);
  // A cluster's nodes may have what this machine lacks.
  if (backend !== "auto" && !options.slurm) await openBackend(backend);
  const checkpoints = cache ? checkpointing() : undefined;
  const solve = options.slurm
    ? slurm({ ...options.slurm, backend, jobs, threads, cache, checkpoints, note })
    : pool({ backend, jobs, threads }, checkpoints);
  return withBuilds(cache ? withCache(solve, backend, note) : solve);
}

/** Where a call's experiments come from, and what it adds to the result of each. */
export interface Batch {
  load(profile: Profile, memo: Memo | undefined, onSkip: OnSkip): Entry[];
  complete?(result: ExperimentResult): ExperimentResult;
}

export async function verifyEntries(batch: Batch, options: VerifyOptions): Promise<Results> {
  const { profile = "quick", backend = "auto", shard, listener } = options;
  const started = performance.now(), code = new Code(JUDGING_CODE), about = environment(code);
  if (options.update?.trim() === "") {
    throw new InputError("--update needs a reason; say why the fixtures change");
  }
  if (shard) requireShard(shard);
  using memos = options.cache === false ? undefined : new Memos(code);
  const execute = await executorFor(options), passedOver: string[] = [];
  const all = batch.load(profile, memos?.memo, (what) => passedOver.push(what));
  requireOwnFixtures(all, options.fixtures);
  if (options.update !== undefined) requireWritableFixtures(all, options.fixtures);
  await options.onAccepted?.();
  const exported = options.export && new Exporter(options.export, all.map(({ id }) => id));
  const entries = (shard ? shareOf(all, secondsOf, shard) : all)
    .map((entry) => options.allowCommands ? entry : withoutCommands(entry));

  // A file may be edited while its runs are solved, so it is hashed now.
  const unjudged = new Map(all.map((entry) => [entry.id, emptyResult(entry)]));
  const needs = new Map(entries.map((entry) => [entry, jobsIn(entry)]));
  const jobs = [...new Map([...needs.values()].flat().map((job) => [job.key, job])).values()]
    .map((job) => options.keep && job.solver === "command" ? { ...job, keep: true } : job);
  const users = new Map(jobs.map(({ key }) => [key, [] as Entry[]]));
  for (const [entry, own] of needs) for (const { key } of own) users.get(key)!.push(entry);
  const ownerOf = ({ key }: Job): string => users.get(key)![0].id;
  const outcomes = new Map<string, Outcome>(), judged = new Map<Entry, ExperimentResult>();

  /** Solutions are large, so each experiment is judged, and its outcomes let go, as soon as may be. */
  function judgeWhatIsReady(candidates: Entry[]): void {
    for (const entry of candidates) {
      const own = needs.get(entry)!;
      if (judged.has(entry) || !own.every(({ key }) => outcomes.has(key))) continue;
      const empty = unjudged.get(entry.id)!;
      const result = judgeEntry(entry, empty, outcomes, options, exported, memos?.memo);
      judged.set(entry, batch.complete?.(result) ?? result);
      listener?.judged?.(judged.get(entry)!);
      for (const { key } of own) {
        if (users.get(key)!.every((user) => judged.has(user))) outcomes.delete(key);
      }
    }
  }

  listener?.planned?.(jobs);
  judgeWhatIsReady(entries);
  await execute(jobs, {
    started: (job, progress) => listener?.started?.(job, ownerOf(job), progress),
    noted: (job, text) => listener?.noted?.(`${ownerOf(job)}: ${text}`),
    finished(job, outcome) {
      outcomes.set(job.key, outcome);
      listener?.finished?.(job, ownerOf(job), outcome);
      judgeWhatIsReady(users.get(job.key)!);
    },
  });

  const experiments = entries.map((entry) => judged.get(entry)!);
  if (experiments.some(({ runs }) => runs.some((run) => run.backend === "native"))) {
    about.versions.cc = findCompiler()?.version ?? "unknown";
  }
  // A shard names the other shards' files too, since the split depends on them.
  const hashes = [...unjudged.values(), ...experiments].map(({ inputs }) => inputs);
  const inputs = Object.assign({}, ...hashes);
  return {
    format: RESULTS_FORMAT,
    provenance: {
      ...about,
      seconds: (performance.now() - started) / 1000,
      profile,
      backend,
      inputs,
      passedOver: passedOver.length > 0 ? passedOver : undefined,
      shard: shard && { ...shard, experiments: all.map(({ id }) => id) },
    },
    experiments,
    papers: readPapers(experiments.flatMap(({ source }) => source?.paper ?? []), memos?.memo),
  };
}

/**
 * Runs and judges the targets; with none, every shipped experiment. A malformed file becomes an
 * experiment with problems. Throws InputError for a target or an option that cannot be used.
 */
export function verify(
  targets: readonly string[] = [],
  options: VerifyOptions = {},
): Promise<Results> {
  return verifyEntries({ load: (...how) => load(targets, ...how) }, options);
}
