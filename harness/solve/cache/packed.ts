/**
 * Plain data as bytes, of which its typed arrays are views when it is read again. Solutions are most
 * of what is stored, and copying them out would take longer than judging them.
 */

import { DefaultDeserializer, DefaultSerializer } from "node:v8";

/** Each part is its kind and its length in bytes, as two doubles, then its bytes, padded to a double. */
const WORD = 8, HEADING = 2 * WORD;

const KINDS = [
  ...[Uint8Array, Uint8ClampedArray, Uint16Array, Uint32Array],
  ...[Int8Array, Int16Array, Int32Array, Float32Array, Float64Array],
];

function sizeOf(bytes: number): number {
  return HEADING + WORD * Math.ceil(bytes / WORD);
}

/** V8 writes all but the typed arrays, and asks for those in the same order when it reads. */
class Packer extends DefaultSerializer {
  readonly arrays: ArrayBufferView[] = [];

  _writeHostObject(array: ArrayBufferView): void {
    this.arrays.push(array);
  }
}

class Unpacker extends DefaultDeserializer {
  constructor(rest: Uint8Array, private readonly arrays: Iterator<ArrayBufferView>) {
    super(rest);
  }

  _readHostObject(): ArrayBufferView {
    return this.arrays.next().value;
  }
}

/** The first `spare` bytes, whole doubles, are left to the caller. */
export function pack(data: unknown, spare = 0): Uint8Array {
  const packer = new Packer();
  packer.writeHeader();
  packer.writeValue(data);
  const parts = [packer.releaseBuffer(), ...packer.arrays];
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + sizeOf(part.byteLength), spare));
  const words = new Float64Array(bytes.buffer);
  let at = spare;
  for (const part of parts) {
    const kind = KINDS.findIndex((Kind) => part instanceof Kind);
    if (kind < 0) throw new TypeError(`a ${part.constructor.name} cannot be stored`);
    words.set([kind, part.byteLength], at / WORD);
    bytes.set(new Uint8Array(part.buffer, part.byteOffset, part.byteLength), at + HEADING);
    at += sizeOf(part.byteLength);
  }
  return bytes;
}

/** `bytes` must begin at a whole double of their buffer. */
export function unpack<T>({ buffer, byteOffset, length }: Uint8Array<ArrayBuffer>): T {
  const words = new Float64Array(buffer, byteOffset, length / WORD), parts: ArrayBufferView[] = [];
  for (let at = 0; at < length; at += sizeOf(words[at / WORD + 1])) {
    const Kind = KINDS[words[at / WORD]], count = words[at / WORD + 1] / Kind.BYTES_PER_ELEMENT;
    parts.push(new Kind(buffer, byteOffset + at + HEADING, count));
  }
  const unpacker = new Unpacker(parts.shift() as Uint8Array, parts.values());
  unpacker.readHeader();
  return unpacker.readValue();
}
