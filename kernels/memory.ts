/** The one block of shared memory that holds a run's arrays, on every back end. */

import { InputError } from "../support/errors.ts";

const PAGE = 2 ** 16;
/** Offsets stay below 2^31, where signed and unsigned arithmetic agree. */
export const MAX_MEMORY = 2 ** 31;
export const MAX_PAGES = MAX_MEMORY / PAGE;
/** A cache line, and the widest vector. */
const ALIGNMENT = 64;

const HUGE_PAGE = 2 ** 21;

/** On Linux, large pages spare a large run most of its address translations. Elsewhere, nothing. */
function askForHugePages({ buffer }: WebAssembly.Memory): void {
  const MADV_HUGEPAGE = 14;
  try {
    const madvise = { parameters: ["buffer", "usize", "i32"], result: "i32" } as const;
    const libc = Deno.dlopen("libc.so.6", { madvise });
    libc.symbols.madvise(new Uint8Array(buffer), BigInt(buffer.byteLength), MADV_HUGEPAGE);
    libc.close();
  } catch {
    // It is only advice.
  }
}

/** Each memory reserves address space until it is collected, so a finished run hands its own on. */
const spare: WebAssembly.Memory[] = [];

export class Arena {
  readonly memory: WebAssembly.Memory = spare.pop() ??
    new WebAssembly.Memory({ initial: 1, maximum: MAX_PAGES, shared: true });
  /** Bytes handed out so far. */
  used = 0;

  /** The offset of fresh, zeroed bytes. Shared memory never moves, so earlier views stay valid. */
  allocate(bytes: number): number {
    const offset = this.used;
    this.used += Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
    if (this.used > MAX_MEMORY) {
      throw new InputError("the run needs more than 2 GiB, the limit for one run; use fewer cells");
    }
    const held = this.memory.buffer.byteLength;
    if (this.used > held) {
      this.memory.grow(Math.ceil((this.used - held) / HUGE_PAGE) * HUGE_PAGE / PAGE);
      askForHugePages(this.memory);
    }
    if (offset < held) {
      new Uint8Array(this.memory.buffer).fill(0, offset, Math.min(held, this.used));
    }
    return offset;
  }

  doubles(length: number): Float64Array {
    const offset = this.allocate(8 * length);
    return new Float64Array(this.memory.buffer, offset, length);
  }

  integers(length: number): Int32Array {
    const offset = this.allocate(4 * length);
    return new Int32Array(this.memory.buffer, offset, length);
  }

  /** Only for memory that no thread will touch again. */
  recycle(): void {
    spare.push(this.memory);
  }
}
