/** The output folder: room for a report among its other files, and one writer at a time. */

import { join } from "node:path";
import { InputError, messageOf } from "../support/errors.ts";
import { exists } from "../support/files.ts";
import { MANIFEST, Manifest } from "./manifest.ts";
import { PATHS } from "./report.ts";

/** The files of every report. */
export const ALWAYS = [
  PATHS.results,
  PATHS.index,
  "junit.xml",
  "summary.md",
  PATHS.script,
  PATHS.style,
];

/** Throws InputError if writing these files would overwrite anyone else's. */
export function requireRoom(out: string, manifest: Manifest, files: readonly string[]): void {
  const foreign = files.find((file) => exists(join(out, file)) && !manifest.owns(file));
  if (foreign === undefined) return;
  const what = manifest.listed.includes(foreign)
    ? "has been changed since Stillwater wrote it"
    : "is not from a Stillwater report";
  throw new InputError(`${join(out, foreign)} ${what}; move it, or choose another --out`);
}

/**
 * Makes the folder. Throws InputError if a report there would overwrite anyone else's file, or its
 * exports would, or `more` files.
 */
export function claim(out: string, { exports = false, more = [] as string[] } = {}): void {
  try {
    Deno.mkdirSync(out, { recursive: true });
    Deno.removeSync(Deno.makeTempFileSync({ dir: out, prefix: "." }));
  } catch (error) {
    throw new InputError(`${out} cannot be written (${messageOf(error)}); choose another --out`);
  }
  for (const folder of exports ? ["report", "export"] : ["report"]) {
    if (!exists(join(out, folder)) || Deno.statSync(join(out, folder)).isDirectory) continue;
    throw new InputError(`${join(out, folder)} is not a folder; move it, or choose another --out`);
  }
  const manifest = new Manifest(out);
  const again = manifest.listed.filter((file) => exports || !isExport(file));
  requireRoom(out, manifest, [...ALWAYS, MANIFEST, ...more, ...again]);
}

export function isExport(file: string): boolean {
  return file.startsWith("export/");
}

/** Waits for any other writer. Where folders cannot be locked, each file is still written whole. */
export async function lock(out: string): Promise<Disposable> {
  let folder: Deno.FsFile | undefined;
  try {
    folder = Deno.openSync(out);
    await folder.lock(true);
  } catch {
    // Windows, and some network file systems.
  }
  return { [Symbol.dispose]: () => folder?.close() };
}
