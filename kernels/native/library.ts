/** The libraries that the compiler builds, which are kept in the cache. */

import { dirname, join } from "node:path";
import { attempt, InputError, messageOf } from "../../support/errors.ts";
import { sha256 } from "../../support/files.ts";
import { cacheFolder } from "../../support/places.ts";
import { type Compiler, execute } from "./compiler.ts";

/** No contraction into fused multiply-adds, and nothing else that would change a rounding. */
export const FLAGS = ["-ffp-contract=off", "-fno-math-errno", "-fPIC", "-shared"];

const EFFORTS = {
  assembly: { flags: ["-nostdlib", "-shared"], ending: "s" },
  light: { flags: ["-Og", ...FLAGS], ending: "c" },
  full: { flags: ["-O2", ...FLAGS], ending: "c" },
};
export type Effort = keyof typeof EFFORTS;

/** A library that no run has used for this long, in milliseconds, is removed: 30 days. */
const KEPT = 30 * 86_400_000;

/** The folders and files that builds make. The cache may be a folder in which the user keeps files too. */
const OWN = {
  folder: /^[\da-f]{32}$/,
  file: /^([\da-f]{32}\.so|kernels\.c|[-\da-f]{36}(\.[cs])?)$/,
};

function entriesOf(folder: string): string[] {
  return attempt(() => [...Deno.readDirSync(folder)].map(({ name }) => name)) ?? [];
}

export function removeUnused(root: string): void {
  for (const name of entriesOf(root).filter((name) => OWN.folder.test(name))) {
    attempt(() => {
      const folder = join(root, name);
      if (Date.now() - Deno.statSync(folder).mtime!.getTime() < KEPT) return;
      for (const file of entriesOf(folder)) {
        if (OWN.file.test(file)) Deno.removeSync(join(folder, file));
      }
      Deno.removeSync(folder);
    });
  }
}

let tidied = false;

/** A library is named by its own hash, since loading a damaged one would bring down the whole process. */
function pathOf(file: string): string {
  return join(dirname(file), `${sha256(Deno.readFileSync(file)).slice(0, 32)}.so`);
}

export class Library {
  private readonly command: string[];
  private readonly folder: string;

  constructor(
    compiler: Compiler,
    private readonly source: string,
    private readonly effort: Effort,
  ) {
    const tuning = effort === "full" ? compiler.tuning : [];
    this.command = [...compiler.command, ...EFFORTS[effort].flags, ...tuning];
    const key = sha256([compiler.identity, ...this.command, source].join("\n"));
    this.folder = join(cacheFolder(), "native", key.slice(0, 32));
  }

  /** Its path, if an earlier run has built it. */
  find(): string | undefined {
    const { folder } = this, now = new Date();
    const path = entriesOf(folder).map((name) => join(folder, name))
      .find((path) => path.endsWith(".so") && attempt(() => pathOf(path)) === path);
    if (path) attempt(() => Deno.utimeSync(folder, now, now));
    return path;
  }

  /** Returns its path. The C is kept beside it, to be read. */
  build(): string {
    const { command, folder } = this, { ending } = EFFORTS[this.effort];
    const draft = join(folder, crypto.randomUUID()), input = `${draft}.${ending}`;
    try {
      Deno.mkdirSync(folder, { recursive: true });
      Deno.writeTextFileSync(input, this.source);
      const { success, stderr } = execute([...command, input, "-o", draft]);
      if (!success) throw new Error(new TextDecoder().decode(stderr).trim().slice(0, 400));
      const path = pathOf(draft);
      if (ending === "c") Deno.renameSync(input, join(folder, "kernels.c"));
      else Deno.removeSync(input);
      Deno.renameSync(draft, path);
      if (!tidied) removeUnused(dirname(folder));
      tidied = true;
      return path;
    } catch (error) {
      throw new InputError(
        `${command[0]} could not build the kernels in ${folder} (${messageOf(error)}); ` +
          "name another compiler in CC, or use --backend wasm",
      );
    }
  }
}
