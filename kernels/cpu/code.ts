/** Compiled kernels in a form that can be sent to another thread, and loaded there. */

import { InputError, messageOf } from "../../support/errors.ts";

export type Code = { modules: WebAssembly.Module[] } | { library: string };

/** Runs blocks [first, end) of a kernel. `table` and `scratch` are offsets into the memory. */
export type Entry = (
  kernel: number,
  table: number,
  scratch: number,
  first: number,
  end: number,
) => void;

export interface Loaded {
  entry: Entry;
  close(): void;
}

/** A library has one entry for all its kernels, since the engine calls fastest what it always calls. */
const SYMBOLS = {
  run: { parameters: ["pointer", "i32", "i32", "i32", "i32", "i32"], result: "void" },
} as const;

function open(path: string): Deno.DynamicLibrary<typeof SYMBOLS> {
  try {
    return Deno.dlopen(path, SYMBOLS);
  } catch (error) {
    throw new InputError(
      `the kernels that were built cannot be loaded (${messageOf(error)}); name a folder from ` +
        "which programs may run in STILLWATER_CACHE, or use --backend wasm",
    );
  }
}

export function load(code: Code, memory: WebAssembly.Memory): Loaded {
  if ("modules" in code) {
    const kernels = code.modules.map((one) =>
      new WebAssembly.Instance(one, { host: { memory } }).exports.kernel as CallableFunction
    );
    return {
      entry: (kernel, table, scratch, first, end) => kernels[kernel](table, scratch, first, end),
      close: () => {},
    };
  }
  const library = open(code.library), { run } = library.symbols;
  const base = Deno.UnsafePointer.of(new Uint8Array(memory.buffer));
  return {
    entry: (kernel, table, scratch, first, end) => run(base, table, scratch, first, end, kernel),
    close: () => library.close(),
  };
}
