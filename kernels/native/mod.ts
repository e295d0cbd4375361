/** The native back end: C for this processor's widest vectors, built by the user's compiler. */

import type { Backend } from "../backend.ts";
import { Team } from "../cpu/team.ts";
import { build, requireCompiler } from "./compiler.ts";
import { emitC } from "./emit.ts";

export function native(): Backend {
  const compiler = requireCompiler();
  const { lanes } = compiler;
  return {
    name: "native",
    lanes,
    epsilon: Number.EPSILON,
    compile(programs, arena) {
      const code = { library: build(compiler, emitC(programs, lanes)), kernels: programs.length };
      return Promise.resolve(new Team(code, programs, arena, lanes));
    },
  };
}
