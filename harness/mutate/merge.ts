/** Joining the shards of one sample of mutants. */

import { join } from "node:path";
import { InputError, messageOf } from "../../support/errors.ts";
import { exists, readText } from "../../support/files.ts";
import { Mutants } from "../formats/mutants.ts";
import { provenanceOf, requireEveryShard, requireSame } from "../results/merge.ts";

export function hasMutants(folder: string): boolean {
  return exists(join(folder, "mutants.json"));
}

function readPart(name: string): Mutants & { name: string } {
  const file = join(name, "mutants.json"), text = readText(file);
  try {
    return { ...Mutants.parse(JSON.parse(text)), name };
  } catch (error) {
    const why = error instanceof SyntaxError ? messageOf(error) : "its keys are not those";
    throw new InputError(`${file} holds no mutants of format 1 (${why}); run mutate again`);
  }
}

/** Reads the mutants in some folders. Throws InputError unless they are all the shards of one sample. */
export function mergeMutants(folders: readonly string[]): Mutants {
  if (folders.length === 0) throw new InputError("there is nothing to merge; name a folder");
  const parts = folders.map(readPart), { name: _, ...first } = parts[0];
  const whole = parts.find(({ provenance }) => !provenance.shard);
  if (whole && parts.length === 1) return first;
  if (whole) throw new InputError(`${whole.name} holds a whole sample of mutants; name it alone`);
  const drawn = ({ seed, sample, population, budget }: Mutants): string =>
    JSON.stringify([seed, sample, population, budget]);
  const other = parts.find((part) => drawn(part) !== drawn(first));
  if (other) {
    throw new InputError(
      `${parts[0].name} and ${other.name} hold different samples of mutants; run them again ` +
        "with the same targets, --seed, --mutants and --budget",
    );
  }
  requireSame(parts, "code", ({ code }) => code);
  requireSame(parts, "experiments", ({ profile, inputs }) => [profile, inputs]);
  requireEveryShard(parts);
  const total = (i: number, what: "met" | "killed"): number =>
    parts.reduce((sum, { checks }) => sum + checks[i][what], 0);
  return {
    ...first,
    provenance: provenanceOf(parts.map(({ provenance }) => provenance)),
    mutants: parts.flatMap(({ mutants }) => mutants).sort((a, b) => a.number - b.number),
    checks: first.checks.map((check, i) => (
      { ...check, met: total(i, "met"), killed: total(i, "killed") }
    )),
    unusable: [...new Set(parts.flatMap(({ unusable }) => unusable))].sort(),
  };
}
