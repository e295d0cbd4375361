/** Plain data, typed arrays included, in a file that shows when it is damaged or misplaced. */

import { basename } from "node:path";
import { crc32 } from "node:zlib";
import { attempt } from "../../../support/errors.ts";
import { exists, sha256, writeAtomically } from "../../../support/files.ts";
import { pack, unpack } from "./packed.ts";

const SEAL_BYTES = 64;

/** A checksum serves against damage, and SHA-256 of every solution would take longer than judging. */
function sealOf(path: string, body: Uint8Array): string {
  return sha256(`${basename(path)} ${body.length} ${crc32(body)}`);
}

/** Returns the size of the file. */
export function writeSealed(path: string, data: unknown): number {
  const bytes = pack(data, SEAL_BYTES);
  new TextEncoder().encodeInto(sealOf(path, bytes.subarray(SEAL_BYTES)), bytes);
  writeAtomically(path, bytes);
  return bytes.length;
}

function unseal<T>(path: string, bytes: Uint8Array<ArrayBuffer>): T | undefined {
  const body = bytes.subarray(SEAL_BYTES);
  const seal = new TextDecoder().decode(bytes.subarray(0, SEAL_BYTES));
  return seal === sealOf(path, body) ? unpack(body) : undefined;
}

/** Undefined unless the file is there, and is what was written under its name. */
export function readSealed<T>(path: string): T | undefined {
  return exists(path) ? attempt(() => unseal<T>(path, Deno.readFileSync(path))) : undefined;
}

/** The same, read on another thread. */
export function fetchSealed<T>(path: string): Promise<T | undefined> {
  if (!exists(path)) return Promise.resolve(undefined);
  return Deno.readFile(path).then((bytes) => unseal<T>(path, bytes)).catch(() => undefined);
}
