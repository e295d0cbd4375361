/** The cache of runs. An entry is named by its setup, its data, its code and what ran that code. */

import { hostname } from "node:os";
import { join } from "node:path";
import { type BackendName, emulatesSingle, findCompiler } from "../../../kernels/mod.ts";
import { sha256 } from "../../../support/files.ts";
import { cacheFolder } from "../../../support/places.ts";
import { Code, computingCode } from "../../common/code.ts";
import type { Outcome } from "../../common/measurement.ts";
import type { Job } from "../../plan/job.ts";
import { Fingerprints } from "../command/fingerprint.ts";
import type { Executor } from "../pool.ts";
import type { BackendChoice } from "../solve.ts";
import { hasItsData } from "./data.ts";
import { cacheLimit, Store } from "./store.ts";

export { hasItsData };

/** What else a back end's numbers could depend on: a user's compiler, a GPU, the precision. */
function circumstances(backend: BackendName): unknown {
  if (backend === "native") return [Deno.env.get("CC") ?? "", findCompiler()?.version];
  if (backend === "webgpu") return [hostname(), Deno.env.get("STILLWATER_PRECISION") ?? ""];
  return emulatesSingle();
}

class RunCache {
  private readonly store = new Store<Outcome>(join(cacheFolder(), "runs"), cacheLimit());
  private readonly code = new Map<string, Code>();
  private readonly fingerprints: Fingerprints;
  /** Of each outside program that may be cached, as it was before it ran. */
  private readonly programs = new Map<string, string | undefined>();

  constructor(jobs: readonly Job[], note?: (text: string) => void) {
    this.fingerprints = new Fingerprints(note);
    const read = new Map<string, string>();
    for (const solver of new Set(jobs.map((job) => job.solver))) {
      this.code.set(solver, new Code(computingCode(solver), read));
    }
  }

  /** In double precision the CPU back ends give the same bits, so `auto` takes a run of either. */
  async find(job: Job, choice: BackendChoice): Promise<Outcome | undefined> {
    const either: BackendName[] = emulatesSingle() ? ["wasm"] : ["wasm", "native"];
    let backends: Outcome["backend"][] = choice === "auto" ? either : [choice];
    if (job.solver === "command") {
      this.programs.set(job.key, this.fingerprints.of(job));
      backends = this.programs.get(job.key) && !job.keep ? ["command"] : [];
    }
    for (const backend of backends) {
      const outcome = await this.store.fetch(this.nameOf(job, backend));
      if (outcome) return { ...outcome, cached: true };
    }
  }

  /**
   * A breakdown would happen again. Any other failure may be the machine's, and is tried anew. So is
   * every failure of an outside program, which leaves a folder to look into.
   */
  keep(job: Job, { folder: _, ...outcome }: Outcome): void {
    const { backend, failure, cached } = outcome;
    if (cached || (failure && failure.cause !== "breakdown")) return;
    if (job.solver === "command") {
      const before = this.programs.get(job.key);
      if (failure || !before || before !== this.fingerprints.of(job)) return;
    }
    if (!this.code.get(job.solver)?.isUntouched() || !hasItsData(job)) return;
    this.store.set(this.nameOf(job, backend), outcome);
  }

  [Symbol.dispose](): void {
    this.store.trim();
  }

  private nameOf({ key, solver }: Job, backend: Outcome["backend"]): string {
    const own = backend === "command" ? this.programs.get(key) : circumstances(backend);
    // The host's sines and exponentials are V8's.
    const runtime = [Deno.version.v8, Deno.build.target, backend, own];
    return sha256(JSON.stringify([key, this.code.get(solver)!.hash, runtime]));
  }
}

/** This many runs are read while those before them are judged. */
const AHEAD = 4;

/** Serves what the cache holds, hands the rest to `execute`, and keeps each run as it ends. */
export function withCache(
  execute: Executor,
  backend: BackendChoice,
  note?: (text: string) => void,
): Executor {
  return async (jobs, watcher) => {
    using cache = new RunCache(jobs, note);
    const missing: Job[] = [];
    const finding = jobs.slice(0, AHEAD).map((job) => cache.find(job, backend));
    for (const [i, job] of jobs.entries()) {
      if (i + AHEAD < jobs.length) finding.push(cache.find(jobs[i + AHEAD], backend));
      const outcome = await finding.shift();
      if (outcome) watcher.finished(job, outcome);
      else missing.push(job);
    }
    if (missing.length === 0) return;
    await execute(missing, {
      ...watcher,
      finished(job, outcome) {
        cache.keep(job, outcome);
        watcher.finished(job, outcome);
      },
    });
  };
}
