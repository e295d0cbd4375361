/** Testing the checks: which slips in the schemes' formulas the experiments would let through. */

import { availableParallelism } from "node:os";
import { SOLVERS } from "../solvers/registry.ts";
import { InputError } from "../support/errors.ts";
import { sha256 } from "../support/files.ts";
import { count } from "../support/words.ts";
import { type Mutant, type Mutants, MUTANTS_FORMAT } from "./formats/mutants.ts";
import { formatProblem, type Profile } from "./formats/results.ts";
import type { Candidate } from "./mutate/candidate.ts";
import { Hunt } from "./mutate/hunt.ts";
import { keyCandidates } from "./mutate/key_sites.ts";
import { reachOf } from "./mutate/reach.ts";
import { inLanes, Runner } from "./mutate/runner.ts";
import { COMMON, sourceCandidates } from "./mutate/source_sites.ts";
import { trialsOf } from "./mutate/trials.ts";
import { requireShard, type Shard, shareOf } from "./plan/shards.ts";
import { load } from "./plan/targets.ts";
import { emptyResult } from "./results/experiment.ts";
import { environment } from "./results/provenance.ts";
import { Memos } from "./solve/cache/memos.ts";

export interface MutateOptions {
  /** How many to draw; by default 100. */
  mutants?: number;
  seed?: number;
  profile?: Profile;
  /** Draw only from sites that contain one of these, such as a file's name. */
  only?: string[];
  /** Mutate the formulas under these keys of the setups, and not the source. */
  keys?: string[];
  /** A run hangs if it takes this many times as long as the right scheme's; by default 10. */
  hang?: number;
  /** Let a mutant survive once its runs have cost this many seconds, by their estimates. */
  budget?: number;
  /** Mutants at once. */
  jobs?: number;
  cache?: boolean;
  shard?: Shard;
  onNote?(text: string): void;
  onMutant?(mutant: Mutant): void;
}

/** The first of an order that the seed shuffles, so a larger sample holds every smaller one. */
function draw(population: readonly Candidate[], size: number, seed: number): Candidate[] {
  return population.map((candidate) => ({ candidate, lot: sha256(`${seed} ${candidate.id}`) }))
    .sort((a, b) => a.lot < b.lot ? -1 : 1).slice(0, size).map(({ candidate }) => candidate);
}

/**
 * Draws mutants of the targets' solvers and puts each to the targets' checks; with no target, to every
 * shipped experiment. Throws InputError for a target or an option that cannot be used.
 */
export async function mutate(
  targets: readonly string[] = [],
  options: MutateOptions = {},
): Promise<Mutants> {
  const { mutants: size = 100, seed = 1, profile = "quick", hang = 10, cache = true } = options;
  const { only, keys, budget, shard, jobs: lanes = availableParallelism(), onNote } = options;
  const started = performance.now(), about = environment();
  if (shard) requireShard(shard);
  using memos = cache ? new Memos() : undefined;
  const entries = load(targets, profile, memos?.memo, (what) => onNote?.(`Passed over: ${what}`));
  const [problem] = entries.flatMap(({ problems }) => problems);
  if (problem) throw new InputError(formatProblem(problem));
  const plans = entries.map(({ plan }) => plan!), trials = plans.flatMap(trialsOf);
  const jobs = [...new Map(trials.flatMap(({ jobs }) => jobs).map((j) => [j.key, j])).values()];
  if (jobs.length === 0) {
    throw new InputError(
      "nothing here could kill a mutant; name experiments of Stillwater's own solvers, with a " +
        "check other than regression",
    );
  }

  const solvers = [...new Set(jobs.map(({ solver }) => solver))];
  using runner = new Runner(solvers, cache);
  // A solver whose scheme is the user's formulas is tested in those.
  const written = keys ? [] : solvers.filter((id) => !SOLVERS.get(id)!.formulas);
  const surveyed = jobs.filter(({ solver }) => written.includes(solver));
  if (surveyed.length > 0) onNote?.(`Finding the formulas of ${count(surveyed.length, "run")}`);
  const reach = await reachOf(surveyed, runner, lanes);
  const reached = new Set([...new Set(reach.values())].flatMap((places) => [...places]));
  // Some solvers alone need not answer for all that solvers share.
  const everyone = [...SOLVERS.values()].every((one) => one.formulas || written.includes(one.id));
  const population = [
    ...sourceCandidates(written).filter(({ solver, alteration }) =>
      solver !== COMMON || everyone || reached.has(alteration!.place)
    ),
    ...plans.flatMap((plan) => keyCandidates(plan, keys)),
  ].filter(({ site }) => only?.some((part) => site.includes(part)) ?? true);
  if (population.length === 0) {
    const remedy = only
      ? "give --only a part of a site's path"
      : "give --keys that the setups have";
    throw new InputError(`there is no formula to mutate; ${remedy}`);
  }

  const sample = draw(population, size, seed), mutants: Mutant[] = [];
  const hunt = new Hunt(plans, trials, reach, runner, { hang, budget });
  await inLanes(shard ? shareOf(sample, () => 1, shard) : sample, lanes, async (candidate) => {
    const { site, change, solver, formula, mutated } = candidate;
    const number = sample.indexOf(candidate) + 1, fate = await hunt.fateOf(candidate);
    mutants.push({ site, change, ...fate, solver, formula, mutated, number });
    options.onMutant?.(mutants.at(-1)!);
  });
  return {
    format: MUTANTS_FORMAT,
    seed,
    population: population.length,
    sample: sample.length,
    budget,
    provenance: {
      ...about,
      seconds: (performance.now() - started) / 1000,
      profile,
      backend: "wasm",
      inputs: Object.assign({}, ...entries.map((entry) => emptyResult(entry).inputs)),
      shard: shard && { ...shard, experiments: entries.map(({ id }) => id) },
    },
    mutants: mutants.sort((a, b) => a.number - b.number),
    checks: [...hunt.killers.values()],
    unusable: [...hunt.unusable].sort(),
  };
}
