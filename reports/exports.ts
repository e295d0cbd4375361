/** Exported solutions. They gather aside, and become OUT/export with the report that they belong to. */

import { join } from "node:path";
import { exists, writeAtomically } from "../support/files.ts";
import { claim } from "./folder.ts";

const DRAFT = /^\.export\.(\d+)\.tmp$/, MARK = ".stillwater";

function isRunning(pid: number): boolean {
  try {
    Deno.kill(pid, 0);
    return true;
  } catch (error) {
    return !(error instanceof Deno.errors.NotFound);
  }
}

/** Removes the exports that killed calls left unfinished in the output folder. */
export function removeAbandonedExports(out: string): void {
  for (const { name } of [...Deno.readDirSync(out)]) {
    const pid = name.match(DRAFT)?.[1], folder = join(out, name);
    if (pid === undefined || isRunning(Number(pid)) || !exists(join(folder, MARK))) continue;
    Deno.removeSync(folder, { recursive: true });
  }
}

export class Exports {
  readonly folder: string;

  constructor(out: string) {
    claim(out, { exports: true });
    this.folder = join(out, `.export.${Deno.pid}.tmp`);
    this[Symbol.dispose]();
    writeAtomically(
      join(this.folder, MARK),
      "Stillwater gathers exports here, and removes this folder.\n",
    );
  }

  /** The path that each file will have in the output folder, and where it lies now. */
  files(folder = ""): [file: string, draft: string][] {
    return [...Deno.readDirSync(join(this.folder, folder))].filter(({ name }) => name !== MARK)
      .flatMap(({ name, isDirectory }) =>
        isDirectory
          ? this.files(`${folder}${name}/`)
          : [[`export/${folder}${name}`, join(this.folder, folder, name)]]
      );
  }

  [Symbol.dispose](): void {
    if (exists(join(this.folder, MARK))) Deno.removeSync(this.folder, { recursive: true });
  }
}
