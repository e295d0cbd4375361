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

/** Doubles in the widest vector, by a compiler's macros. None if it builds for another processor. */
export function lanesOf(macros: string, { arch }: Host): number | undefined {
  const has = (name: string): boolean => macros.includes(`#define __${name}__ `);
  if (!has(arch)) return undefined;
  return has("AVX512F") ? 8 : has("AVX") ? 4 : 2;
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
