/** Text as `deno fmt` would leave it in a file with this extension. */

import { execFileSync } from "node:child_process";
import { PACKAGE_ROOT } from "../support/places.ts";

export function formatted(text: string, extension: "ts" | "md"): string {
  const options = { input: text, cwd: PACKAGE_ROOT, encoding: "utf8" } as const;
  return execFileSync(Deno.execPath(), ["fmt", "--ext", extension, "-"], options);
}
