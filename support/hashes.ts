/** The SHA-256 of data files. A large one takes seconds, so it is read once and not on every call. */

import { createHash } from "node:crypto";
import { join } from "node:path";
import { attempt } from "./errors.ts";
import {
  exists,
  piecesOf,
  readBytes,
  readText,
  sha256,
  sizeOf,
  SMALL_FILE,
  versionOf,
  writeAtomically,
} from "./files.ts";
import { cacheFolder } from "./places.ts";

/** In milliseconds, the coarsest clock of a file system. A younger file can change unnoticed. */
const TICK = 2000;

const known = new Map<string, string>();

function hashOfPieces(path: string): string {
  const hash = createHash("sha256");
  for (const piece of piecesOf(path)) hash.update(piece);
  return hash.digest("hex");
}

/** The notes only save time: a cache that cannot be read or written stops nothing. */
export function hashOfFile(path: string): string {
  if (sizeOf(path) <= SMALL_FILE) return sha256(readBytes(path));
  const version = versionOf(path), note = join(cacheFolder(), "hashes", version);
  const noted = known.get(version) ?? (exists(note) && attempt(() => readText(note)));
  if (noted && /^[\da-f]{64}$/.test(noted)) return noted;

  const { ctime, mtime } = Deno.statSync(path);
  const settled = Date.now() - Number(ctime ?? mtime) > TICK, hash = hashOfPieces(path);
  if (settled && versionOf(path) === version) {
    known.set(version, hash);
    attempt(() => writeAtomically(note, hash));
  }
  return hash;
}
