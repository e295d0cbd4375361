/** From the layers of a setup to a job: parsed, priced, and named by all that it depends on. */

import { dirname } from "node:path";
import { motionFor } from "../../solvers/common/symmetry/image.ts";
import type { Symmetry } from "../../solvers/common/symmetry/motion.ts";
import { InputError, type KeyPath } from "../../support/errors.ts";
import { sha256 } from "../../support/files.ts";
import { hashOfFile } from "../../support/hashes.ts";
import { named } from "../../support/lists.ts";
import { forgetful, type Memo } from "../../support/memo.ts";
import { type Flaw, isRecord } from "../../support/schema.ts";
import { settingsOf } from "../common/selection.ts";
import { costOf, type Job, parseSetup } from "./job.ts";
import { applyLayers, type Layer, originOf } from "./overrides.ts";
import type { PlannedRun } from "./plan.ts";
import type { Malformed, Source } from "./source.ts";

export type Resolved = Pick<PlannedRun, "job" | "settings">;

export class Resolver {
  private readonly hashes = new Map<string, string>();

  constructor(private readonly source: Source, private readonly memo: Memo) {}

  /** Throws Malformed. */
  resolve(solver: string, layers: Layer[]): Resolved {
    const given = { solver, setup: applyLayers(layers), folder: dirname(this.source.path) };
    return (solver === "command" ? forgetful : this.memo)(
      ["setup", given],
      () => this.parse(given, layers),
      ({ job }) => this.isCurrent(job),
    );
  }

  /** Whether a job of an earlier call still stands. An outside program's depends on which files there are. */
  isCurrent({ solver, files }: Job): boolean {
    return solver !== "command" &&
      Object.entries(files).every(([path, hash]) => this.hasHash(path, hash));
  }

  /** The job under a symmetry, which the file asks for at `key`. Throws Malformed. */
  image(job: Job, symmetry: Symmetry, key: KeyPath): Job {
    const motion = this.memo(
      ["motion", job.key, symmetry],
      () => this.source.at(key, () => motionFor(symmetry, parseSetup(job).value!.setup)),
    );
    return { ...job, motion, key: sha256(JSON.stringify([job.key, motion])) };
  }

  private parse(
    given: Pick<Job, "solver" | "setup" | "folder">,
    layers: Layer[],
  ): Resolved {
    const refuse = (flaws: Flaw[]): Malformed =>
      this.source.malformed(
        flaws.map(({ key, message }) => ({ key: originOf(layers, key), message })),
      );
    const { value: parsed, flaws } = parseSetup(given);
    if (flaws) throw refuse(flaws);
    try {
      const hashes = parsed.files.map((path) => this.hash(path));
      // An outside program may read anything that lies beside it.
      const place = parsed.solver ? [] : [given.folder];
      const key = sha256(JSON.stringify([given.solver, sorted(given.setup), hashes, ...place]));
      const job = { ...given, key, files: named(parsed.files, hashes), cost: costOf(parsed) };
      return { job, settings: settingsOf(parsed.setup) };
    } catch (error) {
      throw error instanceof InputError ? refuse([error]) : error;
    }
  }

  private hash(path: string): string {
    if (!this.hashes.has(path)) this.hashes.set(path, hashOfFile(path));
    return this.hashes.get(path)!;
  }

  private hasHash(path: string, hash: string): boolean {
    try {
      return this.hash(path) === hash;
    } catch {
      return false;
    }
  }
}

/** The same data with the keys of every map in order. */
function sorted(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(sorted);
  if (!isRecord(value)) {
    return typeof value === "number" && !Number.isFinite(value) ? [`${value}`] : value;
  }
  return Object.keys(value).sort().map((key) => ({ [key]: sorted(value[key]) }));
}
