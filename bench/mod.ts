/** The benchmarks. Machines differ and drift, so each aim is a ratio of two figures of the same call. */

import { join, resolve } from "node:path";
import type { Benchmarks } from "../harness/formats/benchmarks.ts";
import { environment } from "../harness/results/provenance.ts";
import { type BackendName, findCompiler, openBackend } from "../kernels/mod.ts";
import { InputError } from "../support/errors.ts";
import { exists } from "../support/files.ts";
import { listOf } from "../support/lists.ts";
import { count } from "../support/words.ts";
import { BASELINE_FLAGS } from "./baseline.ts";
import { curvedCase, manufacturedCase, otherCases, terrainCase } from "./cases.ts";
import { measureFiles } from "./files.ts";
import { raceQuick } from "./quick.ts";
import { Races } from "./race.ts";
import { raceBaseline, raceCase, raceCustom } from "./runs.ts";
import { timeVolume } from "./volume.ts";

export const PARTS = [
  "esdgsem",
  "solvers",
  "custom",
  "volume",
  "webgpu",
  "files",
  "quick",
] as const;
type Part = (typeof PARTS)[number];

export interface BenchOptions {
  /** Of the cases of `esdgsem` and `custom`. */
  nodes?: number;
  rounds?: number;
  /** About how long a run takes on one thread. */
  seconds?: number;
  only?: readonly Part[];
  /** Another checkout, such as that of the last release, to be timed beside this one. */
  against?: string;
  /** Told what is about to be timed. */
  onStart?(what: string): void;
}

const DEGREES = [3, 7];

function methodOf(rounds: number, seconds: number): string {
  return `Each figure is the median of ${
    count(rounds, "whole run")
  } through verify, each in a new process, ` +
    `from its first step to its last with the default samples. On one thread a run takes about ${seconds} s. ` +
    "All that is compared takes turns, and a ratio is the median of those of the rounds. Two processes run " +
    "the same case at once, which shows what this machine can give two threads. The baseline is the same " +
    "esdgsem step written directly in scalar C, with each pair's and each interface's flux computed once, " +
    `built for this processor with ${
      BASELINE_FLAGS.join(" ")
    }. It takes no samples, and keeps no record of the entropy.`;
}

export async function bench(options: BenchOptions = {}): Promise<Benchmarks> {
  const { nodes = 102_400, rounds = 3, seconds = 2, only = PARTS, onStart } = options;
  const against = options.against && resolve(options.against);
  if (against && !["mod.ts", "main.ts", "deno.json"].every((name) => exists(join(against, name)))) {
    throw new InputError(
      `--against ${options.against} is no checkout of Stillwater; name its root folder`,
    );
  }
  const { started, cpu, cores, versions } = environment(), compiler = findCompiler();
  const skipped = compiler ? [] : ["native and the baseline: there is no C compiler"];
  const backends: BackendName[] = compiler ? ["wasm", "native"] : ["wasm"];
  const volume: Benchmarks["volume"] = [];
  using races = new Races(rounds, seconds, onStart);
  if (compiler) versions.cc = compiler.version;

  /** Each throws InputError if this machine lacks what it needs, or a run fails. */
  const parts: Record<Part, () => Promise<void>> = {
    async esdgsem() {
      for (const degree of DEGREES) await raceBaseline(races, degree, nodes);
      for (const one of [terrainCase(nodes), manufacturedCase(nodes)]) {
        await raceCase(races, one, against);
      }
    },
    async solvers() {
      for (const one of otherCases()) await raceCase(races, one, against);
    },
    async custom() {
      for (const degree of DEGREES) await raceCustom(races, degree, nodes);
    },
    async volume() {
      for (const degree of listOf(15, (i) => i + 1)) {
        onStart?.(`the volume kernels, N = ${degree}`);
        for (const backend of backends) volume.push(await timeVolume(backend, degree, nodes));
      }
    },
    async webgpu() {
      const { device } = await openBackend("webgpu");
      for (const degree of DEGREES) {
        const of = { ...curvedCase(degree, nodes), label: `N = ${degree} on ${device}` };
        await races.race({ one: races.contender(await races.size(of, "webgpu")) }, 1);
      }
    },
    async files() {
      for (const [what, measured, most] of await measureFiles(rounds, onStart)) {
        races.aim(what, measured, "at most", most);
      }
    },
    async quick() {
      if (!against) {
        throw new InputError("it is timed beside another checkout, which --against names");
      }
      onStart?.("the quick profile, there and here");
      await raceQuick(races, against);
    },
  };
  for (const part of PARTS.filter((part) => only.includes(part))) {
    try {
      await parts[part]();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      skipped.push(`${part}: ${error.message}`);
    }
  }

  const { steps, targets } = races, method = methodOf(rounds, seconds);
  return { format: 1, started, cpu, cores, versions, method, steps, targets, volume, skipped };
}
