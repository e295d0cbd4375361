/** From results to files. Nothing here knows more of the harness than the schema of its results. */

import { join } from "node:path";
import type { Results } from "../harness/results.ts";
import { writeAtomically } from "../support/files.ts";
import { clearSite, writeSite } from "./site.tsx";

/** Removes an earlier report, so that a call that ends early leaves nothing to be taken for new. */
export function retract(out: string): void {
  clearSite(out);
  try {
    Deno.removeSync(join(out, "results.json"));
  } catch {
    // There was none.
  }
}

/** Writes results.json and the HTML report into a folder. */
export async function publish(results: Results, out: string): Promise<void> {
  writeAtomically(join(out, "results.json"), JSON.stringify(results));
  await writeSite(results, out);
}
