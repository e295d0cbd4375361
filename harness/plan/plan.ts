/** What planning hands on: the runs of one profile, with every case, swept value, control and reference. */

import type { Symmetry } from "../../solvers/common/symmetry/motion.ts";
import type { KeyPath } from "../../support/errors.ts";
import type { CheckSpec } from "../checks/mod.ts";
import type { Plot } from "../common/plot.ts";
import type { Point } from "../common/selection.ts";
import type { Problem } from "../formats/results.ts";
import type { Control } from "./experiment.ts";
import type { Job } from "./job.ts";
import type { Layer } from "./overrides.ts";
import type { Profiled } from "./profiled.ts";
import type { Source } from "./source.ts";

export interface PlannedRun extends Point {
  job: Job;
  reference?: Job;
  images?: PlannedImage[];
  layers: Layer[];
}

/** A run's problem under a symmetry. */
export interface PlannedImage {
  symmetry: Symmetry;
  job: Job;
}

export interface PlannedCheck {
  spec: CheckSpec;
  name: string;
  key: KeyPath;
  /** For a claim that differs: what must hold in its place. */
  instead?: PlannedCheck;
}

export interface PlannedControl {
  spec: Control;
  name: string;
  key: KeyPath;
  checks: PlannedCheck[];
  runs: PlannedRun[];
}

export interface Plan extends Profiled {
  id: string;
  runs: PlannedRun[];
  /** The runs of the other profile, as far as their parameters go. */
  elsewhere: Point[];
  checks: PlannedCheck[];
  controls: PlannedControl[];
  plots: { specs?: Plot[]; key: KeyPath };
}

/** An experiment file that a target names. */
export interface Entry {
  /** Unique among the entries of one call. */
  id: string;
  path: string;
  shipped: boolean;
  source?: Source;
  /** There is a plan unless there are problems. */
  plan?: Plan;
  problems: Problem[];
}

export function jobsOfRun({ job, reference, images = [] }: PlannedRun): Job[] {
  return [job, ...reference ? [reference] : [], ...images.map((image) => image.job)];
}

export function jobsOf({ runs, controls }: Pick<Plan, "runs" | "controls">): Job[] {
  const all = [...runs, ...controls.flatMap((control) => control.runs)];
  return [...new Map(all.flatMap(jobsOfRun).map((job) => [job.key, job])).values()];
}
