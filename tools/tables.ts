/**
 * The manual's tables of keys, from the schemas. A page asks for one with `<!-- keys: TABLE ... -->`,
 * which names tables of the files keys.yaml, and ends it with `<!-- end -->`.
 */

import { dirname, join, relative } from "node:path/posix";
import type { Row } from "../harness/plan/schema/help.ts";
import type { Key } from "../harness/plan/schema/keys.ts";
import { defaultOf, meaningOf, parts } from "../harness/plan/schema/mod.ts";
import { readText } from "../support/files.ts";
import { PACKAGE_ROOT } from "../support/places.ts";
import { formatted } from "./formatted.ts";

const BLOCK = /^<!-- keys: ([^\n]+) -->\n.*?^<!-- end -->$/gms;

/** A row, and every key of every schema that it describes. */
export interface Entry {
  row: Row;
  keys: Key[];
}

export function entries(): Entry[] {
  const found = new Map<string, Entry>();
  const entryOf = (row: Row): Entry => {
    const id = `${row.table} ${row.keys}`;
    return found.get(id) ?? found.set(id, { row, keys: [] }).get(id)!;
  };
  const outdone: [Row, Key][] = [];
  for (const { help, keys } of parts()) {
    help.rows.forEach(entryOf);
    for (const key of keys) {
      const [row, ...others] = help.of(key.path);
      if (row) entryOf(row).keys.push(key);
      for (const other of others) outdone.push([other, key]);
    }
  }
  // A common row stands even if every solver has its own for that key.
  for (const [row, key] of outdone.filter(([row]) => entryOf(row).keys.length === 0)) {
    entryOf(row).keys.push(key);
  }
  return [...found.values()];
}

/** Solvers that make a key optional, as `command` does, say so on their own pages. */
function usualOf(keys: Key[]): string {
  const defaults = new Set(keys.map(defaultOf).filter((text) => text !== undefined));
  if (defaults.size > 0) return defaults.size > 1 ? "by solver" : `\`${[...defaults][0]}\``;
  return keys.some(({ required }) => required) ? "required" : "";
}

function lineOf({ row, keys }: Entry, page: string): string {
  if (keys.length === 0) {
    throw new Error(`the table ${row.table} has ${row.keys}, which no schema has`);
  }
  const linked = meaningOf(row, keys[0]).replace(/\]\(([^)#]+)/g, (_, target) => {
    const path = join("docs", target);
    return `](${path === page ? "" : relative(dirname(page), path)}`;
  });
  const word = ["kind", "state"].includes(row.keys) && keys[0].node.const;
  const names = row.keys.replace(/[\w$*][^ ,]*/g, "`$&`").replace("...", "to");
  const cells = word ? [`**\`${row.keys}: ${word}\`**`, ""] : [names, usualOf(keys)];
  return `| ${[...cells, linked.replaceAll("|", "\\|")].join(" | ")} |`;
}

function tableOf(names: string, all: Entry[], page: string): string {
  const lines = names.split(" ").flatMap((name) => {
    const own = all.filter(({ row }) => row.table === name);
    if (own.length === 0) throw new Error(`${page}: no keys.yaml has the table ${name}`);
    return own.map((entry) => lineOf(entry, page));
  });
  return ["| Key | Default | Meaning |", "|-|-|-|", ...lines].join("\n");
}

/** The pages that have such tables, as they are and as they should be. */
export function pagesWithTables(all: Entry[]): { page: string; stored: string; fresh: string }[] {
  const pages = ["docs", "docs/solvers"].flatMap((folder) =>
    [...Deno.readDirSync(join(PACKAGE_ROOT, folder))].map(({ name }) => `${folder}/${name}`)
  );
  return pages.filter((page) => page.endsWith(".md")).flatMap((page) => {
    const stored = readText(join(PACKAGE_ROOT, page));
    const filled = stored.replace(
      BLOCK,
      (_, names) => `<!-- keys: ${names} -->\n\n${tableOf(names, all, page)}\n\n<!-- end -->`,
    );
    return filled === stored ? [] : [{ page, stored, fresh: formatted(filled, "md") }];
  });
}
