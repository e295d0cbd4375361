/** Entropy, conservation and a solver's own diagnostics in time. */

import type {
  CheckResult,
  ControlResult,
  ExperimentResult,
  RunResult,
} from "../../harness/formats/results.ts";
import { spread, thin } from "../../support/curves.ts";
import { factored, joined } from "../../support/labels.ts";
import {
  metricName,
  theVariable,
  totalName,
  type Vocabulary,
  withoutArticle,
} from "../../support/names.ts";
import { capitalised } from "../format.ts";
import { heading, inTimeUnit, wordsOf } from "../words.ts";
import type { ChartSpec } from "./spec.ts";

const MOST_RUNS = 4, MOST_CHARTS = 9;

/** A change below this share of its scale is taken for round-off, and drawn as that share. */
const ROUNDOFF = { double: 1e-9, single: 1e-4 };

/** The title of a series' chart, and the label of its axis. */
function namesOf(series: string, words: Vocabulary): string[] {
  if (series === "change.entropy") return ["Entropy, net of supply", "change of entropy"];
  if (series === "entropy.rate") return ["The semi-discrete entropy rate", "entropy rate"];
  const [, kind, variable] = /^(change|drift)\.(.+)$/.exec(series) ?? [];
  if (kind === "change") {
    const total = totalName(variable, words);
    return [capitalised(total), `change of ${total.startsWith("the ") ? `∫ ${variable}` : total}`];
  }
  if (kind === "drift") {
    const name = theVariable(variable, words);
    return [`Distance of ${name} from its initial state`, `largest change of ${variable}`];
  }
  const name = metricName(`final.${series}`, words)?.replace(" at the end", "") ?? series;
  return [heading(name), name.length > 24 ? series : withoutArticle(name)];
}

/** Whether any of the runs shows round-off alone in a series, and all of them give its scale. */
export function showsRoundoff(series: string, runs: readonly RunResult[]): boolean {
  return runs.every((run) => run.series[series]?.scale) && runs.some((run) => {
    const { values, scale } = run.series[series], peak = Math.max(...values.map(Math.abs));
    return peak > 0 && peak < ROUNDOFF[run.precision] * scale!;
  });
}

/** The series behind a check's comparisons, those that fail first. */
function seriesOf({ kind, findings }: CheckResult): string[] {
  if (kind === "regression") return [];
  const own = findings.toSorted((a, b) => Number(a.holds) - Number(b.holds)).flatMap((finding) =>
    [...finding.quantity.matchAll(/\b(drift|change)\.(\w+)\.(linf|integral)/g)].map((
      [, , variable, norm],
    ) => `${norm === "linf" ? "drift" : "change"}.${variable}`)
  );
  return kind === "entropy" ? ["entropy.rate"] : [...new Set(own)].slice(0, 3);
}

function chartOf(series: string, runs: readonly RunResult[], words: Vocabulary): ChartSpec[] {
  const having = runs.filter((run) => run.series[series]?.t.length > 1);
  if (having.length === 0) return [];
  const shown = spread(having, MOST_RUNS), [title, absolute] = namesOf(series, words);
  const relative = showsRoundoff(series, shown),
    label = relative ? `${absolute} / scale` : absolute;
  // A distance may be round-off in one run and of order one in the next.
  const peaks = shown.map((run) => Math.max(...run.series[series].values));
  const log = series.startsWith("drift.") && Math.min(...peaks) > 0 &&
    Math.max(...peaks) > 1e3 * Math.min(...peaks);
  const { common, own } = factored(shown.map((run) => run.label));
  const curves = shown.map((run) => {
    const { t, values: given, scale } = run.series[series];
    const values = relative ? given.map((value) => Number((value / scale!).toPrecision(4))) : given;
    const points = log ? { x: t, y: values.map((value) => value || null) } : thin(t, values);
    return { label: own(run.label) || label, ...points };
  });
  const note = joined(
    common,
    shown.length < having.length && `${shown.length} of ${having.length} runs`,
  );
  return [inTimeUnit({ title, note, x: { label: "t" }, y: { label, log }, curves }, words)];
}

export function historyCharts(experiment: ExperimentResult): ChartSpec[] {
  const { runs, checks } = experiment, words = wordsOf(experiment);
  const own = runs.flatMap(({ series }) => Object.keys(series)).filter((name) =>
    !/^(change\.|drift\.|entropy\.rate$)/.test(name)
  );
  const names = new Set(["change.entropy", "change.h", ...checks.flatMap(seriesOf), ...own]);
  // A distance from the initial state means something only in the runs that should keep it.
  const watched = (name: string): RunResult[] => {
    const findings = checks.filter((check) => seriesOf(check).includes(name)).flatMap((check) =>
      check.findings
    );
    return runs.filter(({ label }) =>
      !name.startsWith("drift.") || findings.some(({ run }) => run === label)
    );
  };
  return [...names].flatMap((name) => chartOf(name, watched(name), words)).slice(0, MOST_CHARTS);
}

/** The quantity that a control's check watched, in the control's run and in the right scheme's. */
export function controlCharts(control: ControlResult, experiment: ExperimentResult): ChartSpec[] {
  const check = control.checks.find(({ status }) => status !== "pass") ?? control.checks[0];
  const [series] = check ? seriesOf(check) : [];
  const { run: label } = check?.findings.find(({ holds }) => !holds) ?? check?.findings[0] ?? {};
  const [right, wrong] = [experiment.runs, control.runs].map((all) =>
    all.find((run) => run.label === label)
  );
  if (!series || !right || !wrong) return [];
  const both = [{ ...right, label: "the scheme" }, { ...wrong, label: "the control" }];
  return chartOf(series, both, wordsOf(experiment)).map((chart) => ({ ...chart, note: label }));
}
