/** Entropy, conservation and a solver's own diagnostics in time. */

import type {
  CheckResult,
  ControlResult,
  ExperimentResult,
  RunResult,
} from "../../harness/formats/results.ts";
import { spread, thin } from "../../support/curves.ts";
import { factored, joined } from "../../support/labels.ts";
import type { ChartSpec } from "./spec.ts";

const MOST_RUNS = 4, MOST_CHARTS = 9;

const TITLES = new Map([
  ["change.entropy", ["Entropy, net of supply", "change of entropy"]],
  ["entropy.rate", ["The semi-discrete entropy rate", "entropy rate"]],
  ["change.h", ["Mass", "change of ∫ h"]],
]);

function namesOf(series: string): string[] {
  const [, kind, variable] = /^(change|drift)\.(.+)$/.exec(series) ?? [];
  if (!kind) return TITLES.get(series) ?? [series, series];
  return TITLES.get(series) ??
    (kind === "change"
      ? [`The integral of ${variable}`, `change of ∫ ${variable}`]
      : [`Distance of ${variable} from its initial state`, `largest change of ${variable}`]);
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

function chartOf(series: string, runs: readonly RunResult[]): ChartSpec[] {
  const having = runs.filter((run) => run.series[series]?.t.length > 1);
  if (having.length === 0) return [];
  const shown = spread(having, MOST_RUNS), [title, label] = namesOf(series);
  // A distance may be round-off in one run and of order one in the next.
  const peaks = shown.map((run) => Math.max(...run.series[series].values));
  const log = series.startsWith("drift.") && Math.min(...peaks) > 0 &&
    Math.max(...peaks) > 1e3 * Math.min(...peaks);
  const { common, own } = factored(shown.map((run) => run.label));
  const curves = shown.map((run) => {
    const { t, values } = run.series[series];
    const points = log ? { x: t, y: values.map((value) => value || null) } : thin(t, values);
    return { label: own(run.label) || label, ...points };
  });
  const note = joined(
    common,
    shown.length < having.length && `${shown.length} of ${having.length} runs`,
  );
  return [{ title, note, x: { label: "t" }, y: { label, log }, curves }];
}

export function historyCharts({ runs, checks }: ExperimentResult): ChartSpec[] {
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
  return [...names].flatMap((name) => chartOf(name, watched(name))).slice(0, MOST_CHARTS);
}

/** The quantity that a control's check watched, in the control's run and in the right scheme's. */
export function controlCharts(control: ControlResult, { runs }: ExperimentResult): ChartSpec[] {
  const check = control.checks.find(({ status }) => status !== "pass") ?? control.checks[0];
  const [series] = check ? seriesOf(check) : [];
  const { run: label } = check?.findings.find(({ holds }) => !holds) ?? check?.findings[0] ?? {};
  const [right, wrong] = [runs, control.runs].map((all) => all.find((run) => run.label === label));
  if (!series || !right || !wrong) return [];
  return chartOf(series, [{ ...right, label: "the scheme" }, { ...wrong, label: "the control" }])
    .map((chart) => ({ ...chart, note: label }));
}
