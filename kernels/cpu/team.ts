/**
 * Runs compiled kernels on one thread or several. Each thread takes a range of blocks, and no item
 * reads what another writes in the same kernel, so the bits do not depend on who ran what.
 */

import type { Executable } from "../backend.ts";
import type { Arena } from "../memory.ts";
import { type Program, workOf } from "../program.ts";
import { type Code, load, type Loaded } from "./code.ts";
import * as Desk from "./desk.ts";

/** Fewer vector instructions than this, a few microseconds, are not worth handing over. */
const LEAST_SHARE = 15_000;

export class Team implements Executable {
  private readonly loaded: Loaded;
  private readonly kernels: { table: number; blocks: number; shares: number }[];
  private readonly scratchBytes: number;
  private readonly scratch: number;
  private readonly desks: Int32Array[] = [];
  private threads = 1;

  constructor(
    private readonly code: Code,
    programs: readonly Program[],
    private readonly arena: Arena,
    lanes: number,
  ) {
    this.kernels = programs.map((program) => {
      const table = arena.integers(program.arguments.length);
      table.set(program.arguments.map(({ data }) => data.byteOffset));
      const blocks = Math.ceil(program.items / lanes);
      const shares = Math.min(blocks, Math.floor(blocks * workOf(program.body) / LEAST_SHARE));
      return { table: table.byteOffset, blocks, shares };
    });
    const vectors = programs.map(({ locals }) => locals.reduce((a, b) => a + b, 0));
    // The spare page keeps one thread's prefetching out of the next one's scratch space.
    this.scratchBytes = 8 * lanes * Math.max(0, ...vectors) + 4096;
    this.scratch = arena.allocate(this.scratchBytes);
    this.loaded = load(code, arena.memory);
  }

  /** Nothing waits for a new helper: until it is ready, the run takes its share back. */
  useThreads(threads: number): void {
    this.threads = Math.min(threads, Math.max(1, ...this.kernels.map(({ shares }) => shares)));
    while (this.desks.length < this.threads - 1) {
      const desk = new Int32Array(new SharedArrayBuffer(128));
      const scratch = this.arena.allocate(this.scratchBytes);
      const briefing: Desk.Briefing = { code: this.code, memory: this.arena.memory, desk, scratch };
      new Worker(import.meta.resolve("./helper.ts"), { type: "module" }).postMessage(briefing);
      this.desks.push(desk);
    }
  }

  run(kernel: number): void {
    const { table, blocks, shares } = this.kernels[kernel];
    const entry = this.loaded.entries[kernel];
    const parts = Math.max(1, Math.min(this.threads, shares));
    for (let part = 1; part < parts; part++) {
      const desk = this.desks[part - 1];
      desk[Desk.KERNEL] = kernel;
      desk[Desk.TABLE] = table;
      desk[Desk.FIRST] = Math.floor(blocks * part / parts);
      desk[Desk.END] = Math.floor(blocks * (part + 1) / parts);
      Desk.announce(desk, Desk.POSTED);
    }
    entry(table, this.scratch, 0, Math.floor(blocks / parts));
    for (let part = 1; part < parts; part++) {
      const desk = this.desks[part - 1];
      if (Desk.claim(desk, Desk.IDLE)) entry(table, this.scratch, desk[Desk.FIRST], desk[Desk.END]);
      else if (Desk.waitWhile(desk, Desk.TAKEN) === Desk.FAILED) throw new Error("a thread failed");
    }
  }

  close(): void {
    for (const desk of this.desks) Desk.announce(desk, Desk.CLOSED);
    this.loaded.close();
  }
}
