/**
 * Runs compiled kernels on one thread or several. A small run calls each kernel as it comes. A large one
 * lets them wait, and runs them together as a sweep. No task runs before those whose values it reads or
 * overwrites, so the bits do not depend on who ran what.
 */

import { Table } from "../arrays.ts";
import type { Executable } from "../backend.ts";
import type { Arena } from "../memory.ts";
import { type Argument, type Program, workOf } from "../program.ts";
import { type Call, Chunks } from "./chunks.ts";
import { type Code, load, type Loaded } from "./code.ts";
import * as Mail from "./mailbox.ts";
import { helpers } from "./starter.ts";
import { encode, reset, work } from "./sweep.ts";

/** Fewer vector instructions than this, a few microseconds, are not worth handing over. */
const LEAST_SHARE = 15_000;

/** With this many chunks for each thread, none waits long for another at the end. */
const CHUNKS_PER_THREAD = 8;

/** In bytes: what a core's own cache holds, and a chunk of all arrays. Smaller ones cost more than they save. */
const CACHE = 2 ** 20, CHUNK = 384 * 2 ** 10;

/** Native code asks for its values ahead, so the shared cache serves it. Alone it gains by fewer tasks. */
const LARGE_CHUNK = 4 * CHUNK;

/** A sweep of more kernels would have more in use than any cache holds. */
const LONGEST = 32;

/** Some calls in a row. Steps repeat them, so each keeps its sweep, and those that continue it. */
interface Sequence {
  calls: Call[];
  work: number;
  /** The uniforms of the last call, and the copies that it reads. The host may set them while it waits. */
  uniforms: Argument[];
  copies: Float64Array;
  next: Sequence[];
  sweep?: Int32Array;
}

export class Team implements Executable {
  private readonly loaded: Loaded;
  private readonly kernels: (Call & { blocks: number; work: number })[];
  private readonly bytes: number;
  private readonly scratchBytes: number;
  private readonly scratch: number;
  private readonly mailboxes: Int32Array[] = [];
  private threads = 1;
  private chunks!: Chunks;
  private empty!: Sequence;
  private waiting!: Sequence;

  /** `addressOf` gives where the code expects an argument, if not in its own data. */
  constructor(
    private readonly code: Code,
    programs: readonly Program[],
    private readonly arena: Arena,
    private readonly lanes: number,
    private readonly addressOf = ({ data }: Argument): number => data.byteOffset,
  ) {
    this.bytes = arena.used;
    this.kernels = programs.map((program, kernel) => {
      const blocks = Math.ceil(program.items / lanes), work = blocks * workOf(program.body);
      return { kernel, table: this.tableOf(program, addressOf), program, blocks, work };
    });
    const vectors = programs.map(({ locals }) => locals.reduce((a, b) => a + b, 0));
    // The spare page keeps one thread's prefetching out of the next one's scratch space.
    this.scratchBytes = 8 * lanes * Math.max(0, ...vectors) + 4096;
    this.scratch = arena.allocate(this.scratchBytes);
    this.loaded = load(code, arena.memory);
    this.useThreads(1);
  }

  /** Nothing waits for a new helper: until it is ready, the others do its part. */
  useThreads(threads: number): void {
    this.finish();
    const shares = Math.max(
      1,
      ...this.kernels.map(({ blocks, work }) => Math.min(blocks, Math.floor(work / LEAST_SHARE))),
    );
    this.threads = Math.min(threads, shares);
    const forThreads = this.threads > 1 ? Math.min(shares, CHUNKS_PER_THREAD * this.threads) : 1;
    const chunk = this.threads === 1 && "library" in this.code ? LARGE_CHUNK : CHUNK;
    const forCache = this.bytes > CACHE ? Math.ceil(this.bytes / chunk) : 1;
    const most = Math.max(forThreads, forCache);
    if (most !== this.chunks?.most) {
      this.chunks = new Chunks(most, this.lanes);
      this.waiting = this.empty = {
        calls: [],
        work: 0,
        uniforms: [],
        copies: new Float64Array(),
        next: [],
      };
    }
    while (this.mailboxes.length < this.threads - 1) {
      const mailbox = new Int32Array(new SharedArrayBuffer(128));
      const scratch = this.arena.allocate(this.scratchBytes);
      helpers.start({ code: this.code, memory: this.arena.memory, mailbox, scratch });
      this.mailboxes.push(mailbox);
    }
  }

  run(kernel: number): void {
    if (this.chunks.most === 1) return this.runWhole(this.kernels[kernel]);
    this.waiting = this.waiting.next[kernel] ??= this.extended(kernel);
    const { calls, uniforms, copies } = this.waiting;
    for (let i = 0; i < copies.length; i++) copies[i] = uniforms[i].data[0];
    if (calls.length === LONGEST) this.finish();
  }

  finish(): void {
    const sequence = this.waiting;
    if (sequence === this.empty) return;
    this.waiting = this.empty;
    const parts = Math.max(1, Math.min(this.threads, Math.floor(sequence.work / LEAST_SHARE)));
    if (parts === 1 && sequence.calls.length === 1) return this.runWhole(sequence.calls[0]);
    if (!sequence.sweep) {
      const integers = encode(this.chunks.tasksOf(sequence.calls));
      (sequence.sweep = this.arena.integers(integers.length)).set(integers);
    }
    this.share(sequence.sweep, parts);
  }

  close(): void {
    for (const mailbox of this.mailboxes) Mail.announce(mailbox, Mail.CLOSED);
    this.loaded.close();
  }

  /** Lists a kernel's arguments in the memory, and returns where. */
  private tableOf(program: Program, addressOf: (array: Argument) => number): number {
    const values = [...program.arguments.map(addressOf), ...program.pitches];
    const table = this.arena.integers(values.length);
    table.set(values);
    return table.byteOffset;
  }

  /** The calls that wait, and one more. */
  private extended(kernel: number): Sequence {
    const { program, work } = this.kernels[kernel], { waiting } = this;
    const uniforms = program.arguments.filter((one) => one instanceof Table && one.size === 1);
    const copies = this.arena.doubles(uniforms.length);
    const table = this.tableOf(
      program,
      (one) =>
        uniforms.includes(one)
          ? copies.byteOffset + 8 * uniforms.indexOf(one)
          : this.addressOf(one),
    );
    const calls = [...waiting.calls, { kernel, table, program }];
    return { calls, work: waiting.work + work, uniforms, copies, next: [] };
  }

  private runWhole({ kernel, table }: Call): void {
    this.loaded.entry(kernel, table, this.scratch, 0, this.kernels[kernel].blocks);
  }

  private share(sweep: Int32Array, parts: number): void {
    reset(sweep);
    for (let part = 1; part < parts; part++) {
      const mailbox = this.mailboxes[part - 1];
      mailbox[Mail.SWEEP] = sweep.byteOffset;
      mailbox[Mail.PART] = part;
      mailbox[Mail.PARTS] = parts;
      Mail.announce(mailbox, Mail.POSTED);
    }
    let failed = false;
    try {
      work(sweep, 0, this.loaded.entry, this.scratch);
    } finally {
      for (let part = 1; part < parts; part++) {
        const mailbox = this.mailboxes[part - 1];
        if (Mail.claim(mailbox, Mail.IDLE)) continue;
        failed = Mail.waitWhile(mailbox, Mail.TAKEN) === Mail.FAILED || failed;
      }
    }
    if (failed) throw new Error("a thread failed");
  }
}
