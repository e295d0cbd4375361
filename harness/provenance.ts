/** What a result was computed by, and on. */

import { availableParallelism, cpus } from "node:os";
import { join, relative } from "node:path";
import manifest from "../package.json" with { type: "json" };
import { exists, sha256 } from "../support/files.ts";
import { PACKAGE_ROOT } from "../support/places.ts";
import type { Provenance } from "./results.ts";

export const VERSION: string = manifest.version;

function git(folder: string, ...args: string[]): string | undefined {
  try {
    const { success, stdout } = new Deno.Command("git", { args, cwd: folder, stdin: "null" })
      .outputSync();
    return success ? new TextDecoder().decode(stdout).trim() : undefined;
  } catch {
    return undefined;
  }
}

function checkoutAt(folder: string): Provenance["checkout"] {
  const commit = git(folder, "rev-parse", "HEAD");
  return commit === undefined
    ? null
    : { commit, dirty: git(folder, "--no-optional-locks", "status", "--porcelain") !== "" };
}

/** SHA-256 of the TypeScript in some folders of the package, and of the versions that it depends on. */
export function hashOfCode(folders: readonly string[]): string {
  const walk = (folder: string): string[] =>
    [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) =>
      isDirectory ? walk(join(folder, name)) : name.endsWith(".ts") ? [join(folder, name)] : []
    );
  const files = folders.flatMap((folder) => walk(join(PACKAGE_ROOT, folder))).sort();
  const hashes = files.map((
    path,
  ) => [relative(PACKAGE_ROOT, path), sha256(Deno.readFileSync(path))]);
  return sha256(JSON.stringify([manifest.dependencies, hashes]));
}

export function environment(): Omit<Provenance, "seconds" | "profile" | "backend" | "inputs"> {
  const here = checkoutAt(Deno.cwd());
  return {
    started: new Date().toISOString(),
    commit: here?.commit ?? null,
    dirty: here?.dirty ?? null,
    checkout: exists(join(PACKAGE_ROOT, ".git")) ? checkoutAt(PACKAGE_ROOT) : null,
    code: hashOfCode(["support", "formula", "kernels", "numerics", "solvers", "harness"]),
    versions: { stillwater: VERSION, deno: Deno.version.deno, v8: Deno.version.v8 },
    cpu: cpus()[0]?.model ?? "unknown",
    cores: availableParallelism(),
    platform: Deno.build.target,
  };
}
