/** `--export`: each run's final solution as a file for other tools. */

import { join } from "node:path";
import type { Columns } from "../../../numerics/mesh/mesh.ts";
import type { Solution } from "../../../numerics/solution.ts";
import { writeAtomically } from "../../../support/files.ts";
import type { Outcome } from "../../common/measurement.ts";
import type { Job } from "../../plan/job.ts";
import type { Plan } from "../../plan/plan.ts";
import { vtkOf } from "./vtk.ts";

export const EXPORT_FORMATS = ["vtk", "csv"] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** Names come from experiment files, and must be safe in a path, in XML and in a spreadsheet. */
function slug(text: string): string {
  return text.replace(/[^\w.]+/g, "-").replace(/^[-.]+|-+$/g, "").slice(0, 80);
}

/** One row for each point, with every digit. A field's "none" is an empty cell. */
function csvOf({ coordinates, weights, rule, dimension }: Solution, fields: Columns): string {
  const element = weights.map((_, i) => 1 + Math.floor(i / rule.abscissae.length ** dimension));
  const columns = Object.entries({ element, ...coordinates, weight: weights, ...fields });
  const rows = Array.from(
    weights,
    (_, i) => columns.map(([, values]) => Number.isNaN(values[i]) ? "" : values[i]).join(","),
  );
  return [columns.map(([name]) => name).join(","), ...rows, ""].join("\n");
}

/** Writes FOLDER/ID/N-LABEL.vtu or .csv for each run that has a solution; N counts the runs from 1. */
export function exportRuns(
  plan: Plan,
  id: string,
  outcomeOf: (job: Job) => Outcome,
  format: ExportFormat,
  folder: string,
): void {
  plan.runs.forEach(({ job, label }, i) => {
    const { measurement } = outcomeOf(job);
    if (!measurement || measurement.solution.weights.length === 0) return;
    const { solution } = measurement;
    const exact = Object.entries(solution.exact ?? {}).map(([name, values]) =>
      [`exact.${name}`, values] as const
    );
    const all = [...Object.entries({ ...solution.final, ...measurement.fields }), ...exact];
    const fields = Object.fromEntries(all.map(([name, values]) => [slug(name), values]));
    const path = join(folder, ...id.split("/").map(slug), slug(`${i + 1} ${label}`));
    if (format === "csv") writeAtomically(`${path}.csv`, csvOf(solution, fields));
    else writeAtomically(`${path}.vtu`, vtkOf(solution, fields));
  });
}
