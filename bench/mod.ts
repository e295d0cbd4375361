/** The benchmarks. Machines differ and drift, so each aim is a ratio of two figures of the same run. */

import type { Benchmarks } from "../harness/formats/benchmarks.ts";
import { environment } from "../harness/results/provenance.ts";
import { type BackendName, findCompiler, openBackend } from "../kernels/mod.ts";
import type { Setup } from "../solvers/esdgsem/setup.ts";
import { InputError } from "../support/errors.ts";
import { listOf } from "../support/lists.ts";
import { BASELINE_FLAGS, baselineOf } from "./baseline.ts";
import { type Case, curvedCase, customCases, otherCases } from "./cases.ts";
import { measureFiles } from "./files.ts";
import { STRETCH, timeSteps, type Timing } from "./steps.ts";
import { timeVolume } from "./volume.ts";

export const PARTS = ["esdgsem", "solvers", "custom", "volume", "webgpu", "files"] as const;

export interface BenchOptions {
  /** Of the curved mesh. */
  nodes?: number;
  rounds?: number;
  only?: readonly (typeof PARTS)[number][];
  /** Told what is about to be timed. */
  onStart?(what: string): void;
}

const DEGREES = [3, 7];

/** One thing to be timed. */
interface Contender {
  of: Case;
  backend: BackendName | "baseline";
  threads: number;
  time(): Timing | Promise<Timing>;
}

function contender(of: Case, backend: BackendName, threads = 1): Contender {
  return { of, backend, threads, time: () => timeSteps(of, backend, threads) };
}

class Session {
  readonly steps: Benchmarks["steps"] = [];
  readonly targets: Benchmarks["targets"] = [];
  readonly backends: BackendName[] = findCompiler() ? ["wasm", "native"] : ["wasm"];

  constructor(
    private readonly nodes: number,
    private readonly rounds: number,
    private readonly onStart?: (what: string) => void,
  ) {}

  /** Contenders take turns, so that a slow spell of the machine falls on all alike. */
  async race(contenders: Contender[], rounds = this.rounds): Promise<Timing[]> {
    const best: Timing[] = [];
    for (let round = 0; round < rounds; round++) {
      this.onStart?.(
        `${contenders[0].of.solver.id}, ${contenders[0].of.label}, round ${round + 1} of ${rounds}`,
      );
      for (const [i, { time }] of contenders.entries()) {
        const now = await time(), before = best[i] ?? now;
        best[i] = {
          ...now,
          nanoseconds: Math.min(now.nanoseconds, before.nanoseconds),
          setupSeconds: Math.min(now.setupSeconds, before.setupSeconds),
        };
      }
    }
    contenders.forEach(({ of: { solver, label }, backend, threads }, i) => {
      const { nodes, nanoseconds, bytesPerNode } = best[i];
      this.steps.push({
        solver: solver.id,
        label,
        backend,
        threads,
        nodes,
        nanoseconds,
        bytesPerNode: bytesPerNode || undefined,
      });
    });
    return best;
  }

  aim(what: string, measured: number, side: "at least" | "at most", limit: number): void {
    this.targets.push({
      what,
      measured,
      target: `${side} ${limit}`,
      met: side === "at least" ? measured >= limit : measured <= limit,
    });
  }

