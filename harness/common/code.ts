/** The package's own source, as it was when a call began. */

import { join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { exists, sha256 } from "../../support/files.ts";
import { PACKAGE_ROOT } from "../../support/places.ts";

/** The files and folders that compute a solver's runs. Checks and other solvers are not among them. */
export function computingCode(solver: string): string[] {
  return [
    ...["support", "formula", "kernels", "numerics"],
    ...["solvers/common", "solvers/solver.ts", "solvers/registry.ts", `solvers/${solver}`],
    ...["harness/solve", "harness/plan/command", "harness/common"],
    ...["harness/plan/job.ts", "harness/plan/limits.ts", "harness/plan/solvers.ts"],
  ];
}

/** All that a verdict depends on. */
export const JUDGING_CODE = ["support", "formula", "kernels", "numerics", "solvers", "harness"];

/** All that makes a report of results. */
export const REPORTING_CODE = ["support", "harness/formats", "reports"];

const SOURCE = /\.(tsx?|css)$/;

/** The source files at a place, by their paths from the package's root. */
export function sourcesAt(place: string): string[] {
  const path = join(PACKAGE_ROOT, place);
  if (SOURCE.test(place)) return [place];
  if (!exists(path)) return [];
  return [...Deno.readDirSync(path)]
    .filter(({ name, isDirectory }) => !name.startsWith(".") && (isDirectory || SOURCE.test(name)))
    .flatMap(({ name }) => sourcesAt(`${place}/${name}`));
}

export class Code {
  /** SHA-256 of the source, and of the versions that it depends on. */
  readonly hash: string;
  private readonly paths: string[];

  /** `places` are files and folders, from the package's root. Codes made together share what is `read`. */
  constructor(places: readonly string[], read = new Map<string, string>()) {
    const files = places.flatMap(sourcesAt).sort();
    this.paths = files.map((file) => join(PACKAGE_ROOT, file));
    for (const path of this.paths) {
      if (!read.has(path)) read.set(path, sha256(Deno.readFileSync(path)));
    }
    const hashes = this.paths.map((path) => read.get(path));
    this.hash = sha256(JSON.stringify([manifest.dependencies, files, hashes]));
  }

  /**
   * Whether no file has changed since this process began. After an edit, some threads run the old
   * code and some the new, and the hash stands for neither.
   */
  isUntouched(since: number = performance.timeOrigin): boolean {
    try {
      return this.paths.every((path) => {
        const { ctime, mtime } = Deno.statSync(path), changed = Number(ctime ?? mtime);
        return changed < since || changed > Date.now();
      });
    } catch {
      return false;
    }
  }
}
