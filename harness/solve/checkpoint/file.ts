/**
 * A checkpoint on disk: pieces of plain data, each after its length, and last the SHA-256 of the
 * file's name and all of those. One piece is held at a time, so that saving does not double a large
 * run's memory.
 */

import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { basename } from "node:path";
import { deserialize, serialize } from "node:v8";
import { readInto, writeAtomically } from "../../../support/files.ts";

const LENGTH_BYTES = 8, SEAL_BYTES = 32, BLOCK = 2 ** 20;

function* sealed(name: string, pieces: Iterable<unknown>): Generator<Uint8Array> {
  const hash = createHash("sha256").update(name);
  for (const piece of pieces) {
    const body = serialize(piece), length = Buffer.alloc(LENGTH_BYTES);
    length.writeDoubleLE(body.length);
    hash.update(length).update(body);
    yield* [length, body];
  }
  yield hash.digest();
}

export function writePieces(path: string, pieces: Iterable<unknown>): void {
  writeAtomically(path, sealed(basename(path), pieces), { durable: true });
}

/** It keeps the file open, and so reads what it has checked even if another call replaces that. */
export class PieceReader {
  private readonly file: Deno.FsFile;

  constructor(private readonly path: string) {
    this.file = Deno.openSync(path);
  }

  /** Whether the file is what was written under its name. Ask before reading. */
  isIntact(): boolean {
    const hash = createHash("sha256").update(basename(this.path));
    for (let left = this.file.statSync().size - SEAL_BYTES; left > 0; left -= BLOCK) {
      hash.update(this.take(Math.min(left, BLOCK)));
    }
    const seal = this.take(SEAL_BYTES);
    this.file.seekSync(0, Deno.SeekMode.Start);
    return hash.digest().equals(seal);
  }

  next(): unknown {
    return deserialize(this.take(this.take(LENGTH_BYTES).readDoubleLE()));
  }

  [Symbol.dispose](): void {
    this.file.close();
  }

  private take(length: number): Buffer {
    const bytes = Buffer.alloc(length);
    return bytes.subarray(0, readInto(bytes, this.file));
  }
}
