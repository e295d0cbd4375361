/** The standard suite: its cases become ordinary experiments, and their results a scorecard. */

import { dirname, join, resolve } from "node:path";
import { InputError } from "../support/errors.ts";
import { displayPath, readBytes, sha256 } from "../support/files.ts";
import {
  type ExperimentResult,
  formatProblem,
  type Problem,
  type Results,
} from "./formats/results.ts";
import type { Suite } from "./formats/suite.ts";
import { refuseCommands } from "./plan/command/consent.ts";
import type { Entry } from "./plan/plan.ts";
import { Malformed } from "./plan/source.ts";
import { inWords } from "./plan/suite/description.ts";
import { entryOf, planSuite, type SuitePlan, type Trial } from "./plan/suite/mod.ts";
import { againstCard, readCard } from "./results/card.ts";
import { scoreOf } from "./results/score.ts";
import { verifyEntries, type VerifyOptions } from "./verify.ts";

export interface SuiteOptions extends VerifyOptions {
  /** The names of the cases to run; by default all. */
  only?: readonly string[];
}

/** In a folder `fixtures` beside the description; for a shipped solver, in the current folder. */
function cardPath({ code, standard }: Trial, { fixtures, profile }: SuiteOptions): string {
  const base = fixtures ?? join(code.shipped ? "." : dirname(code.file.path), "fixtures");
  const name = `${standard.name}${profile === "paper" ? ".paper" : ""}.card.json`;
  return resolve(base, code.name, name);
}

/** What is wrong with a description in every case is said once, and nothing is run. */
function requireRunnable(entries: Entry[], { allowCommands }: SuiteOptions): void {
  for (const own of Map.groupBy(entries, ({ path }) => path).values()) {
    const [first, ...rest] = own.map(({ plan, problems }) => {
      const refusal = plan && !allowCommands ? refuseCommands(plan) : undefined;
      return refusal ? [refusal] : problems;
    });
    const places = (problems: Problem[]): string => problems.map(({ key }) => key).join();
    if (first.length > 0 && rest.every((other) => places(other) === places(first))) {
      throw new InputError(first.map(formatProblem).join("\n"));
    }
  }
}

function scored(result: ExperimentResult, trial: Trial, options: SuiteOptions): ExperimentResult {
  const { code, standard, fit, grids: { cells } } = trial, { path } = standard.file;
  const own = {
    ...result,
    title: standard.title,
    target: code.shipped ? code.solver : result.target,
    inputs: { ...result.inputs, [displayPath(path)]: sha256(readBytes(path)) },
    suite: { code: code.name, case: standard.name, cells, ...scoreOf(result, fit.closed) },
  };
  return againstCard(own, cardPath(trial, options), options.update);
}

function outlineOf({ cases, codes, skipped }: SuitePlan): Suite {
  return {
    cases: cases.map(({ name, title }) => ({ name, title })),
    codes: codes.map((code) => ({
      name: code.name,
      can: inWords(code.can),
      skipped: skipped.filter((one) => one.code === code)
        .map(({ standard, reason }) => ({ case: standard.name, reason })),
    })),
  };
}

/**
 * Runs the standard cases on shipped solvers and described codes. With `update` it stores their cards.
 * Throws InputError for a target, a description or an option that cannot be used.
 */
export async function suite(
  targets: readonly string[],
  options: SuiteOptions = {},
): Promise<Results> {
  let plan: SuitePlan;
  try {
    plan = planSuite(targets, options.profile ?? "quick", options.only);
  } catch (error) {
    throw error instanceof Malformed ? new InputError(error.message) : error;
  }
  for (const trial of plan.trials) readCard(cardPath(trial, options));
  const trials = new Map<string, Trial>();
  const results = await verifyEntries({
    load(profile, memo) {
      const entries = plan.trials.map((trial) => entryOf(trial, profile, memo));
      entries.forEach(({ id }, i) => trials.set(id, plan.trials[i]));
      requireRunnable(entries, options);
      return entries;
    },
    complete: (result) => scored(result, trials.get(result.id)!, options),
  }, options);
  return { ...results, suite: outlineOf(plan) };
}
