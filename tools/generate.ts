/**
 * Writes again what is made from the source: the manual's `tables` of keys and the library's `types`.
 * Name one of the two to write that alone.
 */

import { join } from "node:path";
import { writeAtomically } from "../support/files.ts";
import { PACKAGE_ROOT } from "../support/places.ts";
import { formatted } from "./formatted.ts";

const write = (path: string, text: string): void => writeAtomically(join(PACKAGE_ROOT, path), text);

if (!Deno.args.includes("types")) {
  const { entries, pagesWithTables } = await import("./tables.ts");
  for (const { page, fresh } of pagesWithTables(entries())) write(page, fresh);
}
if (!Deno.args.includes("tables")) {
  const { declarations } = await import("./declarations.ts");
  write("library/index.d.ts", formatted(declarations(), "ts"));
}
