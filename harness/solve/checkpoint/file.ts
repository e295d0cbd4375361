/**
 * A checkpoint on disk: pieces of plain data, each after its length and kind, and last the CRC-32 of
 * the file's name and all of those. One piece is held at a time, so that saving does not double a
 * large run's memory. A SHA-256 would take longer than all the rest of the writing.
 */

import { basename } from "node:path";
import { deserialize, serialize } from "node:v8";
import { crc32 } from "node:zlib";
import { readInto, writeAtomically } from "../../../support/files.ts";

const LABEL_BYTES = 16, SEAL_BYTES = 4, BLOCK = 2 ** 20;

function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

function* sealed(name: string, pieces: Iterable<unknown>): Generator<Uint8Array> {
  let sum = crc32(name);
  for (const piece of pieces) {
    const isRaw = piece instanceof Float64Array, body = isRaw ? bytesOf(piece) : serialize(piece);
    for (const bytes of [bytesOf(Float64Array.of(body.length, Number(isRaw))), body]) {
      if (bytes.length > 0) sum = crc32(bytes, sum);
      yield bytes;
    }
  }
  yield bytesOf(Uint32Array.of(sum));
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
    let sum = crc32(basename(this.path));
    for (let left = this.file.statSync().size - SEAL_BYTES; left > 0; left -= BLOCK) {
      sum = crc32(this.take(Math.min(left, BLOCK)), sum);
    }
    const seal = this.take(SEAL_BYTES);
    this.file.seekSync(0, Deno.SeekMode.Start);
    return seal.length === SEAL_BYTES && new Uint32Array(seal.buffer)[0] === sum;
  }

  next(): unknown {
    const [length, isRaw] = new Float64Array(this.take(LABEL_BYTES).buffer);
    const body = this.take(length);
    return isRaw ? new Float64Array(body.buffer) : deserialize(body);
  }

  [Symbol.dispose](): void {
    this.file.close();
  }

  private take(length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    return readInto(bytes, this.file) === length ? bytes : new Uint8Array();
  }
}
