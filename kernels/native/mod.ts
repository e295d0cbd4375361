/** The native back end: C for this processor's widest vectors, built by the user's compiler. */

import { Links } from "../arrays.ts";
import type { Backend } from "../backend.ts";
import { withShortLoops } from "../cpu/fission.ts";
import { Team } from "../cpu/team.ts";
import type { Argument } from "../program.ts";
import { build, requireCompiler } from "./compiler.ts";
import { emitC } from "./emit.ts";
import { packLinks } from "./links.ts";

export function native(): Backend {
  const compiler = requireCompiler();
  const { lanes } = compiler;
  return {
    name: "native",
    lanes,
    epsilon: Number.EPSILON,
    compile(recorded, arena) {
      const programs = recorded.map(withShortLoops);
      const code = { library: build(compiler, emitC(programs, lanes)), kernels: programs.length };
      const packed = new Map<Argument, Int32Array>();
      for (const array of new Set(programs.flatMap((program) => program.arguments))) {
        if (lanes === 8 && array instanceof Links) packed.set(array, packLinks(array, arena));
      }
      const addressOf = (array: Argument): number => (packed.get(array) ?? array.data).byteOffset;
      return Promise.resolve(new Team(code, programs, arena, lanes, addressOf));
    },
  };
}
