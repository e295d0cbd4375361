/** The HTML report. */

import { join } from "node:path";
import { render } from "preact-render-to-string";
import type { Results } from "../harness/results.ts";
import { exists, writeAtomically } from "../support/files.ts";

/** Removes the files of an earlier report, and no others. */
export function clearSite(out: string): void {
  if (exists(join(out, "index.html"))) Deno.removeSync(join(out, "index.html"));
}

export function writeSite({ experiments }: Results, out: string): Promise<void> {
  const page = <ul>{experiments.map(({ id, status }) => <li key={id}>{id}: {status}</li>)}</ul>;
  writeAtomically(join(out, "index.html"), `<!doctype html>${render(page)}`);
  return Promise.resolve();
}
