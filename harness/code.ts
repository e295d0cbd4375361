/** The package's own source, as it was when a call began. */

import { join } from "node:path";
import manifest from "../package.json" with { type: "json" };
import { exists, sha256 } from "../support/files.ts";
import { PACKAGE_ROOT } from "../support/places.ts";

/** The files and folders that compute a solver's runs. Checks and other solvers are not among them. */
export function computingCode(solver: string): string[] {
  return [
    ...["support", "formula", "kernels", "numerics"],
    ...["solvers/common", "solvers/solver.ts", "solvers/registry.ts", `solvers/${solver}`],
    ...["harness/run", "harness/job.ts", "harness/limits.ts", "harness/solvers.ts"],
  ];
}

/** All that a verdict depends on. */
export const JUDGING_CODE = ["support", "formula", "kernels", "numerics", "solvers", "harness"];

function sourcesAt(place: string): string[] {
  const path = join(PACKAGE_ROOT, place);
  if (place.endsWith(".ts")) return [place];
  if (!exists(path)) return [];
  return [...Deno.readDirSync(path)]
    .filter(({ name, isDirectory }) => !name.startsWith(".") && (isDirectory || /\.ts$/.test(name)))
    .flatMap(({ name }) => sourcesAt(`${place}/${name}`));
}

function stampOf(file: string): string {
  const { size, mtime } = Deno.statSync(join(PACKAGE_ROOT, file));
  return `${size} ${mtime?.getTime()}`;
}

export class Code {
  /** SHA-256 of the source, and of the versions that it depends on. */
  readonly hash: string;
  private readonly stamps: [file: string, stamp: string][];

  /** `places` are files and folders, from the package's root. */
  constructor(places: readonly string[]) {
    const files = places.flatMap(sourcesAt).sort();
    this.stamps = files.map((file) => [file, stampOf(file)]);
    const hashes = files.map((file) => sha256(Deno.readFileSync(join(PACKAGE_ROOT, file))));
    this.hash = sha256(JSON.stringify([manifest.dependencies, files, hashes]));
  }

  /** A worker that starts after an edit runs other code than the hash stands for. */
  isUntouched(): boolean {
    try {
      return this.stamps.every(([file, stamp]) => stampOf(file) === stamp);
    } catch {
      return false;
    }
  }
}
