/** The kernel language and its back ends. `builder.ts` describes the language. */

export * from "./arrays.ts";
export * from "./backend.ts";
export { KernelBuilder } from "./builder.ts";
export type { WorkerInit } from "./cpu/mailbox.ts";
export * from "./cpu/starter.ts";
export { type Affine, type Index, stride } from "./index.ts";
export * from "./machine.ts";
export { addExactly } from "./merge.ts";
export { MAX_MEMORY } from "./memory.ts";
export { findCompiler, requireCompiler } from "./native/compiler.ts";
export { mayRepayBuild } from "./native/effort.ts";
export * from "./open.ts";
export * from "./restorable.ts";
export * from "./tally.ts";
