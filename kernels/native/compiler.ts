/** The user's C compiler: finding it, and keeping what it builds. */

import { dirname, join } from "node:path";
import { InputError, messageOf } from "../../support/errors.ts";
import { exists, sha256 } from "../../support/files.ts";
import { cacheFolder } from "../../support/places.ts";
import { hasOnlyStandIns, lanesOf, targetsFor } from "./target.ts";

export interface Compiler {
  command: string[];
  /** Doubles in this processor's widest vector. */
  lanes: number;
  version: string;
  /** Its version and the processor's features: a library built under another may not run here. */
  identity: string;
}

/** No contraction into fused multiply-adds, and nothing else that would change a rounding. */
export const FLAGS = ["-ffp-contract=off", "-fno-math-errno", "-fPIC", "-shared"];

const LEVELS = { light: "-Og", full: "-O2" };
export type Effort = keyof typeof LEVELS;

function execute([program, ...args]: string[]): Deno.CommandOutput {
  return new Deno.Command(program, { args, stdin: "null" }).outputSync();
}

function probe(command: string[]): Compiler | undefined {
  try {
    const { success, stdout } = execute([...command, "-dM", "-E", "-x", "c", "/dev/null"]);
    const macros = new TextDecoder().decode(stdout);
    const version = macros.match(/__VERSION__ "(.*)"/)?.[1];
    const lanes = lanesOf(macros, Deno.build);
    if (!success || version === undefined || lanes === undefined) return undefined;
    return { command, lanes, version, identity: sha256(macros) };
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

function commandFor({ command }: Compiler, effort: Effort): string[] {
  return [...command, LEVELS[effort], ...FLAGS];
}

function folderFor(compiler: Compiler, source: string, effort: Effort): string {
  const key = sha256([compiler.identity, ...commandFor(compiler, effort), source].join("\n"));
  return join(cacheFolder(), "native", key.slice(0, 32));
}

/** A library is named by its own hash, since loading a damaged one would bring down the whole process. */
function pathOf(file: string): string {
  return join(dirname(file), `${sha256(Deno.readFileSync(file)).slice(0, 32)}.so`);
}

/** The path of a library that an earlier run has built from `source`, if there is one. */
export function built(compiler: Compiler, source: string, effort: Effort): string | undefined {
  const folder = folderFor(compiler, source, effort);
  return [...exists(folder) ? Deno.readDirSync(folder) : []].map(({ name }) => join(folder, name))
    .find((path) => path.endsWith(".so") && pathOf(path) === path);
}

/** The path of a library built from `source`, now or earlier. */
export function build(compiler: Compiler, source: string, effort: Effort): string {
  const known = built(compiler, source, effort), folder = folderFor(compiler, source, effort);
  if (known) return known;
  const draft = join(folder, crypto.randomUUID());
  try {
    Deno.mkdirSync(folder, { recursive: true });
    Deno.writeTextFileSync(`${draft}.c`, source);
    const { success, stderr } = execute([
      ...commandFor(compiler, effort),
      `${draft}.c`,
      "-o",
      draft,
    ]);
    if (!success) throw new Error(new TextDecoder().decode(stderr).trim().slice(0, 400));
    const path = pathOf(draft);
    Deno.renameSync(`${draft}.c`, join(folder, "kernels.c"));
    Deno.renameSync(draft, path);
    return path;
  } catch (error) {
    throw new InputError(
      `${compiler.command[0]} could not build the kernels in ${folder} (${messageOf(error)}); ` +
        "name another compiler in CC, or use --backend wasm",
    );
  }
}
