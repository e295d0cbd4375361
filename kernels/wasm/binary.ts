/** As much of WebAssembly's binary format as kernels need. Core specification 2.0, chapter 5. */

import { MAX_PAGES } from "../memory.ts";

function unsigned(value: number): number[] {
  const bytes = [];
  for (; value >= 0x80; value >>>= 7) bytes.push(value & 0x7f | 0x80);
  bytes.push(value);
  return bytes;
}

function signed(value: number): number[] {
  if (value >= -0x40 && value < 0x40) return [value & 0x7f];
  return [value & 0x7f | 0x80, ...signed(value >> 7)];
}

function vector(code: number): number[] {
  return [0xfd, ...unsigned(code)];
}

const NO_RESULT = 0x40, I32 = 0x7f, V128 = 0x7b;

/** By their names in the text format. Those that reach memory end in 0: no alignment is promised. */
const OPCODES = {
  "loop": [0x03, NO_RESULT],
  "if": [0x04, NO_RESULT],
  "end": [0x0b],
  "br_if": [0x0d],
  "local.get": [0x20],
  "local.set": [0x21],
  "i32.load": [0x28, 0],
  "i32.lt_s": [0x48],
  "i32.add": [0x6a],
  "i32.mul": [0x6c],
  "i32.shl": [0x74],
  "v128.load": [...vector(0), 0],
  "v128.load64_splat": [...vector(10), 0],
  "v128.store": [...vector(11), 0],
  "v128.load64_lane": [...vector(87), 0],
  "v128.load64_zero": [...vector(93), 0],
  "v128.not": vector(77),
  "v128.and": vector(78),
  "v128.or": vector(80),
  "v128.bitselect": vector(82),
  "v128.any_true": vector(83),
  "i64x2.shl": vector(203),
  "i64x2.shr_u": vector(205),
  "f32x4.demote_f64x2_zero": vector(94),
  "f64x2.promote_low_f32x4": vector(95),
  "f64x2.eq": vector(71),
  "f64x2.lt": vector(73),
  "f64x2.le": vector(75),
  "f64x2.floor": vector(117),
  "f64x2.abs": vector(236),
  "f64x2.neg": vector(237),
  "f64x2.sqrt": vector(239),
  "f64x2.add": vector(240),
  "f64x2.sub": vector(241),
  "f64x2.mul": vector(242),
  "f64x2.div": vector(243),
  "f64x2.pmin": vector(246),
  "f64x2.pmax": vector(247),
};

export type Opcode = keyof typeof OPCODES;

type Bytes = ArrayLike<number>;

function join(...parts: Bytes[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((total, { length }) => total + length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

/** Bytes after their count. */
function sized(...parts: Bytes[]): Bytes {
  const whole = join(...parts);
  return join(unsigned(whole.length), whole);
}

function word(text: string): Bytes {
  return sized(new TextEncoder().encode(text));
}

/** A section that has one entry. */
function section(id: number, ...entry: Bytes[]): Bytes {
  return join([id], sized([1], ...entry));
}

const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const IMPORTS = section(2, word("host"), word("memory"), [2, 3, 1], unsigned(MAX_PAGES));

/** One function of 32-bit integers, written an instruction at a time: operands first. */
export class Assembler {
  private code = new Uint8Array(1024);
  private length = 0;
  private readonly locals: number[] = [];

  /** The parameters are the first locals. */
  constructor(private readonly parameters: number) {}

  /** The number of a new local. */
  local(type: "i32" | "v128"): number {
    return this.parameters + this.locals.push(type === "i32" ? I32 : V128) - 1;
  }

  /** An instruction with what follows it: a local, a label or an offset, and then a lane. */
  put(opcode: Opcode, immediate?: number, lane?: number): this {
    this.append(OPCODES[opcode]);
    if (immediate !== undefined) this.append(unsigned(immediate));
    if (lane !== undefined) this.append([lane]);
    return this;
  }

  get(local: number): this {
    return this.put("local.get", local);
  }

  set(local: number): this {
    return this.put("local.set", local);
  }

  /** i32.const */
  integer(value: number): this {
    return this.append([0x41, ...signed(value)]);
  }

  /** v128.const, with a double in both lanes. There is only one NaN. */
  doubles(value: number): this {
    const bytes = Number.isNaN(value)
      ? [0, 0, 0, 0, 0, 0, 0xf8, 0x7f]
      : [...new Uint8Array(Float64Array.of(value).buffer)];
    return this.append(vector(12)).append(bytes).append(bytes);
  }

  /** A module that imports the shared host.memory, and exports the function under this name. */
  module(name: string): Uint8Array<ArrayBuffer> {
    const locals = unsigned(this.locals.length);
    for (const type of this.locals) locals.push(1, type);
    return join(
      HEADER,
      section(1, [0x60], sized(Array(this.parameters).fill(I32)), [0]), // its type
      IMPORTS,
      section(3, [0]), // the function
      section(7, word(name), [0, 0]), // its export
      section(10, sized(locals, this.code.subarray(0, this.length), OPCODES.end)), // its code
    );
  }

  private append(bytes: number[]): this {
    if (this.length + bytes.length > this.code.length) this.code = join(this.code, this.code);
    for (let i = 0; i < bytes.length; i++) this.code[this.length++] = bytes[i];
    return this;
  }
}
