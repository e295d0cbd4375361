/** Reading files as people save them, and writing files so that none is ever left half written. */

import { createHash } from "node:crypto";
import { dirname, isAbsolute, relative } from "node:path";
import { InputError, messageOf } from "./errors.ts";
import { figure } from "./words.ts";

/** A whole file. One that is missing, unreadable or over `limit` bytes is bad input. */
export function readBytes(path: string, limit = 2 ** 31): Uint8Array {
  try {
    const { isFile, size } = Deno.statSync(path);
    if (!isFile) throw new InputError(`${path} is not a regular file; name a file`);
    if (size > limit) {
      const [has, most] = [size, limit].map((bytes) => figure(bytes / 2 ** 20));
      throw new InputError(
        `${path} has ${has} MiB, over the limit of ${most} MiB; make it smaller`,
      );
    }
    return Deno.readFileSync(path);
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (error instanceof Deno.errors.NotFound) {
      throw new InputError(`${path} does not exist; check the path`);
    }
    throw new InputError(`${path} cannot be read: ${messageOf(error)}`);
  }
}

/**
 * Text with "\n" line ends and no byte-order mark, from UTF-8 or UTF-16. Anything else is read as
 * Windows-1252: keys and numbers are ASCII, so a wrong guess can only garble a comment or a title.
 */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  let text: string;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) {
    text = new TextDecoder("utf-16le").decode(bytes);
  } else if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) {
    text = new TextDecoder("utf-16be").decode(bytes);
  } else {
    try {
      text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    } catch {
      text = new TextDecoder("windows-1252").decode(bytes);
    }
  }
  return text.replace(/\r\n?/g, "\n");
}

export function readText(path: string, limit?: number): string {
  return decodeText(readBytes(path, limit));
}

/** A reader that keeps its latest result, for as long as the file and the options stay the same. */
export function remembering<Options extends unknown[], T>(
  read: (path: string, ...options: Options) => T,
): (path: string, ...options: Options) => T {
  let latest: { key: string; value: T } | undefined;
  return (path, ...options) => {
    const key = JSON.stringify([sha256(readBytes(path)), options]);
    if (latest?.key !== key) latest = { key, value: read(path, ...options) };
    return latest.value;
  };
}

/** Writes beside the target and renames, so that a reader sees the old file or the new one. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const draft = `${path}.${crypto.randomUUID()}.tmp`;
  try {
    Deno.mkdirSync(dirname(path), { recursive: true });
    if (typeof content === "string") Deno.writeTextFileSync(draft, content);
    else Deno.writeFileSync(draft, content);
    Deno.renameSync(draft, path);
  } catch (error) {
    if (exists(draft)) Deno.removeSync(draft);
    throw new InputError(`${path} cannot be written (${messageOf(error)}); choose another place`);
  }
}

/** A path as the user would type it here. */
export function displayPath(path: string): string {
  const near = relative(Deno.cwd(), path);
  return near.startsWith("..") || isAbsolute(near) ? path : near;
}

export function exists(path: string): boolean {
  try {
    Deno.statSync(path);
    return true;
  } catch {
    return false;
  }
}

export function sha256(content: string | ArrayBufferView): string {
  const data = typeof content === "string"
    ? content
    : new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  return createHash("sha256").update(data).digest("hex");
}
