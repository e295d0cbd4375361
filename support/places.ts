/** Where the package's own files are, and where it may write. */

import { homedir } from "node:os";
import { dirname, join } from "node:path";

export const PACKAGE_ROOT: string = dirname(import.meta.dirname!);

/** For what can be made again. It is the user's own, never a folder that others can write to. */
export function cacheFolder(): string {
  const base = Deno.env.get("XDG_CACHE_HOME") || join(homedir(), ".cache");
  return Deno.env.get("STILLWATER_CACHE") || join(base, "stillwater");
}
