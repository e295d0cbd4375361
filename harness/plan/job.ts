/** A job is one setup to be solved, as plain data. */

import { totalmem } from "node:os";
import { evaluate } from "../../formula/mod.ts";
import { MAX_MEMORY } from "../../kernels/mod.ts";
import { INTEGRATORS } from "../../numerics/runge_kutta.ts";
import { type FileAccount, Keys } from "../../solvers/common/keys/keys.ts";
import type { CommonSetup, Time } from "../../solvers/common/keys/setup.ts";
import { imageOf } from "../../solvers/common/symmetry/image.ts";
import type { Motion } from "../../solvers/common/symmetry/motion.ts";
import type { Solver } from "../../solvers/solver.ts";
import { InputError } from "../../support/errors.ts";
import { type Checked, conform, reporting } from "../../support/schema.ts";
import { figure } from "../../support/words.ts";
import type { FilmOrder } from "../common/film.ts";
import type { CommandSetup } from "./command/setup.ts";
import { MAX_STEPS } from "./limits.ts";
import { ALL_SOLVERS } from "./solvers.ts";

export interface Job {
  /** Equal for jobs that are the same computation. */
  key: string;
  solver: string;
  /** As written, with its overrides applied. */
  setup: Record<string, unknown>;
  /** What is solved is the image of the setup under this. */
  motion?: Motion;
  /** What it records on the way, for plots that are played. */
  films?: FilmOrder[];
  /** What its paths are relative to. */
  folder: string;
  /** SHA-256 of each data file, by full path. */
  files: Record<string, string>;
  cost: Cost;
  /** Whether the folder of an outside program stays when it has run. */
  keep?: boolean;
}

/** What even the smallest run costs. */
export const SETUP_SECONDS = 0.05;

/** And what each node adds to that. */
const SETUP_NANOSECONDS = 2000;

/** For one run. */
const MOST_BYTES = Math.min(MAX_MEMORY, totalmem() / 2);

export interface Cost {
  nodes: number;
  bytes: number;
  /** Nodes times stages. */
  updates: number;
  /** Roughly, on one thread of WebAssembly. */
  seconds: number;
}

export type Parsed =
  & { files: string[]; describeFiles(): FileAccount[] }
  & ({ solver: Solver; setup: CommonSetup } | { solver?: undefined; setup: CommandSetup });

export function parseSetup(
  { solver: id, setup: raw, folder, motion }: Pick<Job, "solver" | "setup" | "folder" | "motion">,
): Checked<Parsed> {
  const solver = ALL_SOLVERS.get(id)!;
  try {
    const keys = new Keys(solver.variables, raw, folder);
    const move = <T>(given: T): T => motion ? imageOf(motion, given) : given;
    // An outside program's decks and arguments are filled as its setup is parsed.
    const schema = "discretise" in solver
      ? solver.schema(keys).transform(reporting(move))
      : solver.schema(keys, move);
    const { value: setup, flaws } = conform<unknown>(schema, raw);
    if (flaws) return { flaws };
    const scheme = "discretise" in solver ? solver : undefined;
    const files = [...keys.files], describeFiles = (): FileAccount[] => keys.describeFiles();
    return { value: { solver: scheme, setup, files, describeFiles } as Parsed };
  } catch (error) {
    if (error instanceof InputError) return { flaws: [error] };
    throw error;
  }
}

/** The fixed step, if there is one. */
export function fixedStep({ step }: Time, dx: number): number | undefined {
  const dt = step && evaluate(step, { dx });
  if (dt === undefined || (dt > 0 && dt < Infinity)) return dt;
  throw new InputError(`found ${dt}; give a finite step above 0`, ["time", "step"]);
}

/** The part of a job's cost that its kernels take. */
export function steppingSeconds({ cost: { seconds, nodes } }: Job): number {
  return seconds - SETUP_SECONDS - 1e-9 * SETUP_NANOSECONDS * nodes;
}

/** Throws InputError for a run that could not fit in memory, or would never end. */
export function costOf({ solver, setup }: Parsed): Cost {
  // Nothing is known of an outside program.
  if (!solver) return { nodes: 0, bytes: 0, updates: 0, seconds: 1 };
  const { nodes, bytes, nanoseconds, dx, unitStep } = solver.estimate(setup);
  if (nodes * bytes > MOST_BYTES) {
    throw new InputError(
      `${figure(nodes)} nodes need about ${
        figure(nodes * bytes / 2 ** 30)
      } GiB, over the limit of ` +
        `${figure(MOST_BYTES / 2 ** 30)} GiB for one run; use fewer cells or a lower degree`,
      ["mesh", "cells"],
    );
  }
  const { time } = setup;
  const steps = Math.ceil(time.end / (fixedStep(time, dx) ?? time.cfl * unitStep));
  if (steps > MAX_STEPS) {
    throw new InputError(
      `${figure(steps)} steps are over the limit of ${
        figure(MAX_STEPS)
      }; take longer steps, or end sooner`,
      ["time"],
    );
  }
  const updates = nodes * steps * INTEGRATORS[time.integrator].stages.length;
  return {
    nodes,
    bytes: nodes * bytes,
    updates,
    seconds: SETUP_SECONDS + 1e-9 * (updates * nanoseconds + SETUP_NANOSECONDS * nodes),
  };
}
