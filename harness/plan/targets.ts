/** From the targets of a command to experiments: planned ones, and files that are malformed. */

import { basename, dirname, join, relative, resolve } from "node:path";
import { SOLVERS } from "../../solvers/registry.ts";
import { InputError } from "../../support/errors.ts";
import { displayPath, exists } from "../../support/files.ts";
import type { Memo } from "../../support/memo.ts";
import { DATA_ROOT } from "../../support/places.ts";
import { quote, suggest } from "../../support/words.ts";
import type { Profile } from "../formats/results.ts";
import { experimentsIn, type OnSkip } from "./folders.ts";
import { idOf, planOf } from "./mod.ts";
import type { Entry } from "./plan.ts";
import { Malformed, Source } from "./source.ts";

const SHIPPED = join(DATA_ROOT, "experiments");

/** The shipped experiments by id, in the order of the solvers. */
function shippedFiles(): Map<string, string> {
  const folders = [...SOLVERS.keys()].map((solver) => join(SHIPPED, solver)).filter(exists);
  return new Map(
    folders.flatMap((folder) => experimentsIn(folder)).map((
      path,
    ) => [`${basename(dirname(path))}/${basename(path, ".yaml")}`, path]),
  );
}

/** A target is a file, a folder, a solver or a shipped experiment's id. Throws InputError if it is none. */
export function filesOf(targets: readonly string[], onSkip?: OnSkip): string[] {
  const shipped = shippedFiles();
  if (targets.length === 0) return [...shipped.values()];
  const files = targets.flatMap((target) => {
    const own = !exists(target)
      ? []
      : Deno.statSync(target).isDirectory
      ? experimentsIn(resolve(target), onSkip)
      : [resolve(target)];
    if (own.length > 0) return own;
    const named = [...shipped].filter(([id]) => id === target || id.startsWith(`${target}/`));
    if (named.length > 0) return named.map(([, path]) => path);
    if (exists(target)) {
      throw new InputError(`${target} holds no experiment; add a .yaml or .json file to it`);
    }
    const beside = exists(dirname(target)) && Deno.statSync(dirname(target)).isDirectory
      ? [...Deno.readDirSync(dirname(target))].map(({ name }) => join(dirname(target), name))
      : [];
    const known = [...SOLVERS.keys(), ...shipped.keys(), ...beside];
    throw new InputError(
      `${quote(target)} is no file, folder, solver or experiment; ${suggest(target, known)}`,
    );
  });
  return [...new Set(files)];
}

function entryOf(path: string, profile: Profile, memo?: Memo): Entry {
  const shipped = !relative(SHIPPED, path).startsWith("..");
  let source: Source | undefined;
  try {
    source = new Source(path, undefined, memo);
    const plan = planOf(source, profile, memo);
    return { id: plan.id, path, shipped, source, plan, problems: [] };
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    return { id: idOf(path, source?.data), path, shipped, source, problems: error.problems };
  }
}

/** Files of one name in several folders are told apart by their paths. */
export function load(
  targets: readonly string[],
  profile: Profile,
  memo?: Memo,
  onSkip?: OnSkip,
): Entry[] {
  const entries = filesOf(targets, onSkip).map((path) => entryOf(path, profile, memo));
  const byId = Map.groupBy(entries, ({ id }) => id);
  return entries.map((entry) =>
    byId.get(entry.id)!.length > 1 && !entry.shipped
      ? { ...entry, id: displayPath(entry.path) }
      : entry
  );
}

/** By default, in a folder `fixtures` beside the experiment's file; for a shipped one, in the package's. */
export function fixturePath({ plan, path, shipped }: Entry, folder?: string): string {
  const base = folder ?? join(shipped ? DATA_ROOT : dirname(path), "fixtures");
  return resolve(base, `${plan!.id}${plan!.profile === "paper" ? ".paper" : ""}.json`);
}
