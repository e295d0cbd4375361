/** What a solver gives the harness. Stepping, norms, series and verdicts are written against this. */

import type { z } from "zod";
import type { Expr } from "../formula/mod.ts";
import type { Index, ItemArray, KernelBuilder, Machine } from "../kernels/mod.ts";
import type { Columns } from "../numerics/mesh/mesh.ts";
import type { Points } from "../numerics/points.ts";
import type { Rule } from "../numerics/quadrature.ts";
import type { Keys } from "./common/keys/keys.ts";
import type { CommonSetup } from "./common/keys/setup.ts";
import type { Identity } from "./common/scheme/identities.ts";
import type { Monitor } from "./common/scheme/monitor.ts";

export interface Solver<Setup extends CommonSetup = CommonSetup> {
  id: string;
  title: string;
  /** The key of its paper in `papers/`, if it has one. */
  paper?: string;
  /** Every name that its formulas may use, besides `g`, `pi` and the constants. */
  variables: readonly string[];
  /** Whether its stepping needs nothing from the host but tallies, as a GPU requires. */
  onDevice?: boolean;
  /** If experiments give its scheme as formulas: their keys, which `mutate` alters for its source. */
  formulas?: readonly string[];
  /** A well-formed setup as written, with the formulas of the files that it names in their place. */
  inlined?(setup: Record<string, unknown>, folder: string): Record<string, unknown>;
  /** Those formulas, for the report. */
  typeset?(setup: Setup): Formula[];
  /** A commented experiment file that passes. */
  starter: string;
  schema(keys: Keys): z.ZodType<Setup>;
  /** Must be quick however large the run, since it decides whether to refuse it. */
  estimate(setup: Setup): Estimate;
  /** Declares arrays and kernels and sets the initial state. The harness then compiles them. */
  discretise(setup: Setup, machine: Machine): Discretisation;
}

export interface Formula {
  label: string;
  tex: string;
}

export interface Estimate {
  nodes: number;
  /** Memory per node. */
  bytes: number;
  /** Per node and stage, on WebAssembly. Only its rough size matters: it orders and splits work. */
  nanoseconds: number;
  dx: number;
  /** The first step at a CFL number of 1. */
  unitStep: number;
}

/** A number that a solver reports, with the size of what it was computed from. */
export interface Reading {
  value: number;
  /** Its round-off is taken to be that of data of this size. */
  scale: number;
  /** Round-off can change it by any amount, as it can a count of crossings. Fixtures leave it out. */
  brittle?: boolean;
  /**
   * The first fixture format that holds it, for a metric that a release has added to setups that
   * could be written before. An older fixture is not failed for lacking it.
   */
  since?: number;
}

/** What helps a run that breaks down, each as the end of a sentence that names the keys. */
export interface Advice {
  /** Where the water has become too shallow. */
  shallow?: string;
  /** Where the flow has become too rough, as at a bore. */
  rough?: string;
  /** Where friction has made the step too short. */
  friction?: string;
}

/** One Runge-Kutta stage. */
export interface Stage {
  /** From 0. */
  index: number;
  last: boolean;
  dt: number;
  /** The time at which the step began. */
  t: number;
}

/**
 * A step goes: evaluate, monitor, choose dt; then for each stage evaluate (but for the first),
 * beforeUpdate, update, afterStage; then review, and afterStep if the step stands.
 */
export interface Discretisation extends Dynamics, Observation {}

export interface Dynamics {
  state: ItemArray;
  /** dU/dt, of the shape of `state`. */
  rate: ItemArray;
  /**
   * The entropy that open boundaries and sources (friction too) supply per unit time, as one number
   * for each item of any kernel. Walls and the Coriolis force must supply none, and are held to it.
   */
  supply?: ItemArray;
  /**
   * The volume that enters per unit time through open boundaries and as rain, likewise. `conserves`
   * holds the change of mass to it.
   */
  inflow?: ItemArray;
  /** Fills `rate`, `supply` and `inflow` from `state`, and lowers the monitor's `lowest` depth. */
  evaluate(t: number): void;
  monitor: Monitor;
  /** What the depth must be at every stage; by default positive. */
  depth?: "positive" | "non-negative" | "any";
  /** The element size that a formula for the step may name. */
  dx: number;
  /** The step at a CFL number of 1, from the monitor's tally. */
  unitStep(): number;
  /** The step from t in place of the CFL number's `dt`, so that it follows what drives the flow. */
  shorten?(t: number, dt: number): number;
  /** For the message of a breakdown. */
  advice?: Advice;

