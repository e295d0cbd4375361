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

export const wasm: Backend = {
  name: "wasm",
  lanes: LANES,
  epsilon: Number.EPSILON,
  compile: async (programs, arena) =>
    new Team({ module: await assemble(emitWat(programs)) }, programs, arena, LANES),
};
