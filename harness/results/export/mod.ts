/** `--export`: each run's final solution as a file for other tools. */

import { join } from "node:path";
import type { Columns } from "../../../numerics/mesh/mesh.ts";
import type { Solution } from "../../../numerics/solution.ts";
import { sha256, writeAtomically } from "../../../support/files.ts";
import { listOf } from "../../../support/lists.ts";
import type { OutcomeOf } from "../../judge/mod.ts";
import type { Plan } from "../../plan/plan.ts";
import { vtkOf } from "./vtk.ts";

export const EXPORT_FORMATS = ["vtk", "csv"] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** So many rows make a piece of about a megabyte. */
const ROWS = 4096;

/** Names come from experiment files, and must be safe in a path, in XML and in a spreadsheet. */
function slug(text: string): string {
  const safe = text.replace(/[^\p{L}\p{N}_.]+/gu, "-").replace(/^[-.]+|-+$/g, "");
  // A file's name has 255 bytes at most.
  return [...safe].slice(0, /^[\w.-]*$/.test(safe) ? 80 : 48).join("");
}

/** A folder for each id. Ids that would share one, even on a disk that ignores case, are told apart. */
function foldersOf(ids: readonly string[]): Map<string, string> {
  const plain = (id: string): string => id.split("/").map(slug).filter(Boolean).join("/");
  const groups = Map.groupBy(ids, (id) => plain(id).normalize().toLowerCase());
  return new Map([...groups.values()].flatMap((group) =>
    group.map((id) => {
      const own = group.length === 1 || id === group.find((one) => plain(one) === one);
      return [id, own && plain(id) ? plain(id) : `${plain(id) || "run"}-${sha256(id).slice(0, 8)}`];
    })
  ));
}

/** One row for each point, with every digit. A field's "none" is an empty cell. */
function* csvOf(
  { coordinates, weights, rule, dimension }: Solution,
  fields: Columns,
): Generator<string> {
  const element = weights.map((_, i) => 1 + Math.floor(i / rule.abscissae.length ** dimension));
  const table = { element, ...coordinates, weight: weights, ...fields },
    columns = Object.values(table);
  yield `${Object.keys(table).join(",")}\n`;
  for (let first = 0; first < weights.length; first += ROWS) {
    yield listOf(
      Math.min(ROWS, weights.length - first),
      (i) =>
        `${
          columns.map((values) => Number.isNaN(values[first + i]) ? "" : values[first + i]).join(
            ",",
          )
        }\n`,
    ).join("");
  }
}

export class Exporter {
  private readonly folders: Map<string, string>;

  /** `ids` are those of every experiment of the call, in all its shards. */
  constructor(
    private readonly to: { format: ExportFormat; folder: string },
    ids: readonly string[],
  ) {
    this.folders = foldersOf(ids);
  }

  /** Writes FOLDER/ID/N-LABEL.vtu or .csv for each run that has a solution; N counts the runs from 1. */
  write(id: string, plan: Plan, outcomeOf: OutcomeOf): void {
    plan.runs.forEach(({ job, label }, i) => {
      const { measurement } = outcomeOf(job);
      if (!measurement || measurement.solution.weights.length === 0) return;
      const { solution } = measurement;
      const exact = Object.entries(solution.exact ?? {}).map(([name, values]) =>
        [`exact.${name}`, values] as const
      );
      const all = [...Object.entries({ ...solution.final, ...measurement.fields }), ...exact];
      const fields = Object.fromEntries(all.map(([name, values]) => [slug(name), values]));
      const path = join(this.to.folder, this.folders.get(id)!, slug(`${i + 1} ${label}`));
      if (this.to.format === "csv") writeAtomically(`${path}.csv`, csvOf(solution, fields));
      else writeAtomically(`${path}.vtu`, vtkOf(solution, fields));
    });
  }
}