  async esdgsem(degree: number): Promise<void> {
    const usual = curvedCase(degree, this.nodes, 16 * STRETCH),
      large = curvedCase(degree, 10 * this.nodes, 2 * STRETCH);
    const short = curvedCase(degree, this.nodes, STRETCH);
    using baseline = findCompiler() && baselineOf(short.setup as Setup);
    const contenders = this.backends.flatMap((
      backend,
    ) => [contender(usual, backend), contender(usual, backend, 2), contender(large, backend)]);
    if (baseline) {
      const time = (): Timing =>
        listOf(16, () => baseline.run()).reduce((a, b) => b.nanoseconds < a.nanoseconds ? b : a);
      contenders.push({ of: usual, backend: "baseline", threads: 1, time });
    }
    const timings = await this.race(contenders);

    this.backends.forEach((backend, i) => {
      const [one, two, tenfold] = timings.slice(3 * i), name = `${usual.label}, ${backend}`;
      if (baseline) {
        this.aim(
          `${name}: speed over the baseline's`,
          timings.at(-1)!.nanoseconds / one.nanoseconds,
          "at least",
          backend === "native" ? 2 : 0.8,
        );
      }
      this.aim(
        `${name}: speed of two threads over one`,
        one.nanoseconds / two.nanoseconds,
        "at least",
        1.7,
      );
      this.aim(
        `${name}: cost per node with ten times the nodes`,
        tenfold.nanoseconds / one.nanoseconds,
        "at most",
        1.5,
      );
    });
    const [one, , tenfold] = timings;
    this.aim(
      `${usual.label}: set-up per node with ten times the nodes`,
      tenfold.setupSeconds / tenfold.nodes / (one.setupSeconds / one.nodes),
      "at most",
      1.5,
    );
    this.aim(
      `${usual.label}: bytes per node in the kernels' arrays`,
      one.bytesPerNode,
      "at most",
      330,
    );
    if (!baseline) return;
    const [ours, theirs] = [(await timeSteps(short, "wasm")).h, timings.at(-1)!.h];
    const distance = ours.reduce((most, h, i) => Math.max(most, Math.abs(h - theirs[i])), 0);
    // Some hundreds of roundings of a depth of 2. Any difference of method shows at 1e-6 or more.
    this.aim(
      `${usual.label}: largest difference in h from the baseline`,
      distance,
      "at most",
      1e-13,
    );
  }

  async custom(degree: number): Promise<void> {
    const size = [degree, this.nodes, 4 * STRETCH] as const, cases = customCases(...size);
    for (const backend of this.backends) {
      const [own, ...stated] = await this.race(
        [curvedCase(...size), ...cases].map((of) => contender(of, backend)),
      );
      cases.forEach(({ label }, i) =>
        this.aim(
          `custom, ${label}, ${backend}: speed over esdgsem's`,
          own.nanoseconds / stated[i].nanoseconds,
          "at least",
          0.8,
        )
      );
    }
  }

  async solver(of: Case): Promise<void> {
    const [wasm, native] = await this.race(this.backends.map((backend) => contender(of, backend)));
    if (native) {
      this.aim(
        `${of.solver.id}: speed of native over wasm`,
        wasm.nanoseconds / native.nanoseconds,
        "at least",
        1.8,
      );
    }
  }
}

export async function bench(
  { nodes = 102_400, rounds = 3, only = PARTS, onStart }: BenchOptions = {},
): Promise<Benchmarks> {
  const { started, cpu, cores, versions } = environment(), compiler = findCompiler();
  const session = new Session(nodes, rounds, onStart), volume: Benchmarks["volume"] = [];
  const skipped = compiler ? [] : ["native and the baseline: there is no C compiler"];
  if (compiler) versions.cc = compiler.version;

  for (const degree of only.includes("esdgsem") ? DEGREES : []) await session.esdgsem(degree);
  for (const of of only.includes("solvers") ? otherCases() : []) await session.solver(of);
  for (const degree of only.includes("custom") ? DEGREES : []) await session.custom(degree);
  for (const degree of only.includes("volume") ? listOf(15, (i) => i + 1) : []) {
    onStart?.(`the volume kernels, N = ${degree}`);
    for (const backend of session.backends) volume.push(await timeVolume(backend, degree, nodes));
  }
  try {
    for (const degree of only.includes("webgpu") ? DEGREES : []) {
      const { device } = await openBackend("webgpu"), of = curvedCase(degree, nodes, STRETCH);
      await session.race([contender({ ...of, label: `${of.label} on ${device}` }, "webgpu")], 1);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    skipped.push(`webgpu: ${error.message}`);
  }
  try {
    const aims = only.includes("files") ? await measureFiles(rounds, onStart) : [];
    for (const [what, measured, most] of aims) session.aim(what, measured, "at most", most);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    skipped.push(`large files: ${error.message}`);
  }

  const method =
    `Each figure is the fastest stretch of ${STRETCH} whole steps in ${rounds} rounds, in which all that is compared ` +
    "takes turns. The baseline is the same esdgsem step written directly in scalar C, with each pair's and each " +
    `interface's flux computed once, built with ${
      BASELINE_FLAGS.join(" ")
    }. Unlike the others it keeps no record of the entropy.`;
  return {
    format: 1,
    started,
    cpu,
    cores,
    versions,
    method,
    steps: session.steps,
    targets: session.targets,
    volume,
    skipped,
  };
}