  /** Runs once the kernels are compiled. */
  start?(): void;
  /** May change `rate`, as a flux limiter does; or return a shorter step to start again with. */
  beforeUpdate?(stage: Stage): number | void;
  /** May change `state`, as a slope limiter does. */
  afterStage?(stage: Stage): void;
  /** May read tallies, and return a shorter step to start again with. */
  review?(dt: number): number | void;
  /** Needed for either to start a step again: the arrays besides `state` to be put back. */
  restore?: ItemArray[];
  afterStep?(t: number, dt: number): void;
  /**
   * The objects in whose fields the solver keeps what it carries from step to step outside the
   * machine: a log, a count, or nothing at all. Checkpoints save all that can be reached from them,
   * though not a closure's own variables. A solver that leaves this out gets no checkpoints.
   */
  hostState?: object[];
}

export interface Observation {
  /** Where the variables are reported, and the scheme's own quadrature there. */
  points: Points;
  rule: Rule;
  weights: Float64Array;
  /** The state at `points`, by name. */
  read(): Columns;
  /** From such a state to every named variable, those of the state included. */
  variables(state: Columns): Columns;
  /** Variables whose error is the Euclidean norm over these others, which get no metrics. */
  vectors?: Record<string, string[]>;
  /** The size of each variable's data, from which its round-off follows. */
  scales(variables: Columns): Record<string, number>;
  /** Every named variable of the exact solution. */
  exact?(points: Points, t: number): Columns;
  /** With this a kernel takes the samples in time, which is much faster than `read` and `variables`. */
  view?(machine: Machine): NodeView | undefined;
  /** Runs the kernels whose tallies `diagnostics` reads. */
  beforeDiagnostics?(): void;
  /**
   * Sampled in time. Each gives a series, and metrics initial, final, change, lowest and highest. The
   * state is read only if it is used, and `scales` gives those of its variables.
   */
  diagnostics?(
    state: Columns,
    t: number,
    scales: () => Record<string, number>,
  ): Record<string, Reading>;
  /** Anything else, once, at the end. */
  results?(state: Columns): Extras;
  identities(): Record<string, Identity>;
  /** Unless this is given, the variables are those of water: `h`, `surface`, `b` and velocities. */
  system?: OtherSystem;
}

/** The variables for a kernel over the items of a state [variable, node]. */
export interface NodeView {
  /** Those of the state, and all others but the parts of `vectors`. */
  names: string[];
  /** All that changes and enters them: the state, as a rule. */
  arrays: ItemArray[];
  /** From those arrays, or from their copies of the start. */
  variables(k: KernelBuilder, arrays: ItemArray[], node: Index): Record<string, Expr>;
  weight(k: KernelBuilder, node: Index): Expr;
  /** Whether `scales` needs no more than each variable's largest magnitude. */
  scalable: boolean;
}

/**
 * Equations of which the harness knows nothing, so that no name has a meaning, not even `h`. The monitor's
 * `lowest` is then the least of whatever must stay positive. The first two say, in words, where a run went wrong.
 */
export interface OtherSystem {
  /** What has not stayed positive, if anything. */
  violation(): string | undefined;
  /** The fastest wave. */
  fastest(): string;
  /** From the variables at the start. */
  ownEnergy(start: Columns): FlowEnergy;
}

/** A flow's own energy: its entropy less that of a state of rest. Claims on the entropy are about this. */
export interface FlowEnergy {
  initial: number;
  /** That of a disturbance as large as the size at which the state is rounded. */
  unit: number;
  /** For water, the integral of g h^2 / 2 at the start. Over this, it is the square of a Froude number. */
  pressure?: number;
  of(variables: Columns): number;
  /** The entropy that has come in with the state of rest itself, if that is known. */
  carried?(variables: Columns, noise: number): number;
}

export interface Extras {
  metrics?: Record<string, Reading>;
  /** Values at `points` to draw and export, which get no metrics. They may hold NaN for "none". */
  fields?: Columns;
  /** Curves to draw, each group in one chart: gauges in time, velocity over depth. */
  charts?: Chart[];
}

export interface Chart {
  title: string;
  x: string;
  y: string;
  curves: { label: string; x: number[]; y: number[] }[];
  /** An area to shade, such as that between two quantiles. */
  band?: { label: string; x: number[]; low: number[]; high: number[] };
}
