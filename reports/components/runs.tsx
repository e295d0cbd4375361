/** An experiment's runs, with the metrics that its checks are about. */

import type { VNode } from "preact";
import type { ExperimentResult, RunResult } from "../../harness/formats/results.ts";
import { inUnit, isTime, metricName } from "../../support/names.ts";
import { SECONDS_IN } from "../../support/times.ts";
import { showsRoundoff } from "../charts/history.ts";
import { claimsOf } from "../standing.ts";
import { heading, wordsOf } from "../words.ts";
import { type Cell, shown, Table } from "./table.tsx";
import { Badge } from "./verdict.tsx";

const MOST_METRICS = 3;

function metricsOf(experiment: ExperimentResult): string[] {
  const known = new Set(experiment.runs.flatMap(({ metrics }) => Object.keys(metrics)));
  const named = claimsOf([experiment]).flatMap(({ findings }) => findings)
    .flatMap(({ quantity }) => quantity.match(/[\w.]+/g) ?? []);
  const wanted = new Set([...named, "error.h.l2", "change.entropy.integral", "lowest.h"]);
  const found = [...wanted].filter((name) => known.has(name) && name !== "steps");
  return (found.length > 0 ? found : [...known]).slice(0, MOST_METRICS);
}

/** A metric's heading and its cells. Round-off is a share of its scale, and a time is in the case's unit. */
function columnOf(
  metric: string,
  experiment: ExperimentResult,
): [string, (run: RunResult) => Cell] {
  const words = wordsOf(experiment), { timeUnit } = words;
  const name = metricName(metric, words) ?? metric;
  const divided = (by: (run: RunResult) => number) => (run: RunResult): Cell =>
    metric in run.metrics ? run.metrics[metric] / by(run) : undefined;
  if (timeUnit && isTime(metric)) {
    return [heading(inUnit(name, timeUnit)), divided(() => SECONDS_IN[timeUnit])];
  }
  const own = metric.replace(/^(drift|change)\./, "");
  const series = experiment.runs.some((run) => Object.hasOwn(run.series, own))
    ? own
    : metric.replace(/^(?:drift|change)\.(\w+)\.integral$/, "change.$1")
      .replace(/^(drift\.\w+)\.linf$/, "$1").replace(/^(entropy\.rate)\..*/, "$1");
  return showsRoundoff(series, experiment.runs.filter(({ metrics }) => metric in metrics))
    ? [`${heading(name)} / scale`, divided((run) => run.series[series].scale!)]
    : [heading(name), divided(() => 1)];
}

export function Runs({ experiment }: { experiment: ExperimentResult }): VNode {
  const metrics = metricsOf(experiment).map((metric) => columnOf(metric, experiment));
  const rows = experiment.runs.map((run): Cell[] => [
    run.label,
    run.status === "ok" ? "completed" : <Badge key="status" status="error" text="broke down" />,
    ...metrics.map(([, cell]) => cell(run)),
    run.metrics.steps,
    shown(run.status === "ok" ? run.seconds : undefined, (seconds) => seconds.toFixed(3)),
    [
      run.backend,
      run.precision === "single" && "single precision",
      run.cached && "cached",
      run.resumed && "resumed",
    ]
      .filter(Boolean).join(", "),
    run.digest ? <code key="digest">{run.digest.slice(0, 10)}</code> : undefined,
  ]);
  const names = metrics.map(([name]) => name);
  const columns = ["Run", "Outcome", ...names, "Steps", "Seconds", "Back end", "Digest"];
  return <Table caption="Runs in sweep order" columns={columns} rows={rows} />;
}
