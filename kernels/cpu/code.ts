/** Compiled kernels in a form that can be sent to another thread, and loaded there. */

import { InputError, messageOf } from "../../support/errors.ts";

export type Code = { modules: WebAssembly.Module[] } | { library: string; kernels: number };

/** Runs blocks [first, end). `table` and `scratch` are offsets into the memory. */
export type Entry = (table: number, scratch: number, first: number, end: number) => void;

export interface Loaded {
  entries: Entry[];
  close(): void;
}

const SIGNATURE = { parameters: ["pointer", "i32", "i32", "i32", "i32"], result: "void" } as const;

function open(
  path: string,
  names: string[],
): Deno.DynamicLibrary<Record<string, typeof SIGNATURE>> {
  try {
    return Deno.dlopen(path, Object.fromEntries(names.map((name) => [name, SIGNATURE])));
  } catch (error) {
    throw new InputError(
      `the kernels that were built cannot be loaded (${messageOf(error)}); name a folder from ` +
        "which programs may run in STILLWATER_CACHE, or use --backend wasm",
    );
  }
}

export function load(code: Code, memory: WebAssembly.Memory): Loaded {
  if ("modules" in code) {
    const instances = code.modules.map((one) =>
      new WebAssembly.Instance(one, { host: { memory } })
    );
    return { entries: instances.map(({ exports }) => exports.kernel as Entry), close: () => {} };
  }
  const names = Array.from({ length: code.kernels }, (_, id) => `k${id}`);
  const library = open(code.library, names);
  const base = Deno.UnsafePointer.of(new Uint8Array(memory.buffer));
  return {
    entries: names.map((name): Entry => {
      const kernel = library.symbols[name];
      return (table, scratch, first, end) => kernel(base, table, scratch, first, end);
    }),
    close: () => library.close(),
  };
}
