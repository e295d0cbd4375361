/** What solving hands on: the outcome of a job, as plain data. */

import type { BackendName } from "../../kernels/mod.ts";
import type { Solution } from "../../numerics/solution.ts";
import type { Norm } from "../../solvers/common/keys/setup.ts";
import type { Identity } from "../../solvers/common/scheme/identities.ts";
import type { Motion, Symmetry } from "../../solvers/common/symmetry/motion.ts";
import type { Chart, Reading } from "../../solvers/solver.ts";
import type { KeyPath } from "../../support/errors.ts";
import type { FileAccount, Series } from "../formats/results.ts";
import type { Film } from "./film.ts";
import type { Point } from "./selection.ts";

/** The step at which a quantity came nearest to its bound, or went furthest past it. */
export interface Extreme {
  value: number;
  bound: number;
  time: number;
}

/** How far a variable, or its integral, has strayed from its start. */
export interface Drift {
  /** By the bound on round-off at each sample's own time. */
  worst: Extreme;
  largest: number;
  /** The size at which it is rounded, and its own. Far from the datum the first is the larger. */
  scale: number;
  size: number;
  /** Its size by the time of `worst`. In a basin that fills, that is less than at the end. */
  sizeThen?: number;
  /** How far the digits of an output alone could move it, where that is known better than by `scale`. */
  printed?: number;
}

/** Net of what boundaries and sources supply. A solver with no semi-discrete rate has `rise` alone. */
export interface EntropyRecord {
  highestRate?: Extreme;
  lowestRate?: Extreme;
  rise: Extreme;
  /**
   * What went on within those bounds, each as a part of the flow's own energy: all that the rate
   * gained and lost, and the total's largest rise and change.
   */
  hidden: { gain: number; loss: number; rise: number; change: number };
}

/** What the solution of an outside program shows, and what it does not. */
export interface Outside {
  /** The discharges that it has no column for. */
  lacking: string[];
  /** The columns that have no meaning for us, and those of them that do not stay at rest. */
  passedOver: string[];
  stirring: string[];
  /** How many points it has along each axis of a grid, or else in all. */
  points: number[];
  /** The least depth, if that is below 0 by more than round-off. */
  negative?: { value: number; allowed: number; where: string };
  /** Whether the program reports its total entropy itself. */
  ownEntropy?: boolean;
}

export interface Measurement {
  metrics: Record<string, Reading>;
  /** By V.linf and V.integral. The mass is net of what has come in. */
  drift: Record<string, Drift>;
  /** The spacing of the run's numbers at 1. */
  epsilon: number;
  /** How far round-off alone can have moved a metric by the end of the run, relative to its scale. */
  roundoff: number;
  /** How far it usually has, likewise. An error below this says nothing about convergence. */
  floor: number;
  /** For values read from text with digits left off: the relative change that would not show. */
  resolution?: number;
  /** Whether the setup states those digits, and so asks for verdicts at that resolution. */
  statesDigits?: boolean;
  outside?: Outside;
  series: Record<string, Series>;
  entropy?: EntropyRecord;
  identities: Record<string, Identity>;
  solution: Solution;
  norm: Norm;
  /** Further values at the solution's points, and curves, for drawing. */
  fields: Record<string, Float64Array>;
  charts: Chart[];
  /** What its job had it record on the way, by `filmName`. */
  films?: Record<string, Film>;
  digest: string;
}

export interface MeasuredRun extends Point, Measurement {
  images?: Image[];
}

/** What came of a run's problem under a symmetry. */
export interface Image {
  symmetry: Symmetry;
  motion: Motion;
  outcome: Outcome;
}

export interface Failure {
  /** Bad input; initial data that are not finite; a breakdown while stepping; or anything else. */
  cause: "input" | "start" | "breakdown" | "other";
  message: string;
  /** For bad input, the key of the setup at fault. */
  key?: KeyPath;
}

export type Outcome =
  & { backend: BackendName | "command"; epsilon: number; seconds: number; cached: boolean }
  & { files?: FileAccount[] }
  & {
    /** That of an outside program, if it is kept. */
    folder?: string;
    /** It went on from a checkpoint. `seconds` then includes the steps before that. */
    resumed?: true;
  }
  & ({ measurement: Measurement; failure?: undefined } | {
    measurement?: undefined;
    failure: Failure;
  });

export function failed(failure: Failure, backend: Outcome["backend"]): Outcome {
  return { backend, epsilon: Number.EPSILON, seconds: 0, cached: false, failure };
}
