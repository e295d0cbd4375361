/** The native back end: C or assembly for this processor's widest vectors, built by the user's compiler. */

import { InputError } from "../../support/errors.ts";
import { Links } from "../arrays.ts";
import type { Backend } from "../backend.ts";
import { withShortLoops } from "../cpu/fission.ts";
import { Team } from "../cpu/team.ts";
import { woven } from "../cpu/weave.ts";
import type { Argument, Program } from "../program.ts";
import { type Compiler, requireCompiler } from "./compiler.ts";
import { effortFor } from "./effort.ts";
import { emitC } from "./emit.ts";
import { type Effort, Library } from "./library.ts";
import { packLinks } from "./links.ts";
import { emitAssembly } from "./x86/emit.ts";

/** The path of a library. Where a build would not repay, or only a light one, an earlier build serves. */
function libraryOf(programs: Program[], compiler: Compiler, effort?: Effort): string {
  const source = (effort === "assembly" ? emitAssembly : emitC)(programs, compiler.lanes);
  const serving: Effort[] = effort === "assembly" || effort === "full"
    ? [effort]
    : ["full", "light"];
  for (const built of serving) {
    const path = new Library(compiler, source, built).find();
    if (path) return path;
  }
  if (!effort) throw new InputError("these kernels would not repay their build");
  return new Library(compiler, source, effort).build();
}

/**
 * `stake` is about how many seconds WebAssembly would run the kernels for. Compiling throws InputError
 * if they are not built yet, and that would not repay the build.
 */
export function native(stake = Infinity, compiler: Compiler = requireCompiler()): Backend {
  const { lanes } = compiler;
  return {
    name: "native",
    lanes,
    epsilon: Number.EPSILON,
    compile(recorded, arena) {
      const programs = recorded.map(withShortLoops).map(woven);
      const library = libraryOf(programs, compiler, effortFor(recorded, compiler, stake));
      const packed = new Map<Argument, Int32Array>();
      for (const array of new Set(programs.flatMap((program) => program.arguments))) {
        if (lanes === 8 && array instanceof Links) packed.set(array, packLinks(array, arena));
      }
      const addressOf = (array: Argument): number => (packed.get(array) ?? array.data).byteOffset;
      return Promise.resolve(new Team({ library }, programs, arena, lanes, addressOf));
    },
  };
}
