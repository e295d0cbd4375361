/** Reading files as people save them, and writing files so that none is ever left half written. */

import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { dirname, isAbsolute, relative } from "node:path";
import { attempt, InputError, messageOf } from "./errors.ts";
import { figure } from "./words.ts";

/** Up to this many bytes a file is read again to learn whether it has changed. */
export const SMALL_FILE = 2 ** 24;

/** What `read` makes of a regular file. One that is missing or unreadable is bad input. */
function reading<T>(path: string, read: (info: Deno.FileInfo) => T): T {
  try {
    const info = Deno.statSync(path);
    if (!info.isFile) throw new InputError(`${path} is not a regular file; name a file`);
    return read(info);
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (error instanceof Deno.errors.NotFound) {
      throw new InputError(`${path} does not exist; check the path`);
    }
    throw new InputError(`${path} cannot be read: ${messageOf(error)}`);
  }
}

export function sizeOf(path: string): number {
  return reading(path, ({ size }) => size);
}

/** A whole file, of at most `limit` bytes. */
export function readBytes(path: string, limit = 2 ** 31): Uint8Array {
  return reading(path, ({ size }) => {
    if (size <= limit) return Deno.readFileSync(path);
    const [has, most] = [size, limit].map((bytes) => figure(bytes / 2 ** 20));
    throw new InputError(`${path} has ${has} MiB, over the limit of ${most} MiB; make it smaller`);
  });
}

/** Fills `bytes` as far as the file goes, and returns how far that is. */
export function readInto(bytes: Uint8Array, file: Deno.FsFile): number {
  let filled = 0;
  for (let read; filled < bytes.length && (read = file.readSync(bytes.subarray(filled)));) {
    filled += read;
  }
  return filled;
}

/** `length` bytes from `offset`, or fewer where the file ends. */
export function readRange(path: string, offset: number, length: number): Uint8Array<ArrayBuffer> {
  return reading(path, ({ size }) => {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, size - offset)));
    if (bytes.length === 0) return bytes;
    using file = Deno.openSync(path);
    file.seekSync(offset, Deno.SeekMode.Start);
    const filled = readInto(bytes, file);
    return filled < bytes.length ? bytes.slice(0, filled) : bytes;
  });
}

/** A file of any size, a piece at a time. */
export function* piecesOf(path: string): Generator<Uint8Array> {
  for (let offset = 0, piece; (piece = readRange(path, offset, 2 ** 16)).length > 0;) {
    offset += piece.length;
    yield piece;
  }
}

/** UTF-8 or UTF-16, and else Windows-1252, which leaves keys and numbers as they are. */
export function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

/** Text with "\n" line ends and no byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, "\n");
}

export function readText(path: string, limit?: number): string {
  return decodeText(readBytes(path, limit));
}

/** Far more characters than a row of any grid has. */
const LONGEST_LINE = 2 ** 28;

/** The lines of a text file of any size, of which little is held at a time. */
export function* linesOf(path: string): Generator<string> {
  let decoder: TextDecoder | undefined, open = "", afterReturn = false;
  for (const piece of piecesOf(path)) {
    // A piece may end within a character, so it is judged up to its last one in ASCII.
    const whole = piece.subarray(0, Math.max(2, piece.findLastIndex((byte) => byte < 0x80) + 1));
    decoder ??= new TextDecoder(encodingOf(whole));
    const text = decoder.decode(piece, { stream: true });
    const lines = text.slice(Number(afterReturn && text[0] === "\n")).split(/\r\n?|\n/);
    afterReturn = text.endsWith("\r");
    lines[0] = open + lines[0];
    open = lines.pop()!;
    if (open.length > LONGEST_LINE) {
      throw new InputError(`${path} has a line too long to read; write one row to a line`);
    }
    yield* lines;
  }
  yield open;
}

/** Changes whenever the file does: its hash if it is small, else its place, size and times. */
export function versionOf(path: string): string {
  return reading(
    path,
    ({ size, ino, mtime, ctime }) =>
      size <= SMALL_FILE
        ? sha256(Deno.readFileSync(path))
        : sha256(JSON.stringify([Deno.realPathSync(path), size, ino, mtime, ctime])),
  );
}

/** One setup may take its mesh, its bottom and its friction from files of one kind. */
const REMEMBERED = 3;

/** A reader that keeps its latest results, for as long as the file and the options stay the same. */
export function remembering<Options extends unknown[], T>(
  read: (path: string, ...options: Options) => T,
): (path: string, ...options: Options) => T {
  const latest = new Map<string, T>();
  return (path, ...options) => {
    const key = JSON.stringify([path, versionOf(path), options]);
    if (!latest.has(key)) {
      if (latest.size === REMEMBERED) latest.delete(latest.keys().next().value!);
      latest.set(key, read(path, ...options));
    }
    return latest.get(key)!;
  };
}

function writeInPieces(
  path: string,
  pieces: Iterable<string | Uint8Array>,
  durable: boolean,
): void {
  using file = Deno.createSync(path);
  for (const piece of pieces) {
    const bytes = typeof piece === "string" ? new TextEncoder().encode(piece) : piece;
    for (let done = 0; done < bytes.length;) done += file.writeSync(bytes.subarray(done));
  }
  if (durable) file.syncDataSync();
}

/**
 * Writes beside the target and renames, so that a reader sees the old file or the new one; with
 * `durable`, even after a power cut. What is too long to hold at once comes in pieces.
 */
export function writeAtomically(
  path: string,
  content: string | Uint8Array | Generator<string | Uint8Array>,
  { durable = false } = {},
): void {
  const draft = `${path}.${crypto.randomUUID()}.tmp`;
  try {
    Deno.mkdirSync(dirname(path), { recursive: true });
    const isWhole = typeof content === "string" || content instanceof Uint8Array;
    writeInPieces(draft, isWhole ? [content] : content, durable);
    Deno.renameSync(draft, path);
  } catch (cause) {
    attempt(() => Deno.removeSync(draft));
    const message = `${path} cannot be written (${messageOf(cause)}); choose another place`;
    throw Object.assign(new InputError(message), { cause });
  }
}

/** A path as the user would type it here. */
export function displayPath(path: string): string {
  const near = relative(Deno.cwd(), path);
  return near.startsWith("..") || isAbsolute(near) ? path : near;
}

/** Equal for two paths that are one file, as those that differ in capitals are on macOS and Windows. */
export function fileKey(path: string, os: string = Deno.build.os): string {
  return os === "darwin" || os === "windows" ? path.normalize().toLowerCase() : path;
}

export function exists(path: string): boolean {
  return existsSync(path);
}

export function sha256(content: string | ArrayBufferView): string {
  const data = typeof content === "string"
    ? content
    : new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  return createHash("sha256").update(data).digest("hex");
}
