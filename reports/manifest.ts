/** Which files in an output folder Stillwater can prove that it wrote. It touches no others. */

import { dirname, join } from "node:path";
import { exists, readText, writeAtomically } from "../support/files.ts";
import { hashOfFile } from "../support/hashes.ts";
import { PATHS } from "./report.ts";

/** Below a heading, the SHA-256 and the path of each file, as sha256sum prints them. */
export const MANIFEST = "report/files.txt";
const HEADING = "# Stillwater wrote these. The next report removes those that are unchanged.";

/** Whatever the list says, nothing outside a report's own places counts. */
const PLACE = /^(index\.html|junit\.xml|summary\.md|(report|export)(\/[^./\\][^/\\]*)+)$/;

/** How the files at the top begin. They may travel without the list, as a CI job's artifacts do. */
export const SIGNS: Readonly<Record<string, RegExp>> = {
  "results.json": /^\s*\{\s*"format":\s*\d+,\s*"provenance"/,
  "benchmarks.json": /^\s*\{\s*"format":\s*\d+,\s*"started"/,
  "mutants.json": /^\s*\{\s*"format":\s*\d+,\s*"seed"/,
  "index.html": /<meta name="generator" content="Stillwater/,
  "junit.xml": /<testsuites name="stillwater"/,
  "summary.md": /^# Stillwater: /,
};

/** The first release listed no exports, but marked their folder. */
const EXPORT_MARK = "export/.stillwater";
const EXPORT_SIGN = /^(element,|<\?xml version="1.0"\?>\n<VTKFile type="UnstructuredGrid" version)/;

function beginningOf(path: string): string {
  try {
    using file = Deno.openSync(path);
    const bytes = new Uint8Array(4096);
    return new TextDecoder().decode(bytes.subarray(0, file.readSync(bytes) ?? 0));
  } catch {
    return "";
  }
}

function removeIfThere(path: string): void {
  try {
    Deno.removeSync(path);
  } catch {
    // It has gone already, or it is a folder that holds someone else's files.
  }
}

export class Manifest {
  /** The first release's list has no hashes. */
  private readonly hashes = new Map<string, string | undefined>();
  private isListOurs = false;

  constructor(private readonly out: string) {
    const path = join(out, MANIFEST), beginning = beginningOf(path);
    if (beginning.startsWith(HEADING)) {
      this.isListOurs = true;
      for (const [, hash, file] of readText(path).matchAll(/^([\da-f]{64}) {2}(.+)$/gm)) {
        if (PLACE.test(file)) this.hashes.set(file, hash);
      }
    } else if (
      beginning.startsWith(`${PATHS.script}\n${PATHS.style}\n`) && this.owns(PATHS.index)
    ) {
      this.isListOurs = true;
      const files = readText(path).split("\n").filter((file) => PLACE.test(file));
      for (const file of files.slice(0, files.indexOf(PATHS.index))) {
        this.hashes.set(file, undefined);
      }
    }
  }

  get listed(): string[] {
    return [...this.hashes.keys()];
  }

  /** Whether the file at this path in the folder is Stillwater's, and as it was written. */
  owns(file: string): boolean {
    const path = join(this.out, file);
    if (!exists(path) || !Deno.statSync(path).isFile) return false;
    if (file === MANIFEST) return this.isListOurs;
    if (this.hashes.has(file)) return [undefined, hashOfFile(path)].includes(this.hashes.get(file));
    if (file.startsWith("export/")) {
      return exists(join(this.out, EXPORT_MARK)) && EXPORT_SIGN.test(beginningOf(path));
    }
    return SIGNS[file]?.test(beginningOf(path)) ?? false;
  }

  /** Removes those of the files that are Stillwater's, and the folders that this leaves empty. */
  remove(files: readonly string[]): void {
    const own = files.filter((file) => this.owns(file));
    for (const file of own) Deno.removeSync(join(this.out, file));
    // A file that the user has changed stays on the list, so that the next call can say so.
    for (const file of files) if (!exists(join(this.out, file))) this.hashes.delete(file);
    if (this.isListOurs && this.hashes.size > 0) this.save();
    else if (this.isListOurs) Deno.removeSync(join(this.out, MANIFEST));
    for (const file of this.isListOurs ? [...own, MANIFEST] : own) {
      for (let folder = dirname(file); folder !== "."; folder = dirname(folder)) {
        const path = join(this.out, folder);
        if (exists(path) && !Deno.lstatSync(path).isSymlink) removeIfThere(path);
      }
    }
  }

  /** Lists files before they are written, so that a call that is killed leaves none unlisted. */
  add(hashes: Iterable<readonly [file: string, hash: string]>): void {
    for (const [file, hash] of hashes) this.hashes.set(file, hash);
    this.save();
  }

  private save(): void {
    const lines = [...this.hashes].map(([file, hash]) =>
      `${hash ?? hashOfFile(join(this.out, file))}  ${file}`
    );
    writeAtomically(join(this.out, MANIFEST), [HEADING, ...lines, ""].join("\n"));
    this.isListOurs = true;
  }
}
