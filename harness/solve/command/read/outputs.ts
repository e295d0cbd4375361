/** What a program has left behind: the files in its folder, and its standard output. */

import { join, normalize } from "node:path";
import { InputError } from "../../../../support/errors.ts";
import { encodingOf, exists, readRange, readText } from "../../../../support/files.ts";
import { LONGEST_TEXT } from "../../../../support/table.ts";

/** As the name of an output. */
export const STDOUT = "stdout";

/** The text that a file starts with, even if bytes follow. */
export function openingOf(path: string): string {
  const bytes = readRange(path, 0, 4096), encoding = encodingOf(bytes);
  return new TextDecoder(/16/.test(encoding) ? encoding : "utf-8").decode(bytes);
}

function patternOf(glob: string): RegExp {
  const source = glob.replace(/[.+^${}()|[\]\\]/g, "\\$&").replaceAll("?", ".").replaceAll(
    "*",
    ".*",
  );
  return new RegExp(`^${source}$`, "s");
}

/** Numbers go by their value, so that frame-10 follows frame-9. */
function inOrder(a: string, b: string): number {
  const [one, other] = [a, b].map((name) => name.replace(/\d+/g, (run) => run.padStart(20, "0")));
  return one < other ? -1 : Number(one > other);
}

export class Outputs {
  /** `given` are the files that were there before the program ran. */
  constructor(
    private readonly folder: string,
    private readonly given: ReadonlySet<string>,
    private readonly stdout = "",
  ) {}

  path(name: string): string {
    return join(this.folder, name);
  }

  /** The files of this name, in which * and ? stand for any characters and for one. */
  all(glob: string): string[] {
    if (glob === STDOUT || exists(this.path(glob))) return [glob];
    const found = this.matching(glob);
    if (found.length > 0) return found;
    const written = [...this.matching("*"), ...this.matching("*/*")].slice(0, 8).join(", ");
    throw new InputError(`the program did not write ${glob}; it wrote ${written || "nothing"}`);
  }

  one(glob: string): string {
    const [first, second] = this.all(glob);
    if (second === undefined) return first;
    throw new InputError(`both ${first} and ${second} are ${glob}; name one file`);
  }

  /** A file that is itself called stdout comes first. */
  text(name: string): string {
    if (name !== STDOUT || exists(this.path(name))) return readText(this.path(name), LONGEST_TEXT);
    return this.stdout.replace(/\r\n?/g, "\n");
  }

  private matching(glob: string): string[] {
    const isFolder = (name: string): boolean => Deno.statSync(this.path(name)).isDirectory;
    const within = (parent: string, pattern: RegExp): string[] =>
      [...Deno.readDirSync(this.path(parent))].filter(({ name }) => pattern.test(name))
        .map(({ name }) => join(parent, name)).filter((name) => exists(this.path(name)));
    return normalize(glob).split(/[\\/]/).map(patternOf)
      .reduce((parents, part) => parents.filter(isFolder).flatMap((one) => within(one, part)), [
        ".",
      ])
      .filter((name) => !isFolder(name) && !this.given.has(name)).sort(inOrder);
  }
}
