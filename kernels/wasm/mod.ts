/** The WebAssembly back end, which needs nothing installed. */

import { sha256 } from "../../support/files.ts";
import { type Backend, emulatesSingle } from "../backend.ts";
import { withShortLoops } from "../cpu/fission.ts";
import { Team } from "../cpu/team.ts";
import { woven } from "../cpu/weave.ts";
import { emitWasm, LANES } from "./emit.ts";

/** Runs often share kernels, and then the engine's optimised code as well. The last used is last. */
const modules = new Map<string, WebAssembly.Module>();
const MOST_MODULES = 1000;

function moduleOf(bytes: Uint8Array<ArrayBuffer>): WebAssembly.Module {
  const key = sha256(bytes), module = modules.get(key) ?? new WebAssembly.Module(bytes);
  modules.delete(key);
  modules.set(key, module);
  if (modules.size > MOST_MODULES) modules.delete(modules.keys().next().value!);
  return module;
}

export function wasm(): Backend {
  const single = emulatesSingle();
  return {
    name: "wasm",
    lanes: LANES,
    epsilon: single ? 2 ** -23 : Number.EPSILON,
    compile(recorded, arena) {
      const programs = recorded.map(withShortLoops).map(woven);
      for (const array of single ? programs.flatMap((program) => program.arguments) : []) {
        if (array.data instanceof Float64Array) array.data.set(Float32Array.from(array.data));
      }
      const code = { modules: programs.map((program) => moduleOf(emitWasm(program, single))) };
      return Promise.resolve(new Team(code, programs, arena, LANES));
    },
  };
}
