/** Putting one mutant through its trials, as a control that nobody wrote. */

import type { Outcome } from "../common/measurement.ts";
import type { Killer, Mutant } from "../formats/mutants.ts";
import { Problems } from "../judge/problems.ts";
import { rule, type Ruling } from "../judge/ruling.ts";
import { runsOf } from "../judge/runs.ts";
import type { Job } from "../plan/job.ts";
import type { Plan, PlannedCheck } from "../plan/plan.ts";
import { count } from "../../support/words.ts";
import type { Candidate } from "./candidate.ts";
import { rewritten } from "./key_sites.ts";
import type { Runner } from "./runner.ts";
import type { Task } from "./task.ts";
import { inOrder, killersOf, secondsOf, type Trial } from "./trials.ts";

export interface Limits {
  /** A run hangs if it takes this many times the steps, or the time, of the right scheme's. */
  hang: number;
  /** A mutant is let go once its runs have cost this many seconds, by their estimates. */
  budget?: number;
}

/** Short runs get this much more, lest a few retries or a busy machine be taken for a hang. */
const SPARE_STEPS = 100, SPARE_SECONDS = 60;

type Fate = Pick<Mutant, "outcome" | "by" | "kind" | "message">;

/** What the right scheme makes of a trial: the checks that it passes, and what each job takes. */
interface Baseline {
  checks: PlannedCheck[];
  effort: Map<string, { steps: number; seconds: number }>;
}

function judgeTrial(
  { plan, runs: planned }: Trial,
  checks: PlannedCheck[],
  outcomes: Map<string, Outcome>,
): Ruling[] {
  const problems = new Problems(plan.source), judging = { plan, problems, fixture: "" };
  const runs = runsOf(planned, ({ key }) => outcomes.get(key)!, problems);
  const elsewhere = [...plan.runs, ...plan.elsewhere];
  return checks.map((check) => rule(judging, check, runs, elsewhere));
}

export class Hunt {
  /** Checks that the right scheme fails. */
  readonly unusable = new Set<string>();
  readonly killers = new Map<PlannedCheck, Killer>();
  private readonly baselines = new Map<Trial, Promise<Baseline>>();

  constructor(
    plans: readonly Plan[],
    private readonly trials: readonly Trial[],
    private readonly reach: Map<string, Set<string>>,
    private readonly runner: Runner,
    private readonly limits: Limits,
  ) {
    for (const plan of plans) {
      for (const check of killersOf(plan)) {
        const { name, spec: { kind } } = check;
        this.killers.set(check, { experiment: plan.id, name, kind, met: 0, killed: 0 });
      }
    }
  }

  async fateOf(mutant: Candidate): Promise<Fate & Pick<Mutant, "runs">> {
    const changed = ({ plan, jobs }: Trial): Job[] =>
      jobs.filter((job) => this.taskOf(mutant, plan, job));
    const trials = this.trials.filter((trial) => changed(trial).length > 0);
    const reaching = new Set(trials.flatMap(changed).map(({ key }) => key)).size;
    const tried = new Map<string, Job>(), met = new Set<PlannedCheck>();
    const ending = (fate: Fate): Fate & Pick<Mutant, "runs"> => {
      for (const check of met) this.killers.get(check)!.met++;
      return { ...fate, runs: { tried: tried.size, reaching } };
    };
    const lives = (outcome: Fate["outcome"], message: string): ReturnType<typeof ending> =>
      ending({ outcome, by: null, message });
    if (mutant.isEquivalent()) return lives("equivalent", "it agrees on random inputs");
    if (reaching === 0) return lives("survived", "no run with a check reaches this formula");

    const { budget = Infinity } = this.limits, solved = new Map<string, Outcome>();
    let spared = false;
    for (const trial of inOrder(trials)) {
      const more = changed(trial).filter(({ key }) => !tried.has(key));
      if (secondsOf([...tried.values(), ...more]) > budget) {
        spared = true;
        continue;
      }
      const baseline = await this.baselineOf(trial);
      if (baseline.checks.length === 0) continue;
      for (const job of more) tried.set(job.key, job);
      for (const check of baseline.checks) met.add(check);
      const fate = await this.attempt(mutant, trial, baseline, solved);
      if (fate) return ending(fate);
    }
    const runs = count(reaching, "run");
    return lives(
      "survived",
      spared
        ? `the budget ended after ${tried.size} of the ${runs} that reach it`
        : `no check rejects it in the ${runs} that reach${reaching === 1 ? "es" : ""} it`,
    );
  }

  /** How a job is run under the mutant, unless that leaves it as it is. */
  private taskOf({ alteration, rewriting }: Candidate, plan: Plan, job: Job): Task | undefined {
    if (alteration) {
      return this.reach.get(job.key)?.has(alteration.place) ? { job, alteration } : undefined;
    }
    const other = rewriting.experiment === plan.id ? rewritten(job, rewriting) : undefined;
    return other && { job: other };
  }

  private baselineOf(trial: Trial): Promise<Baseline> {
    const solve = async (): Promise<Baseline> => {
      const outcomes = new Map<string, Outcome>(), effort: Baseline["effort"] = new Map();
      for (const job of trial.jobs) {
        const { outcome, seconds } = await this.runner.run({ job });
        outcomes.set(job.key, outcome!);
        effort.set(job.key, { steps: outcome!.measurement?.metrics.steps.value ?? 0, seconds });
      }
      const rulings = judgeTrial(trial, trial.checks, outcomes);
      for (const { rejects, result } of rulings) {
        if (rejects) this.unusable.add(`${trial.plan.id}: ${result.name}`);
      }
      return { checks: trial.checks.filter((_, i) => rulings[i].result.status === "pass"), effort };
    };
    if (!this.baselines.has(trial)) this.baselines.set(trial, solve());
    return this.baselines.get(trial)!;
  }

  /** Its fate, if the trial kills it. `solved` holds the outcomes of its experiments so far. */
  private async attempt(
    mutant: Candidate,
    trial: Trial,
    { checks, effort }: Baseline,
    solved: Map<string, Outcome>,
  ): Promise<Fate | undefined> {
    const { plan, jobs } = trial, { hang } = this.limits;
    const killed = (name: string, kind: string, message: string): Fate => (
      { outcome: "killed", by: `${plan.id}: ${name}`, kind, message }
    );
    for (const job of jobs.filter(({ key }) => !solved.has(key))) {
      const task = this.taskOf(mutant, plan, job), { steps, seconds } = effort.get(job.key)!;
      const { outcome } = task
        ? await this.runner.run(
          { ...task, mostSteps: hang * steps + SPARE_STEPS },
          hang * seconds + SPARE_SECONDS,
        )
        : await this.runner.run({ job });
      if (!outcome) {
        return killed("a run hangs", "hang", `it takes over ${hang} times as long as it should`);
      }
      // Any check fails a run that broke down, so none has earned this.
      const { failure } = outcome;
      if (failure) {
        const broke = failure.cause === "breakdown";
        const [name, kind] = broke ? ["a run breaks down", "breakdown"] : ["a run fails", "error"];
        return killed(name, kind, failure.message);
      }
      solved.set(job.key, outcome);
    }
    const rulings = judgeTrial(trial, checks, solved);
    const rejecting = checks.filter((_, i) => rulings[i].rejects);
    for (const check of rejecting) this.killers.get(check)!.killed++;
    const { name, kind, message } = rulings.find(({ rejects }) => rejects)?.result ?? {};
    return name === undefined ? undefined : killed(name, kind!, message!);
  }
}
