/** Solving one job on this thread. Whatever goes wrong becomes the outcome's failure. */

import {
  type BackendName,
  emulatesSingle,
  mayRepayBuild,
  openBackend,
  RestorableMachine,
} from "../../kernels/mod.ts";
import { Breakdown, InputError, messageOf } from "../../support/errors.ts";
import { lazily } from "../../support/lazy.ts";
import { failed, type Failure, type Outcome } from "../common/measurement.ts";
import { type Job, type Parsed, parseSetup, steppingSeconds } from "../plan/job.ts";
import type { Checkpointing } from "./checkpoint/folder.ts";
import { Checkpoints } from "./checkpoint/mod.ts";
import { RunState } from "./checkpoint/state.ts";
import { Simulation } from "./stepping/simulation.ts";

export type BackendChoice = BackendName | "auto";

export interface SolveOptions {
  backend: BackendChoice;
  /** For `auto`: how long all the runs that share its kernels would step. By default, it alone. */
  stake?: number;
  /** How many threads the run may use now. It is asked again before every step. */
  threads?(): number;
  /** Told before every step how much of the run is done, from 0 to 1. */
  onProgress?(fraction: number): void;
  /** Measure the initial state and take no step. */
  rehearse?: boolean;
  /** Without this, no checkpoint is read, written or removed. A mutant must never have it. */
  checkpointing?: Checkpointing;
  /** Told what becomes of the run's checkpoints. */
  note?(text: string): void;
}

export async function solve(job: Job, options: SolveOptions): Promise<Outcome> {
  if (options.backend !== "auto") return solveOn(options.backend, job, options);
  const { stake = steppingSeconds(job) } = options;
  if (job.solver !== "command" && !emulatesSingle() && mayRepayBuild(stake)) {
    const outcome = await solveOn("native", job, options, stake);
    // The build may not be worth it. Nor must a compiler that cannot build cost the user a verdict.
    if (outcome.failure?.cause !== "input") return outcome;
  }
  return solveOn("wasm", job, options);
}

async function solveOn(
  backend: BackendName,
  job: Job,
  options: SolveOptions,
  stake?: number,
): Promise<Outcome> {
  let simulation: Simulation | undefined, parsed: Parsed | undefined;
  let checkpoints: Checkpoints | undefined;
  try {
    const { value, flaws } = parseSetup(job);
    if (flaws) throw new InputError(flaws[0].message, flaws[0].key);
    parsed = value;
    if (!value.solver) {
      const { runCommand } = await lazily<typeof import("./command/mod.ts")>(
        import.meta,
        "./command/mod.ts",
      );
      return { ...await runCommand(value.setup, job.keep, job.films), ...filesOf(parsed) };
    }
    const { solver, setup } = value;
    if (backend === "webgpu" && !solver.onDevice) {
      throw new InputError(
        `the solver ${solver.id} does not run on webgpu; use --backend wasm or native`,
      );
    }
    using machine = new RestorableMachine(await openBackend(backend, stake));
    const time = options.rehearse ? { ...setup.time, end: 0 } : setup.time;
    const films = options.rehearse ? undefined : job.films;
    const { clock } = simulation = await Simulation.prepare(
      machine,
      solver,
      { ...setup, time },
      films,
    );
    if (options.checkpointing && simulation.run.hostState) {
      const state = new RunState(machine, simulation);
      checkpoints = new Checkpoints(job, state, options.checkpointing, options.note);
      checkpoints.resume();
    }

    let threads = 1;
    const started = performance.now();
    await simulation.advance(() => {
      options.onProgress?.(clock.t / clock.end);
      const allowed = options.threads?.() ?? 1;
      if (allowed !== threads) machine.useThreads(threads = allowed);
    }, checkpoints?.saveIfDue);
    const seconds = (checkpoints?.inherited ?? 0) + (performance.now() - started) / 1000;
    const measurement = simulation.measure();
    checkpoints?.remove();
    return {
      backend,
      epsilon: machine.backend.epsilon,
      seconds,
      cached: false,
      measurement,
      ...checkpoints?.resumed && { resumed: true },
      ...filesOf(parsed),
    };
  } catch (error) {
    const failure = failureOf(error, simulation);
    // Any other failure may be the machine's, and the next call goes on from the checkpoint.
    if (failure.cause !== "other") checkpoints?.remove();
    return {
      ...failed(failure, backend),
      ...checkpoints?.resumed && { resumed: true },
      ...filesOf(parsed),
    };
  }
}

/** How the run's data files were read. Of one that cannot be, the run's failure tells. */
function filesOf(parsed?: Parsed): Pick<Outcome, "files"> {
  try {
    const files = parsed?.describeFiles() ?? [];
    return files.length > 0 ? { files } : {};
  } catch {
    return {};
  }
}

function failureOf(error: unknown, simulation?: Simulation): Failure {
  const message = messageOf(error);
  if (error instanceof InputError) return { cause: "input", message, key: error.key };
  if (error instanceof Breakdown) {
    // Bad initial data, or an exact solution that is not finite, is no evidence about a scheme.
    return {
      cause: simulation?.underWay && error.of === "run" ? "breakdown" : "start",
      message,
    };
  }
  const where = error instanceof Error
    ? error.stack?.match(/[\w/]+\.ts:\d+/)?.[0].split("/").slice(-2).join("/")
    : undefined;
  return {
    cause: "other",
    message: `internal error: ${message}${where ? ` (${where})` : ""}; please report it`,
  };
}
