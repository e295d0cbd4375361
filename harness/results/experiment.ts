/** The result of one experiment: what its file says, its verdicts and its figures. */

import { basename } from "node:path";
import { InputError } from "../../support/errors.ts";
import { displayPath, readBytes, sha256 } from "../../support/files.ts";
import { forgetful, type Memo } from "../../support/memo.ts";
import { isRecord } from "../../support/schema.ts";
import { matches } from "../common/selection.ts";
import type { Figure } from "../formats/figure.ts";
import type { ExperimentResult, FileAccount } from "../formats/results.ts";
import { type Judgement, resultOf, type Run } from "../judge/mod.ts";
import type { Entry, Plan } from "../plan/plan.ts";
import { figuresOf } from "./figures/mod.ts";
import { systemsOf } from "./systems.ts";

/** What can be said of an experiment without running it. */
export function emptyResult(
  { id, path, shipped, source, plan, problems }: Entry,
): ExperimentResult {
  const { title, description, source: cited, names, time_unit } = plan?.experiment ?? {};
  const file = displayPath(path), solver = isRecord(source?.data) ? source.data.solver : undefined;
  return {
    id,
    title: title ?? basename(id),
    solver: typeof solver === "string" ? solver : "",
    status: "error",
    description,
    source: cited,
    names,
    timeUnit: time_unit,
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

function draw({ plots: { specs } }: Plan, runs: Run[], memo: Memo): Figure[] {
  const measured = runs.flatMap((run) => run.measured ?? []);
  const plots = measured.length < runs.length
    ? specs?.filter(({ where }) => measured.some((run) => matches(run, where)))
    : specs;
  const drawn = runs.map((
    { job, reference, parameters, outcome, measured },
  ) => [job.key, reference?.key, parameters, outcome.backend, measured?.digest]);
  // An outside program may give other results for the same job.
  const remember = runs.some(({ job }) => job.solver === "command") ? forgetful : memo;
  return remember(
    ["figures", plots, drawn, runs[0].words?.timeUnit],
    () => figuresOf(plots, measured),
  );
}

/** Runs that read a file alike share one account of it: that of the last, mostly the finest. */
export function distinctFiles(accounts: FileAccount[]): FileAccount[] | undefined {
  const distinct = new Map(accounts.map((account) => {
    const { "under the mesh": _, ...facts } = account.facts;
    return [JSON.stringify({ ...account, facts }), account];
  }));
  return distinct.size > 0 ? [...distinct.values()] : undefined;
}

/** The part of a result that running gives. */
export function judgedResult(
  plan: Plan,
  { status, problems, runs, checks, controls }: Judgement,
  memo: Memo = forgetful,
): Pick<
  ExperimentResult,
  | "status"
  | "inconclusive"
  | "problems"
  | "runs"
  | "checks"
  | "controls"
  | "figures"
  | "files"
  | "systems"
> {
  const figures = problems.placing(plan.plots.key, () => draw(plan, runs, memo));
  const overall = problems.all.length > 0 ? "error" : status;
  const failures = [...checks, ...controls].filter((one) => one.status === "fail");
  return {
    status: overall,
    inconclusive: overall === "fail" && failures.every((one) => one.inconclusive) || undefined,
    problems: problems.all,
    runs: runs.map(resultOf),
    checks,
    controls,
    figures: figures instanceof InputError ? [] : figures,
    systems: systemsOf(plan, memo),
    files: distinctFiles(runs.flatMap(({ outcome }) => outcome.files ?? [])),
  };
}
