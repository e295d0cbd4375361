/** From results to files. Nothing here knows more of the harness than the schema of its results. */

import { join } from "node:path";
import type { Results } from "../harness/formats/results.ts";
import { exists, writeAtomically } from "../support/files.ts";
import { type Exports, isAbandonedExport } from "./exports.ts";
import { claim, isOurs, lock, remove } from "./folder.ts";
import { junitOf } from "./junit.ts";
import { markdownOf } from "./markdown.ts";
import { clearSite, writeSite } from "./site.tsx";

export { annotationsOf } from "./annotations.ts";
export { Exports } from "./exports.ts";
export { claim } from "./folder.ts";

const DRAFT = /\.[-\da-f]{36}\.tmp$/;

/** Removes the pages of a report, the named parts of it, and what a killed call was writing. */
function clear(out: string, parts: readonly string[]): void {
  if (isOurs(out, "index.html") || !exists(join(out, "index.html"))) clearSite(out);
  for (const name of ["index.html", "junit.xml", "summary.md", ...parts]) {
    if (isOurs(out, name)) remove(join(out, name));
  }
  for (const { name } of [...Deno.readDirSync(out)]) {
    if (DRAFT.test(name) || isAbandonedExport(name)) remove(join(out, name));
  }
}

/** Removes an earlier report, so that a call that ends early leaves nothing to be taken for new. */
export async function retract(out: string): Promise<void> {
  if (!exists(out) || !Deno.statSync(out).isDirectory) return;
  using _ = await lock(out);
  try {
    clear(out, ["export", "results.json"]);
  } catch (error) {
    // A folder that cannot be written is bad input, and claim says so.
    claim(out);
    throw error;
  }
}

/**
 * Writes results.json, the HTML report, junit.xml and summary.md into a folder, in place of an
 * earlier report. Throws InputError rather than overwrite a file that is not from a report.
 */
export async function publish(results: Results, out: string, exports?: Exports): Promise<void> {
  claim(out);
  using _ = await lock(out);
  // results.json is replaced and never removed: it may be what this report is made from.
  clear(out, exports ? ["export"] : []);
  const { format, provenance, ...rest } = results;
  writeAtomically(join(out, "results.json"), JSON.stringify({ format, provenance, ...rest }));
  writeAtomically(join(out, "junit.xml"), junitOf(results));
  writeAtomically(join(out, "summary.md"), markdownOf(results));
  if (exports) Deno.renameSync(exports.folder, join(out, "export"));
  await writeSite(results, out);
}
