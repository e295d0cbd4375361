/** What a C compiler must be told, and must answer, to build for the processor of this process. */

type Host = Pick<typeof Deno.build, "os" | "arch">;

/**
 * The flags to try, the best first. Only x86 has wider vectors to ask for, and Apple's Clang before 15
 * refuses -march=native on arm64. On macOS a compiler's own default may be the other architecture,
 * where one of the two programs runs under Rosetta.
 */
export function targetsFor({ os, arch }: Host): string[][] {
  const named = os === "darwin" ? ["-arch", arch === "aarch64" ? "arm64" : arch] : [];
  return [
    ...arch === "x86_64" ? [[...named, "-march=native"]] : [],
    ...named.length ? [named] : [],
    [],
  ];
}

function defines(macros: string, name: string): boolean {
  return macros.includes(`#define __${name}__ `);
}

/** Doubles in the widest vector, by a compiler's macros. None if it builds for another processor. */
export function lanesOf(macros: string, { arch }: Host): number | undefined {
  if (!defines(macros, arch)) return undefined;
  return defines(macros, "AVX512F") ? 8 : defines(macros, "AVX") ? 4 : 2;
}

/** The assembly of `x86/` needs AVX2, and has the directives and calling convention of Linux. */
export function assembles(macros: string): boolean {
  return ["AVX2", "linux", "LP64"].every((name) => defines(macros, name));
}

/**
 * The flags that leave a kernel's operations in the order of its text. GCC and Clang would move them apart
 * from their operands, until a long line of nodes no longer fits x86's registers: at N = 7 that costs
 * about a quarter of the speed. Other compilers and processors are left to themselves.
 */
export function inOrder(macros: string): string[] {
  if (!defines(macros, "AVX")) return [];
  if (defines(macros, "clang")) return ["-mllvm", "-enable-misched=false"];
  // Many compilers give themselves out as GCC, but none with this macro.
  return macros.includes("#define __GCC_IEC_559 ") ? ["-fno-tree-ter", "-fno-schedule-insns2"] : [];
}

/**
 * Without Xcode's command line tools, macOS has stand-ins for cc, gcc and clang that each open a window
 * to offer those tools.
 */
export function hasOnlyStandIns(): boolean {
  try {
    return Deno.build.os === "darwin" &&
      !new Deno.Command("/usr/bin/xcode-select", { args: ["-p"] }).outputSync().success;
  } catch {
    return false;
  }
}
