/** An experiment's runs, with the metrics that its checks are about. */

import type { VNode } from "preact";
import type { ExperimentResult } from "../../harness/formats/results.ts";
import { claimsOf } from "../standing.ts";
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

export function Runs({ experiment }: { experiment: ExperimentResult }): VNode {
  const names = metricsOf(experiment);
  const rows = experiment.runs.map((run): Cell[] => [
    run.label,
    run.status === "ok" ? "completed" : <Badge key="status" status="error" text="broke down" />,
    ...names.map((name) => run.metrics[name]),
    run.metrics.steps,
    shown(run.status === "ok" ? run.seconds : undefined, (seconds) => seconds.toFixed(3)),
    [run.backend, run.precision === "single" && "single precision", run.cached && "cached"]
      .filter(Boolean).join(", "),
    run.digest ? <code key="digest">{run.digest.slice(0, 10)}</code> : undefined,
  ]);
  const columns = ["Run", "Outcome", ...names, "Steps", "Seconds", "Back end", "Digest"];
  return <Table caption="Runs in sweep order" columns={columns} rows={rows} />;
}
