/** The native back end: C for this processor's widest vectors, built by the user's compiler. */

import { InputError } from "../../support/errors.ts";
import { Links } from "../arrays.ts";
import type { Backend } from "../backend.ts";
import { withShortLoops } from "../cpu/fission.ts";
import { Team } from "../cpu/team.ts";
import type { Argument } from "../program.ts";
import { build, built, requireCompiler } from "./compiler.ts";
import { effortFor } from "./effort.ts";
import { emitC } from "./emit.ts";
import { packLinks } from "./links.ts";

/**
 * `stake` is about how many seconds WebAssembly would run the kernels for. Compiling throws InputError
 * if they are not built yet, and that would not repay the build.
 */
export function native(stake = Infinity): Backend {
  const compiler = requireCompiler();
  const { lanes } = compiler;
  return {
    name: "native",
    lanes,
    epsilon: Number.EPSILON,
    compile(recorded, arena) {
      const programs = recorded.map(withShortLoops);
      const source = emitC(programs, lanes), effort = effortFor(recorded, lanes, stake);
      const library = built(compiler, source, "full") ??
        (effort ? build(compiler, source, effort) : built(compiler, source, "light"));
      if (!library) throw new InputError("these kernels would not repay their build");
      const code = { library, kernels: programs.length };
      const packed = new Map<Argument, Int32Array>();
      for (const array of new Set(programs.flatMap((program) => program.arguments))) {
        if (lanes === 8 && array instanceof Links) packed.set(array, packLinks(array, arena));
      }
      const addressOf = (array: Argument): number => (packed.get(array) ?? array.data).byteOffset;
      return Promise.resolve(new Team(code, programs, arena, lanes, addressOf));
    },
  };
}
