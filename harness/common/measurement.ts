/** What solving hands on: the outcome of a job, as plain data. */

import type { BackendName } from "../../kernels/mod.ts";
import type { Solution } from "../../numerics/solution.ts";
import type { Norm } from "../../solvers/common/keys/setup.ts";
import type { Identity } from "../../solvers/common/scheme/identities.ts";
import type { Chart, Reading } from "../../solvers/solver.ts";
import type { KeyPath } from "../../support/errors.ts";
import type { Series } from "../formats/results.ts";
import type { Point } from "./selection.ts";

/** The step at which a quantity came nearest to its bound, or went furthest past it. */
export interface Extreme {
  value: number;
  bound: number;
  time: number;
}

export interface Measurement {
  metrics: Record<string, Reading>;
  /** How far round-off alone can have moved a metric by the end of the run, relative to its scale. */
  roundoff: number;
  /** How far it usually has, likewise. An error below this says nothing about convergence. */
  floor: number;
  /** For values read from text with digits left off: the relative change that would not show. */
  resolution?: number;
  series: Record<string, Series>;
  /** Net of what boundaries and sources supply. A solver with no semi-discrete rate has `rise` alone. */
  entropy?: { highestRate?: Extreme; lowestRate?: Extreme; rise: Extreme };
  identities: Record<string, Identity>;
  solution: Solution;
  norm: Norm;
  /** Further values at the solution's points, and curves, for drawing. */
  fields: Record<string, Float64Array>;
  charts: Chart[];
  digest: string;
}

export interface MeasuredRun extends Point, Measurement {}

export interface Failure {
  /** Bad input; initial data that are not finite; a breakdown while stepping; or anything else. */
  cause: "input" | "start" | "breakdown" | "other";
  message: string;
  /** For bad input, the key of the setup at fault. */
  key?: KeyPath;
}

export type Outcome =
  & { backend: BackendName | "command"; epsilon: number; seconds: number; cached: boolean }
  & ({ measurement: Measurement; failure?: undefined } | {
    measurement?: undefined;
    failure: Failure;
  });

export function failed(failure: Failure, backend: Outcome["backend"]): Outcome {
  return { backend, epsilon: Number.EPSILON, seconds: 0, cached: false, failure };
}
