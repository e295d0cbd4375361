/** The WebAssembly back end, which needs nothing installed. */

import loadWabt from "wabt";
import type { Backend } from "../backend.ts";
import { Team } from "../cpu/team.ts";
import { emitWat, LANES } from "./emit.ts";

let wabt: ReturnType<typeof loadWabt> | undefined;

/** The runs of a sweep often share their text, and then the engine's optimised code as well. */
let latest: { text: string; module: WebAssembly.Module } | undefined;

async function assemble(text: string): Promise<WebAssembly.Module> {
  if (latest?.text === text) return latest.module;
  const parsed = (await (wabt ??= loadWabt())).parseWat("kernels", text, {
    simd: true,
    threads: true,
  });
  const module = new WebAssembly.Module(parsed.toBinary({}).buffer.slice());
  parsed.destroy();
  latest = { text, module };
  return module;
}

/** With STILLWATER_WASM_PRECISION=single it shows, on any machine, what a GPU without doubles gives. */
export function wasm(): Backend {
  const single = Deno.env.get("STILLWATER_WASM_PRECISION") === "single";
  return {
    name: "wasm",
    lanes: LANES,
    epsilon: single ? 2 ** -23 : Number.EPSILON,
    async compile(programs, arena) {
      for (const array of single ? programs.flatMap((program) => program.arguments) : []) {
        if (array.data instanceof Float64Array) array.data.set(Float32Array.from(array.data));
      }
      return new Team(
        { module: await assemble(emitWat(programs, single)) },
        programs,
        arena,
        LANES,
      );
    },
  };
}
