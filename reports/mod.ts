/** From results to files. Nothing here knows more of the harness than the schema of its results. */

import { dirname, join } from "node:path";
import type { History } from "../harness/formats/history.ts";
import type { Mutants } from "../harness/formats/mutants.ts";
import type { Results } from "../harness/formats/results.ts";
import { sha256, writeAtomically } from "../support/files.ts";
import { hashOfFile } from "../support/hashes.ts";
import { lazily } from "../support/lazy.ts";
import { forgetful, type Memo } from "../support/memo.ts";
import { type Exports, removeAbandonedExports } from "./exports.ts";
import { ALWAYS, claim, isExport, lock, requireRoom } from "./folder.ts";
import { junitOf } from "./junit.ts";
import { Manifest } from "./manifest.ts";
import { markdownOf } from "./markdown.ts";
import { PATHS } from "./report.ts";
import { StoredResults } from "./stored.ts";

export { annotationsOf } from "./annotations.ts";
export { Exports } from "./exports.ts";
export { claim } from "./folder.ts";
export { PATHS } from "./report.ts";

/** What a killed call was writing at the top of the folder. */
const DRAFT = /^((results|mutants)\.json|index\.html|junit\.xml|summary\.md)\.[-\da-f]{36}\.tmp$/;

/** Commands that write no report start without it. */
function renderer(): Promise<typeof import("./files.tsx")> {
  return lazily(import.meta, "./files.tsx");
}

/** Removes an earlier report's files, but for those that are to be kept. */
function clear(out: string, isKept: (file: string) => boolean = () => false): Manifest {
  const manifest = new Manifest(out);
  manifest.remove([...new Set([...ALWAYS, ...manifest.listed])].filter((file) => !isKept(file)));
  for (const { name } of [...Deno.readDirSync(out)]) {
    if (DRAFT.test(name)) Deno.removeSync(join(out, name));
  }
  removeAbandonedExports(out);
  return manifest;
}

/** Removes an earlier report, so that a call that ends early leaves nothing to be taken for new. */
export async function retract(out: string): Promise<void> {
  using _ = await lock(out);
  clear(out);
}

/**
 * Writes results.json, the HTML report, junit.xml and summary.md into a folder, in place of an
 * earlier report. A `benchmarks.json` or a `mutants.json` there adds its page, as `history`
 * does. Throws InputError rather than overwrite a file that is not from a report.
 */
export function publish(
  results: Results,
  out: string,
  exports?: Exports,
  history?: History,
): Promise<void> {
  return publishWith(forgetful, results, out, exports, history);
}

/** The same. `memo` keeps the script, the styles and the evidence on each experiment's page. */
export async function publishWith(
  memo: Memo,
  results: Results,
  out: string,
  exports?: Exports,
  history?: History,
): Promise<void> {
  claim(out);
  using _ = await lock(out);
  // results.json is replaced and never removed: it may be what this report is made from.
  const manifest = clear(out, (file) => file === PATHS.results || (!exports && isExport(file)));
  const stored = new StoredResults(results);
  writeAtomically(join(out, PATHS.results), stored.text());

  const { filesOf } = await renderer();
  const texts: [string, string][] = [
    ["junit.xml", junitOf(results)],
    ["summary.md", markdownOf(results)],
    ...await filesOf(stored, out, memo, history),
  ];
  write(out, manifest, texts, exports?.files());
}

/**
 * Writes mutants.json and its page into a folder. With `results` that page joins their report, and
 * else it is the whole report. Throws InputError rather than overwrite anyone else's file.
 */
export async function publishMutants(
  found: Mutants,
  out: string,
  results?: Results,
  history?: History,
): Promise<void> {
  claim(out, { more: [PATHS.mutants, PATHS.mutantsPage] });
  {
    using _ = await lock(out);
    const { format, seed, ...rest } = found;
    writeAtomically(join(out, PATHS.mutants), JSON.stringify({ format, seed, ...rest }, null, 1));
    if (!results) {
      const { filesOfMutants } = await renderer();
      const texts = await filesOfMutants(found), own = texts.map(([file]) => file);
      return write(out, clear(out, (file) => !own.includes(file)), texts);
    }
  }
  await publish(results, out, undefined, history);
}

/** `drafts` are files that are written already, and are moved into place. */
function write(
  out: string,
  manifest: Manifest,
  texts: [file: string, text: string][],
  drafts: [file: string, draft: string][] = [],
): void {
  requireRoom(out, manifest, [...texts, ...drafts].map(([file]) => file));
  const contents = texts.map(([file, text]) => [file, new TextEncoder().encode(text)] as const);
  manifest.add([
    ...contents.map(([file, bytes]) => [file, sha256(bytes)] as const),
    ...drafts.map(([file, draft]) => [file, hashOfFile(draft)] as const),
  ]);
  for (const [file, draft] of drafts) {
    Deno.mkdirSync(dirname(join(out, file)), { recursive: true });
    Deno.renameSync(draft, join(out, file));
  }
  for (const [file, bytes] of contents) writeAtomically(join(out, file), bytes);
}
