/** Finding the user's C compiler. */

import { InputError } from "../../support/errors.ts";
import { sha256 } from "../../support/files.ts";
import { assembles, hasOnlyStandIns, inOrder, lanesOf, targetsFor } from "./target.ts";

export interface Compiler {
  command: string[];
  /** Doubles in this processor's widest vector. */
  lanes: number;
  /** Whether the assembly of `x86/` serves here. */
  assembles: boolean;
  /** Its own flags for a full build. */
  tuning: string[];
  version: string;
  /** Its version and the processor's features: a library built under another may not run here. */
  identity: string;
}

export function execute([program, ...args]: string[]): Deno.CommandOutput {
  return new Deno.Command(program, { args, stdin: "null" }).outputSync();
}

function probe(command: string[]): Compiler | undefined {
  try {
    const { success, stdout } = execute([...command, "-dM", "-E", "-x", "c", "/dev/null"]);
    const macros = new TextDecoder().decode(stdout);
    const version = macros.match(/__VERSION__ "(.*)"/)?.[1];
    const lanes = lanesOf(macros, Deno.build);
    if (!success || version === undefined || lanes === undefined) return undefined;
    return {
      command,
      lanes,
      assembles: assembles(macros),
      tuning: inOrder(macros),
      version,
      identity: sha256(macros),
    };
  } catch {
    return undefined;
  }
}

const probed = new Map<string, Compiler | undefined>();

/** The compiler that the variable CC names, or else the first of the usual ones that works. */
export function findCompiler(): Compiler | undefined {
  const named = Deno.env.get("CC")?.trim() ?? "";
  if (!probed.has(named)) {
    let found: Compiler | undefined;
    const usual = named || hasOnlyStandIns() ? [] : [["cc"], ["gcc"], ["clang"]];
    for (const [program, ...flags] of named ? [named.split(/\s+/)] : usual) {
      // The user's own flags come last, and so prevail.
      for (const target of targetsFor(Deno.build)) found ??= probe([program, ...target, ...flags]);
    }
    probed.set(named, found);
  }
  return probed.get(named);
}

export function requireCompiler(): Compiler {
  const compiler = findCompiler();
  if (compiler) return compiler;
  const named = Deno.env.get("CC");
  throw new InputError(
    `the native back end needs a C compiler, and ${
      named
        ? `CC=${named} does not run as one for this processor`
        : "none of cc, gcc and clang was found"
    }; install GCC or Clang, name one in CC, or use --backend wasm`,
  );
}
