/** From the outcomes of an experiment's jobs to its verdicts. */

import { InputError, type KeyPath } from "../support/errors.ts";
import { mapValues } from "../support/lists.ts";
import type { Context, MeasuredRun } from "./checks/check.ts";
import { kindOf } from "./checks/mod.ts";
import { figuresOf } from "./figures/mod.ts";
import { readFixture, writeFixture } from "./fixture.ts";
import type { Failure, Job, Outcome } from "./job.ts";
import { forgetful, type Memo } from "./memo.ts";
import { originOf } from "./overrides.ts";
import type { Plan, PlannedCheck, PlannedControl, PlannedRun } from "./plan.ts";
import {
  type CheckResult,
  type ControlResult,
  type ExperimentResult,
  type Problem,
  type RunResult,
  type Status,
  worstStatus,
} from "./results.ts";
import { errorsAgainst } from "./run/norms.ts";
import { matches, type Point } from "./selection.ts";

export interface JudgeOptions {
  /** The path of the experiment's fixture. */
  fixture: string;
  /** Write the fixture, for this reason. */
  update?: string;
  memo?: Memo;
}

/** A run with what came of it. Exactly one of `measured` and `failure` is there. */
export interface Run extends PlannedRun {
  outcome: Outcome;
  measured?: MeasuredRun;
  failure?: Failure;
}

export type Judgement = Pick<
  ExperimentResult,
  "status" | "problems" | "runs" | "checks" | "controls" | "figures"
>;

