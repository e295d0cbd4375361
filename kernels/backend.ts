/** What a back end must provide. */

import type { Arena } from "./memory.ts";
import type { Program } from "./program.ts";

export const BACKENDS = ["wasm", "native", "webgpu"] as const;
export type BackendName = (typeof BACKENDS)[number];

/** Whether `wasm` rounds every operation, to show on any machine what a GPU without doubles gives. */
export function emulatesSingle(): boolean {
  return Deno.env.get("STILLWATER_WASM_PRECISION") === "single";
}

export interface Backend {
  readonly name: BackendName;
  /** What it runs on, if not this processor. */
  readonly device?: string;
  readonly lanes: number;
  /** The spacing of its numbers at 1. */
  readonly epsilon: number;
  compile(programs: readonly Program[], arena: Arena): Promise<Executable>;
}

export interface Executable {
  /** Runs a kernel, by its position, over all its items: now, or in its turn among those that wait. */
  run(kernel: number): void;
  /** Runs the kernels that wait to work in the host's own memory, with the uniforms that they were called with. */
  finish?(): void;
  useThreads?(threads: number): void;
  /** A device with memory of its own copies what the host changes, and what the host asks for. */
  upload?(data: Float64Array): void;
  download?(views: readonly Float64Array[]): Promise<void>;
  close(): void;
}
