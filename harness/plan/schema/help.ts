/**
 * What each key means, from the files keys.yaml beside the schemas. They are read only to print the JSON
 * Schema and the manual's tables, so parsing a setup pays nothing for them.
 *
 * A file holds named tables. `under` lists the places in the schema at which a table's keys stand: a
 * dotted path in which lists are passed over, `*` is any name of the user's, and `(WORD)` is the
 * alternative with that `kind` or `state`. Keys with one meaning share a row, as `left, right` or
 * `a1 ... a12`. A meaning is Markdown, with links from the folder docs.
 */

import { join } from "node:path";
import { readText } from "../../../support/files.ts";
import { listOf } from "../../../support/lists.ts";
import { PACKAGE_ROOT } from "../../../support/places.ts";
import { yaml } from "../../../support/yaml.ts";

export interface Row {
  table: string;
  /** As the file has them. */
  keys: string;
  meaning: string;
}

type Tables = Record<string, { under?: string[]; keys: Record<string, string> }>;

function expanded(keys: string): string[] {
  const [, stem, last] = keys.match(/^(.+)1 \.\.\. \1(\d+)$/) ?? [];
  return stem ? listOf(Number(last), (i) => `${stem}${i + 1}`) : keys.split(", ");
}

export class Help {
  /** In the order of the files. */
  readonly rows: Row[] = [];
  private readonly byPath = new Map<string, Row[]>();

  constructor(folders: readonly string[]) {
    for (const folder of folders) {
      const tables: Tables = yaml().parse(readText(join(PACKAGE_ROOT, folder, "keys.yaml")));
      for (const [table, { under = [""], keys: meanings }] of Object.entries(tables)) {
        for (const [keys, meaning] of Object.entries(meanings)) {
          this.add({ table, keys, meaning }, under);
        }
      }
    }
  }

  /**
   * The rows for the key at this path, of which the first prevails. `exact` has the keys of `initial`,
   * and `paper` those of the file.
   */
  of(path: string): Row[] {
    const own = path.replace(/^paper\./, "").replace(/^exact(?=[.(])/, "initial");
    return this.byPath.get(own) ?? this.byPath.get(own.replace(/\([^)]*\)/, "(*)")) ?? [];
  }

  private add(row: Row, under: string[]): void {
    this.rows.push(row);
    for (const key of expanded(row.keys)) {
      for (const path of under.map((place) => place ? `${place}.${key}` : key)) {
        this.byPath.set(path, [...this.byPath.get(path) ?? [], row]);
      }
    }
  }
}
