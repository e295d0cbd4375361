/** Where the package's own files are, and where it may write. */

import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";

export const PACKAGE_ROOT: string = dirname(import.meta.dirname!);

/**
 * Where the experiments and fixtures are. An installed package runs from a copy of its code, in
 * which `experiments` is a link back to the package.
 */
export const DATA_ROOT: string = existsSync(join(PACKAGE_ROOT, "experiments"))
  ? dirname(Deno.realPathSync(join(PACKAGE_ROOT, "experiments")))
  : PACKAGE_ROOT;

/** For what can be made again. It is the user's own, never a folder that others can write to. */
export function cacheFolder(): string {
  const base = Deno.env.get("XDG_CACHE_HOME") || join(homedir(), ".cache");
  return Deno.env.get("STILLWATER_CACHE") || join(base, "stillwater");
}
