/** The keys of `setup` that every solver has. */

import type { z } from "zod";
import type { Expr } from "../../../formula/mod.ts";
import type { Sampling } from "../../../numerics/points.ts";
import { type Integrator, INTEGRATORS } from "../../../numerics/runge_kutta.ts";
import { InputError } from "../../../support/errors.ts";
import { choice, isRecord, object, reporting, SWITCH } from "../../../support/schema.ts";
import { DEFAULT_GRAVITY, type Keys } from "./keys.ts";

export interface Time {
  end: number;
  /** A formula in dx. Without it the step follows `cfl`. */
  step?: Expr;
  cfl: number;
  /** What `cfl` is where the experiment gives none. */
  defaultCfl: number;
  integrator: Integrator;
  /** How many times the state is looked at on the way, besides at the start. */
  samples: number;
}

export interface Norm {
  points: "nodes" | "oversampled" | "ends" | "gauss";
  weights: "quadrature" | "uniform";
  scale: "mean" | "integral" | "relative";
}

export interface CommonSetup {
  gravity: number;
  constants: Record<string, Expr>;
  sampling: Sampling;
  time: Time;
  norm: Norm;
  identities: boolean;
}

/** The schemas of an object's keys, to be spread into a solver's own. */
export type Shape<T> = { [Key in keyof T]-?: z.ZodType<T[Key]> };

const INTEGRATOR = choice(Object.keys(INTEGRATORS) as Integrator[]);
const SAMPLING = choice(["inside", "nodal"]).default("inside");
const NORM = object({
  points: choice(["nodes", "oversampled", "ends", "gauss"]).default("nodes"),
  weights: choice(["quadrature", "uniform"]).default("quadrature"),
  scale: choice(["mean", "integral", "relative"]).default("mean"),
}).prefault({});

function timeKey(keys: Keys, usual: Pick<Time, "cfl" | "integrator">): z.ZodType<Time> {
  return object({
    end: keys.number({ min: 0 }),
    step: keys.field(["dx"]).optional(),
    cfl: keys.positive().optional(),
    integrator: INTEGRATOR.default(usual.integrator),
    samples: keys.integer(1, 10_000).default(32),
  }).transform(reporting((time) => {
    if (time.step && time.cfl) throw new InputError("give step or cfl, not both", ["cfl"]);
    return { ...time, cfl: time.cfl ?? usual.cfl, defaultCfl: usual.cfl };
  }));
}

/**
 * Where the experiment gives no CFL number, lowers the solver's usual one to `stable`. The spectrum of
 * an element of degree N grows like N^2, but the papers' steps shrink only like N.
 */
export function withStableCfl<Setup extends CommonSetup>(
  setup: Setup,
  { raw: { time } }: Keys,
  stable: number,
): Setup {
  const defaultCfl = Math.min(setup.time.defaultCfl, stable);
  const cfl = isRecord(time) && time.cfl !== undefined ? setup.time.cfl : defaultCfl;
  return { ...setup, time: { ...setup.time, cfl, defaultCfl } };
}

export function commonKeys(
  keys: Keys,
  usual: Pick<Time, "cfl" | "integrator">,
): Shape<CommonSetup> {
  return {
    gravity: keys.positive().default(DEFAULT_GRAVITY),
    constants: keys.constants(),
    sampling: SAMPLING,
    time: timeKey(keys, usual),
    norm: NORM,
    identities: SWITCH,
  };
}
