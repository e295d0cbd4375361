/**
 * The messages between a caller and the process that works for it, as bytes. JSON alone would lose NaN,
 * the infinities and -0, and Node and Deno do not agree on a version of V8's own format.
 */

import { Buffer } from "node:buffer";

/** Stands for what cannot be copied: a function, or a signal. */
export interface Handle {
  handle: "function" | "signal";
  id: number;
}

export interface Thrown {
  name: string;
  message: string;
  stack?: string;
  /** Of an InputError, and of an error of the system. */
  key?: readonly (string | number)[];
  code?: string;
}

export type ToWorker =
  | { kind: "call"; name: string; args: unknown[] }
  | { kind: "abort"; id: number }
  | { kind: "returned"; turn: number };

export type ToCaller =
  | { kind: "callback"; id: number; turn: number; args: unknown[] }
  | { kind: "progress"; id: number; value: number }
  | { kind: "result"; value: unknown }
  | { kind: "error"; error: Thrown };

/** The key of a map that stands for another value. No key of the package's data is like it. */
const TAG = "\0";
const ARRAYS = {
  ...{ Float64Array, Float32Array, Int32Array, Int16Array, Int8Array },
  ...{ Uint32Array, Uint16Array, Uint8Array },
};

type Tagged = Handle | { array: keyof typeof ARRAYS; part: number } | { number: string } | null;

/** Each part has its length before it. The last is the JSON, which a length of -1 follows. */
const LENGTH = 8, END = -1;

function lengthOf(bytes: number): Buffer {
  const header = Buffer.alloc(LENGTH);
  header.writeDoubleLE(bytes);
  return header;
}

export function encode(
  message: ToWorker | ToCaller,
  handleOf: (value: unknown) => Handle | undefined = () => undefined,
): Buffer {
  const parts: Uint8Array[] = [];
  function taggedOf(value: unknown, inList: boolean): Tagged | undefined {
    if (value === undefined) return inList ? null : undefined;
    if (Object.is(value, -0)) return { number: "-0" };
    if (typeof value === "number") return isFinite(value) ? undefined : { number: String(value) };
    if (!ArrayBuffer.isView(value)) return handleOf(value);
    parts.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    const array = (value as Uint8Array)[Symbol.toStringTag] as keyof typeof ARRAYS;
    return { array, part: parts.length - 1 };
  }
  const json = JSON.stringify(message, function (_, value) {
    const tagged = TAG in this ? undefined : taggedOf(value, Array.isArray(this));
    return tagged === undefined ? value : { [TAG]: tagged };
  });
  parts.push(Buffer.from(json));
  return Buffer.concat([...parts.flatMap((part) => [lengthOf(part.length), part]), lengthOf(END)]);
}

/** Takes bytes as they come, and gives the messages that they complete. */
export class Decoder<Message> {
  private chunks: Uint8Array[] = [];
  private held = 0;
  /** That of the part to come, once it has been read. */
  private length?: number;
  private parts: Uint8Array[] = [];

  constructor(private readonly revive: (handle: Handle) => unknown) {}

  *push(chunk: Uint8Array): Generator<Message> {
    this.chunks.push(chunk);
    this.held += chunk.length;
    while (this.held >= (this.length ?? LENGTH)) {
      const bytes = this.take(this.length ?? LENGTH);
      if (this.length !== undefined) this.parts.push(bytes);
      this.length = this.length === undefined ? bytes.readDoubleLE() : undefined;
      if (this.length !== END) continue;
      this.length = undefined;
      yield this.parse(this.parts.splice(0));
    }
  }

  private take(count: number): Buffer {
    const all = this.chunks.length === 1 ? this.chunks[0] : Buffer.concat(this.chunks);
    this.chunks = [all.subarray(count)];
    this.held -= count;
    return Buffer.from(all.buffer, all.byteOffset, count);
  }

  private parse(parts: Uint8Array[]): Message {
    return JSON.parse(new TextDecoder().decode(parts.pop()), (_, value) => {
      const tagged: Tagged | undefined = value?.[TAG];
      if (tagged === undefined) return value;
      if (tagged === null) return undefined;
      if ("number" in tagged) return Number(tagged.number);
      if ("handle" in tagged) return this.revive(tagged);
      return new ARRAYS[tagged.array](new Uint8Array(parts[tagged.part]).buffer);
    });
  }
}