/** Joins a run to its outcome, and measures its errors against its reference if it has one. */
function runOf(planned: PlannedRun, outcomeOf: (job: Job) => Outcome): Run {
  const outcome = outcomeOf(planned.job), run = { ...planned, outcome };
  const reference = planned.reference && outcomeOf(planned.reference);
  if (outcome.failure) return { ...run, failure: outcome.failure };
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
  const { parameters, label, settings } = planned;
  const measured = { parameters, label, settings, ...outcome.measurement };
  if (!reference) return { ...run, measured };
  try {
    const errors = errorsAgainst(measured.solution, reference.measurement.solution, measured.norm);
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

function resultOf({ parameters, label, outcome, measured, failure }: Run): RunResult {
  return {
    parameters,
    label,
    status: failure ? "error" : "ok",
    message: failure?.message,
    cached: outcome.cached,
    backend: outcome.backend,
    precision: outcome.epsilon > Number.EPSILON ? "single" : "double",
    seconds: outcome.seconds,
    digest: measured?.digest,
    metrics: mapValues(measured?.metrics ?? {}, ({ value }) => value),
    series: measured?.series ?? {},
  };
}

/** A check's result; `rejects` says that it failed on evidence, and not for want of any. */
interface Ruling {
  result: CheckResult;
  rejects: boolean;
}

class Judge {
  private readonly problems = new Map<string, Problem>();

  constructor(private readonly plan: Plan, private readonly options: JudgeOptions) {}

  experiment(outcomeOf: (job: Job) => Outcome): Judgement {
    const { plan } = this;
    const runs = this.runs(plan.runs, outcomeOf);
    const checks = plan.checks.map((check) => this.claim(check, runs));
    const controls = plan.controls.map((control) =>
      this.control(control, this.runs(control.runs, outcomeOf), runs, checks)
    );
    const figures = this.placing(plan.plots.key, () => this.figures(runs));

    // A breakdown is an error unless it is the evidence that a `completes` check asks for.
    const shown = plan.checks.filter(({ spec }, i) =>
      spec.kind === "completes" && checks[i].status === "differs"
    );
    const broke = runs.some((run) =>
      run.failure && !shown.some(({ spec }) => matches(run, spec.where))
    );
    const statuses: Status[] = [...checks, ...controls].map(({ status }) => status);
    return {
      status: broke || this.problems.size > 0 ? "error" : worstStatus(statuses),
      problems: [...this.problems.values()],
      runs: runs.map(resultOf),
      checks,
      controls,
      figures: figures instanceof InputError ? [] : figures,
    };
  }

  private figures(runs: Run[]): Judgement["figures"] {
    const { specs } = this.plan.plots, measured = runs.flatMap((run) => run.measured ?? []);
    const plots = measured.length < runs.length
      ? specs?.filter(({ where }) => measured.some((run) => matches(run, where)))
      : specs;
    const drawn = runs.map((
      { job, reference, parameters, outcome, measured },
    ) => [job.key, reference?.key, parameters, outcome.backend, measured?.digest]);
    // An outside program may give other results for the same job.
    const memo = runs.some(({ job }) => job.solver === "command") ? undefined : this.options.memo;
    return (memo ?? forgetful)(["figures", plots, drawn], () => figuresOf(plots, measured));
  }

  private runs(planned: PlannedRun[], outcomeOf: (job: Job) => Outcome): Run[] {
    const runs = planned.map((run) => runOf(run, outcomeOf));
    for (const { failure, layers } of runs) {
      if (failure?.cause === "input") {
        this.report(originOf(layers, failure.key ?? []), failure.message);
      }
    }
    return runs;
  }

  private report(key: KeyPath, message: string): void {
    const problem = this.plan.source.problem(key, message);
    if (!this.problems.has(problem.key)) this.problems.set(problem.key, problem);
  }

  /** Records the InputError of `work` as a problem below `key`, and returns it. */
  private placing<T>(key: KeyPath, work: () => T): T | InputError {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.report([...key, ...error.key], error.message);
      return error;
    }
  }

  /** Whether a check holds for the runs that it selects, leaving `differs` aside. */
  private rule({ spec, name, key }: PlannedCheck, runs: Run[], elsewhere: Point[]): Ruling {
    const kind = kindOf(spec), { claim, at, differs, reason } = spec;
    const line = this.plan.source.lineOf(key), property = spec.property ?? kind.property;
    const ruling = (status: Status, message: string, rejects = false, more = {}): Ruling => ({
      result: {
        kind: spec.kind,
        status,
        message,
        name,
        line,
        property,
        claim,
        at,
        differs,
        reason,
        findings: [],
        ...more,
      },
      rejects,
    });
    const chosen = runs.filter((run) => matches(run, spec.where));
    const broken = chosen.filter((run) => run.failure);
    if (broken.length > 0) {
      const other = broken.find(({ failure }) => failure!.cause !== "breakdown");
      const { label, failure } = other ?? broken[0];
      const message = `${label ? `the run ${label}` : "the run"} broke down: ${failure!.message}`;
      return ruling(
        ["input", "other"].includes(failure!.cause) ? "error" : "fail",
        message,
        !other,
      );
    }
    const context: Context = { elsewhere, fixture: () => readFixture(this.options.fixture) };
    const verdict = this.placing(
      key,
      () => kind.judge(spec, chosen.map((run) => run.measured!), context),
    );
    if (verdict instanceof InputError) return ruling("error", verdict.message);
    const { holds, inconclusive, message, findings, convergence } = verdict;
    const reasons = [reason, verdict.reason].filter(Boolean).join("; ") || undefined;
    return ruling(holds ? "pass" : "fail", message, !holds && !inconclusive, {
      findings,
      convergence,
      reason: reasons,
    });
  }

  private claim(check: PlannedCheck, runs: Run[]): CheckResult {
    const { spec } = check, { update, fixture } = this.options;
    const regression = spec.kind === "regression";
    const { result, rejects } = this.rule(check, runs, regression ? [] : this.plan.elsewhere);
    const chosen = runs.filter((run) => matches(run, spec.where));
    const broke = chosen.some((run) => run.failure);

    if (regression && update !== undefined) {
      if (broke) {
        return { ...result, message: `the fixture is left as it was, since ${result.message}` };
      }
      const { file, flaw } = readFixture(fixture);
      const written = this.placing(
        check.key,
        () => writeFixture(fixture, chosen.map((run) => run.measured!), update),
      );
      if (written instanceof InputError) {
        return { ...result, status: "error", message: written.message };
      }
      const changes = flaw
        ? `there was none to compare with`
        : result.message.replace(/\. If that is.*/s, "");
      return {
        ...result,
        status: "pass",
        message: `wrote ${file} (${update}); before that, ${changes}`,
      };
    }
    if (spec.differs === undefined) return result;
    if (result.status === "pass") {
      return {
        ...result,
        status: "fail",
        message: `this is marked as differs, but it holds: ${result.message}`,
      };
    }
    const finite = result.findings.every(({ measured }) => measured !== null);
    return rejects && finite && (!broke || spec.kind === "completes")
      ? { ...result, status: "differs" }
      : result;
  }

  private control(
    { spec, name, key, checks }: PlannedControl,
    runs: Run[],
    right: Run[],
    claims: CheckResult[],
  ): ControlResult {
    const elsewhere = [...this.plan.runs, ...this.plan.elsewhere];
    const rulings = checks.map((check) => this.rule(check, runs, elsewhere));
    // A check that also rejects the right scheme, on all its runs or on these, has not told the two apart.
    const twins = right.filter(({ label }) => runs.some((run) => run.label === label));
    const accepted = (check: PlannedCheck): boolean =>
      claims[this.plan.checks.indexOf(check)].status === "pass" &&
      this.rule(check, twins, elsewhere).result.status === "pass";
    const rejection = rulings.find(({ rejects }, i) => rejects && accepted(checks[i]));
    const { result, rejects } = rejection ??
      rulings.find(({ result }) => result.status !== "pass") ?? rulings[0];
    const [status, what]: [Status, string] = rejection
      ? ["pass", "rejects it"]
      : result.status === "pass"
      ? ["fail", "does not reject it"]
      : rejects
      ? ["fail", "rejects it, but the right scheme as well"]
      : [result.status, "could not judge it"];
    return {
      name,
      line: this.plan.source.lineOf(key),
      set: spec.set,
      fails: spec.fails,
      status,
      message: `${result.name} ${what}: ${result.message}`,
      runs: runs.map(resultOf),
      checks: rulings.map((ruling) => ruling.result),
    };
  }
}

export function judge(
  plan: Plan,
  outcomeOf: (job: Job) => Outcome,
  options: JudgeOptions,
): Judgement {
  return new Judge(plan, options).experiment(outcomeOf);
}
