/** The HTML report on disk: `index.html`, and everything else in the folder `report`. */

import { dirname, join } from "node:path";
import type { Results } from "../harness/formats/results.ts";
import { exists, readText, writeAtomically } from "../support/files.ts";

/** The list of what a report wrote, one path on each line. */
const MANIFEST = "report/files.txt";

/** Whatever the list says, nothing outside the report's own places is removed. */
const OWN = /^(index\.html|report(\/\w[\w.-]*)+)$/;

function removeIfThere(path: string): void {
  try {
    Deno.removeSync(path);
  } catch {
    // It has gone already, or it is a folder that holds someone else's files.
  }
}

/** Removes the files of an earlier report, and no others. */
export function clearSite(out: string): void {
  if (!exists(join(out, MANIFEST))) return;
  const files = readText(join(out, MANIFEST)).split("\n").filter((path) => OWN.test(path));
  const folders = new Set(files.map(dirname).filter((folder) => folder.startsWith("report/")));
  for (const path of [...files, ...folders, MANIFEST, "report"]) removeIfThere(join(out, path));
}

/** Replaces any earlier report. A `benchmarks.json` in the folder adds the performance page. */
export async function writeSite(results: Results, out: string): Promise<void> {
  // Loaded here, so that commands that write no report start without the renderer.
  const { filesOf } = await import("./files.tsx");
  const files = await filesOf(results, join(out, "benchmarks.json"));
  clearSite(out);
  writeAtomically(join(out, MANIFEST), [...files.keys(), ""].join("\n"));
  for (const [path, content] of files) writeAtomically(join(out, path), content);
}
