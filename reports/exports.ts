/** Exported solutions. They gather aside, and become OUT/export with the report that they belong to. */

import { join } from "node:path";
import { writeAtomically } from "../support/files.ts";
import { claim, EXPORT_MARK, remove } from "./folder.ts";

const DRAFT = /^\.export\.(\d+)\.tmp$/;

function isRunning(pid: number): boolean {
  try {
    Deno.kill(pid, 0);
    return true;
  } catch (error) {
    return !(error instanceof Deno.errors.NotFound);
  }
}

/** Whether a name in the output folder is that of exports which a killed call left unfinished. */
export function isAbandonedExport(name: string): boolean {
  const pid = name.match(DRAFT)?.[1];
  return pid !== undefined && !isRunning(Number(pid));
}

export class Exports {
  readonly folder: string;

  constructor(out: string) {
    claim(out, ["export"]);
    this.folder = join(out, `.export.${Deno.pid}.tmp`);
    remove(this.folder);
    writeAtomically(join(this.folder, EXPORT_MARK), "The next report here removes this folder.\n");
  }

  [Symbol.dispose](): void {
    remove(this.folder);
  }
}
