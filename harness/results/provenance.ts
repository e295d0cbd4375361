/** What a result was computed by, and on. */

import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { exists } from "../../support/files.ts";
import { PACKAGE_ROOT } from "../../support/places.ts";
import { Code, JUDGING_CODE } from "../common/code.ts";
import type { Provenance } from "../formats/results.ts";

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

export function environment(
  code: Code = new Code(JUDGING_CODE),
): Omit<Provenance, "seconds" | "profile" | "backend" | "inputs"> {
  const here = checkoutAt(Deno.cwd());
  return {
    started: new Date().toISOString(),
    commit: here?.commit ?? null,
    dirty: here?.dirty ?? null,
    checkout: exists(join(PACKAGE_ROOT, ".git")) ? checkoutAt(PACKAGE_ROOT) : null,
    code: code.hash,
    versions: { stillwater: VERSION, deno: Deno.version.deno, v8: Deno.version.v8 },
    cpu: cpus()[0]?.model ?? "unknown",
    cores: availableParallelism(),
    platform: Deno.build.target,
  };
}
