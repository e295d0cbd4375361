/** The output folder: whose files are in it, and one writer at a time. */

import { join } from "node:path";
import { InputError, messageOf } from "../support/errors.ts";
import { exists } from "../support/files.ts";

/** Marks a folder of exported solutions as a report's. */
export const EXPORT_MARK = ".stillwater";

/** How each file of a report begins. */
const SIGNS: Record<string, RegExp> = {
  "results.json": /^\s*\{\s*"format":\s*\d+,\s*"provenance"/,
  "index.html": /<meta name="generator" content="Stillwater/,
  "junit.xml": /<testsuites name="stillwater"/,
  "summary.md": /^# Stillwater: /,
};

function beginningOf(path: string): string {
  try {
    using file = Deno.openSync(path);
    const bytes = new Uint8Array(4096);
    return new TextDecoder().decode(bytes.subarray(0, file.readSync(bytes) ?? 0));
  } catch {
    return "";
  }
}

/** Whether Stillwater wrote what stands in the folder under this name. */
export function isOurs(out: string, name: string): boolean {
  if (name === "export") return exists(join(out, name, EXPORT_MARK));
  return SIGNS[name].test(beginningOf(join(out, name)));
}

/** Makes the folder. Throws InputError if a report there would overwrite anyone else's file. */
export function claim(out: string, more: readonly string[] = []): void {
  try {
    Deno.mkdirSync(out, { recursive: true });
    Deno.removeSync(Deno.makeTempFileSync({ dir: out, prefix: "." }));
  } catch (error) {
    throw new InputError(`${out} cannot be written (${messageOf(error)}); choose another --out`);
  }
  const foreign = [...Object.keys(SIGNS), ...more]
    .find((name) => exists(join(out, name)) && !isOurs(out, name));
  if (foreign === undefined) return;
  throw new InputError(
    `${join(out, foreign)} is not from a Stillwater report; move it, or choose another --out`,
  );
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

export function remove(path: string): void {
  if (exists(path)) Deno.removeSync(path, { recursive: true });
}
