/** The history file. Lines are only ever added to it, so no call can lose another's. */

import { Buffer } from "node:buffer";
import { dirname } from "node:path";
import { formatKey, InputError, messageOf } from "../support/errors.ts";
import { encodingOf, exists, readBytes, readRange, sizeOf } from "../support/files.ts";
import { isRecord } from "../support/schema.ts";
import { callOf } from "./compare/call.ts";
import { Call, type History, HISTORY_FORMAT } from "./formats/history.ts";
import type { Results } from "./formats/results.ts";

const OPENING = `{"format":${HISTORY_FORMAT},"started":"`;
const SIGN = /^\s*\{\s*"format":\s*\d+,\s*"started":.*"experiments":/m;

/** A torn character must not change how the other lines are read, so no code page is guessed. */
function encodingIn(file: string): string {
  const encoding = encodingOf(readRange(file, 0, 2));
  return encoding.startsWith("utf-16") ? encoding : "utf-8";
}

function textOf(file: string): string {
  return new TextDecoder(encodingIn(file)).decode(readBytes(file));
}

function unwritable(file: string, error: unknown): InputError {
  return new InputError(
    `${file} cannot be written (${messageOf(error)}); choose another --history`,
  );
}

/** Throws InputError unless a line can be added to the file without spoiling something else. */
export function requireHistory(file: string): void {
  if (file.trim() === "") throw new InputError("--history needs a file, such as history.jsonl");
  // What ends in .jsonl is taken for a history even if no line of it is whole.
  if (exists(file) && sizeOf(file) > 0 && !file.endsWith(".jsonl")) {
    const text = textOf(file), start = text.trimStart().slice(0, OPENING.length);
    const isTorn = OPENING.startsWith(start) && !text.trim().includes("\n");
    if (!isTorn && !SIGN.test(text)) {
      throw new InputError(`${file} holds no history; name another file, such as history.jsonl`);
    }
  }
  try {
    if (exists(file)) return Deno.openSync(file, { append: true }).close();
    Deno.mkdirSync(dirname(file), { recursive: true });
    Deno.removeSync(Deno.makeTempFileSync({ dir: dirname(file), prefix: "." }));
  } catch (error) {
    throw unwritable(file, error);
  }
}

function callIn(line: string): Call | string {
  let data: unknown;
  try {
    data = JSON.parse(line);
  } catch {
    return "it is cut short, or is not JSON";
  }
  if (isRecord(data) && typeof data.format === "number" && data.format > HISTORY_FORMAT) {
    return `it has format ${data.format}; upgrade Stillwater to read it`;
  }
  const { data: call, error } = Call.safeParse(data);
  if (call) return call;
  const [{ path, message }] = error.issues;
  return `it is no call's record (${
    [formatKey(path as string[]), message].filter(Boolean).join(": ")
  })`;
}

/** Throws InputError if the file cannot be read at all. */
export function readHistory(file: string): History {
  const calls: Call[] = [], skipped: History["skipped"] = [];
  textOf(file).split(/\r\n?|\n/).forEach((text, i) => {
    // This also takes off the byte-order mark of a file that was joined to another.
    const line = text.trim();
    if (line === "") return;
    const call = callIn(line);
    if (typeof call === "string") skipped.push({ line: i + 1, why: call });
    else calls.push(call);
  });
  calls.sort((a, b) => Date.parse(a.started) - Date.parse(b.started));
  return { file, calls, skipped };
}

/** In the file's own encoding, and after a line end if a killed call has left its line without one. */
function bytesToAdd(file: string, line: string): Uint8Array {
  const encoding = encodingIn(file), size = sizeOf(file);
  const encode = (text: string): Buffer => {
    const bytes = Buffer.from(text, encoding === "utf-8" ? "utf8" : "utf16le");
    return encoding === "utf-16be" ? bytes.swap16() : bytes;
  };
  const end = encode("\n"), last = readRange(file, Math.max(0, size - end.length), end.length);
  const padding = Buffer.alloc(size % end.length);
  return Buffer.concat([padding, encode(`${size === 0 || end.equals(last) ? "" : "\n"}${line}\n`)]);
}

/** Adds a line for the results, and returns the whole history. Throws InputError. */
export async function appendHistory(file: string, results: Results): Promise<History> {
  requireHistory(file);
  // In ASCII, a line is the same in every code page that an editor may save it in.
  const line = JSON.stringify(callOf(results)).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  try {
    using handle = Deno.openSync(file, { append: true, create: true });
    // The system frees the lock of a killed call. Where there are no locks, one write still appends.
    if (Deno.build.os !== "windows") await handle.lock(true).catch(() => {});
    const bytes = bytesToAdd(file, line);
    for (let done = 0; done < bytes.length;) done += handle.writeSync(bytes.subarray(done));
    handle.syncDataSync();
    return readHistory(file);
  } catch (error) {
    throw error instanceof InputError ? error : unwritable(file, error);
  }
}
