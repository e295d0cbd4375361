/** Joining the results of several calls into those that one call would have given. */

import { join } from "node:path";
import { SOLVERS } from "../../solvers/registry.ts";
import { formatKey, InputError, messageOf } from "../../support/errors.ts";
import { exists, readText } from "../../support/files.ts";
import { listOf } from "../../support/lists.ts";
import { isRecord } from "../../support/schema.ts";
import {
  type ExperimentResult,
  type Provenance,
  Results,
  RESULTS_FORMAT,
} from "../formats/results.ts";

/** What one call stored, and what to call it in a message. */
interface Origin {
  name: string;
  provenance: Provenance;
}

type Part = Origin & Results;

/** The results file that a path stands for: itself, or the one in that folder. */
export function resultsFile(path: string): string {
  return exists(path) && Deno.statSync(path).isFile ? path : join(path, "results.json");
}

/** Those of one call, which may be one shard. Throws InputError. */
export function readResults(name: string): Results {
  const file = resultsFile(name), text = readText(file);
  const refuse = (why: string): InputError =>
    new InputError(`${file} holds no results (${why}); run verify again`);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw refuse(messageOf(error));
  }
  if (isRecord(data) && typeof data.format === "number" && data.format > RESULTS_FORMAT) {
    throw new InputError(`${file} has format ${data.format}; upgrade Stillwater to read it`);
  }
  const { data: results, error } = Results.safeParse(data);
  if (results) return results;
  const [{ path, message }] = error.issues;
  throw refuse([formatKey(path as string[]), message].filter(Boolean).join(": "));
}

/** A part that says nothing on the matter agrees with any. */
export function requireSame(
  parts: Origin[],
  what: string,
  of: (about: Provenance) => unknown,
): void {
  const said = parts.filter(({ provenance }) => (of(provenance) ?? undefined) !== undefined);
  const text = ({ provenance }: Origin): string => JSON.stringify(of(provenance));
  const other = said.find((part) => text(part) !== text(said[0]));
  if (!other) return;
  throw new InputError(
    `${said[0].name} and ${other.name} come from different ${what}; run them again from one ` +
      "checkout, with the same targets and options",
  );
}

export function requireEveryShard(shards: Origin[]): void {
  requireSame(shards, "numbers of shards", ({ shard }) => shard!.count);
  requireSame(shards, "lists of experiments", ({ shard }) => shard!.experiments);
  const { count } = shards[0].provenance.shard!;
  const byIndex = Map.groupBy(shards, ({ provenance }) => provenance.shard!.index);
  for (const [index, [one, other]] of byIndex) {
    if (!other) continue;
    throw new InputError(
      `${one.name} and ${other.name} are both shard ${index}/${count}; name each shard once`,
    );
  }
  const missing = listOf(Math.min(count, shards.length + 8), (i) => i + 1)
    .filter((index) => !byIndex.has(index)).map((index) => `${index}/${count}`);
  if (missing.length === 0) return;
  const which = missing.length > 1 ? `shards ${missing.join(", ")} are` : `shard ${missing[0]} is`;
  throw new InputError(`${which} missing; name the folders of all ${count} shards`);
}

function experimentsOf(parts: Part[]): ExperimentResult[] {
  const found = new Map<string, { name: string; experiment: ExperimentResult }>();
  for (const { name, experiments } of parts) {
    for (const experiment of experiments) {
      const earlier = found.get(experiment.id)?.name;
      if (earlier !== undefined) {
        throw new InputError(`${earlier} and ${name} both hold ${experiment.id}; leave one out`);
      }
      found.set(experiment.id, { name, experiment });
    }
  }
  const planned = parts.flatMap(({ provenance }) => provenance.shard?.experiments ?? []);
  return [...new Set([...planned, ...found.keys()])].map((id) => {
    if (found.has(id)) return found.get(id)!.experiment;
    throw new InputError(`no shard holds ${id}; run the shards again, on like machines`);
  });
}

/** Where the parts differ, as in their machines, the whole names each. `seconds` is their sum. */
export function provenanceOf(all: Provenance[]): Provenance {
  const each = (of: (about: Provenance) => string | undefined): string =>
    [...new Set(all.flatMap((about) => of(about) ?? []))].join("; ");
  const tools = new Set(all.flatMap(({ versions }) => Object.keys(versions)));
  const inRepository = all.filter(({ commit }) => commit !== null);
  const passedOver = [...new Set(all.flatMap((about) => about.passedOver ?? []))];
  const { shard: _, ...first } = all[0];
  return {
    ...first,
    started: all.map(({ started }) => started).sort()[0],
    seconds: all.reduce((sum, { seconds }) => sum + seconds, 0),
    backend: each(({ backend }) => backend),
    commit: inRepository[0]?.commit ?? null,
    dirty: inRepository.length > 0 ? all.some(({ dirty }) => dirty) : null,
    versions: Object.fromEntries(
      [...tools].map((tool) => [tool, each(({ versions }) => versions[tool])]),
    ),
    cpu: each(({ cpu }) => cpu),
    cores: Math.max(...all.map(({ cores }) => cores)),
    platform: each(({ platform }) => platform),
    ...passedOver.length > 0 && { passedOver },
    inputs: Object.assign({}, ...all.map(({ inputs }) => inputs)),
  };
}

/** Parts may hold other codes, or other cases of one code. */
function suiteOf(parts: Part[]): Pick<Results, "suite"> {
  const suites = parts.flatMap(({ suite }) => suite ?? []);
  if (suites.length === 0) return {};
  const distinct = <T>(
    list: T[],
    key: (one: T) => string,
  ): T[] => [...new Map(list.map((one) => [key(one), one])).values()];
  const codes = Map.groupBy(suites.flatMap(({ codes }) => codes), ({ name }) => name);
  return {
    suite: {
      cases: distinct(suites.flatMap(({ cases }) => cases), ({ name }) => name),
      codes: [...codes.values()].map((same) => ({
        ...same[0],
        skipped: distinct(same.flatMap(({ skipped }) => skipped), (one) => one.case),
      })),
    },
  };
}

/**
 * Reads and joins the results in some folders. Throws InputError unless they are of one code, one
 * profile and one state of the input files, and hold every shard once.
 */
export function merge(folders: readonly string[]): Results {
  if (folders.length === 0) throw new InputError("there is nothing to merge; name a folder");
  const parts = folders.map((name) => ({ ...readResults(name), name }));
  const shards = parts.filter(({ provenance }) => provenance.shard);
  const provenance = provenanceOf(parts.map((part) => part.provenance));
  requireSame(parts, "code", ({ code }) => code);
  requireSame(parts, "commits of the code", ({ commit }) => commit);
  requireSame(parts, "profiles", ({ profile }) => profile);
  if (shards.length > 0) requireEveryShard(shards);
  for (const path of Object.keys(provenance.inputs)) {
    requireSame(parts, `versions of ${path}`, ({ inputs }) => inputs[path]);
  }
  const order = [...SOLVERS.keys()];
  const papers = new Map(parts.flatMap((part) => part.papers).map((paper) => [paper.key, paper]));
  return {
    format: RESULTS_FORMAT,
    provenance,
    experiments: experimentsOf(parts),
    papers: [...papers.values()].sort((a, b) => order.indexOf(a.solver) - order.indexOf(b.solver)),
    ...suiteOf(parts),
  };
}
