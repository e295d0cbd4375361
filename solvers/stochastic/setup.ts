/** The `setup` of the solver `stochastic`. */

import { z } from "zod";
import { evaluate, type Expr, variablesOf } from "../../formula/mod.ts";
import { InputError } from "../../support/errors.ts";
import { choice, isRecord, object, reporting } from "../../support/schema.ts";
import { count } from "../../support/words.ts";
import { bottomKey } from "../common/keys/bottom.ts";
import { flowKey, flowsKeys } from "../common/keys/flow.ts";
import { refuseStated } from "../common/keys/boundary.ts";
import type { Keys } from "../common/keys/keys.ts";
import { boxKey, type BoxSetup } from "../common/keys/mesh.ts";
import { planarKeys } from "../common/keys/planar.ts";
import type { PlanarSetup } from "../common/keys/planar_setup.ts";
import { type PlanarProblem, widthsOf } from "../common/physics/planar.ts";
import { RANDOM_NAMES, type RandomVariable } from "./chaos.ts";

export const VARIABLES = ["x", "X", "t", "b", ...RANDOM_NAMES] as const;

/** A kernel spells out every triple product, and their number grows like the cube of the modes. */
const MOST_MODES = 32, MOST_MODES_EACH = 16;
const MOST_COPIES = 256;

/** Forms that are known to be wrong, for controls and as evidence. */
const VARIANTS = [
  "none",
  /** (3.4) as printed, without the x-derivative in its last volume term. */
  "no-derivative",
  /** (3.4) without its term in h_t. */
  "no-depth-rate",
] as const;

export interface Setup extends PlanarSetup {
  mesh: BoxSetup;
  degree: number;
  random: RandomVariable[];
  /** Solve a deterministic problem at this many Gauss nodes of each random variable instead. */
  collocation?: number;
  projection: "lobatto" | "l2";
  quadrature: "exact" | "reduced";
  flux: "es" | "ec" | "lax-friedrichs";
  /** Of (3.11) and (3.28). By default both are the local wave speed. */
  alpha1?: number;
  alpha2?: number;
  /** Remark 4, Remark 5, or neither. */
  hyperbolicity: "scaling" | "step" | "none";
  limiter?: { tolerance: number; theta: number };
  /** Epsilon of (4.2). */
  desingularise: number;
  /** The probabilities at the edges of the band that is drawn. */
  quantiles: [number, number];
  variant: (typeof VARIANTS)[number];
}

function randomKey(keys: Keys): z.ZodType<RandomVariable[]> {
  const exponent = keys.number({ above: -1, max: 100 });
  const variable = object({
    jacobi: z.tuple([exponent, exponent], "give the two exponents as [a, b]").default([0, 0]),
    modes: keys.integer(1, MOST_MODES_EACH).default(4),
  });
  return z.array(variable)
    .max(RANDOM_NAMES.length, `give at most ${RANDOM_NAMES.length} random variables`)
    .prefault([{}]);
}

/** Refuses what the scheme cannot honour, and evaluates `desingularise` for the mesh. */
function requireConsistent(
  given: Omit<Setup, "desingularise"> & { desingularise?: Expr },
  { raw }: Keys,
): Setup {
  const { mesh, random, collocation, flux } = given;
  if (mesh.domain.length > 1) {
    throw new InputError("this scheme is one-dimensional; give one interval", ["mesh", "domain"]);
  }
  if (mesh.map) throw new InputError("the cells must be equal; leave map out", ["mesh", "map"]);
  const K = random.reduce((product, { modes }) => product * (collocation ?? modes), 1);
  if (collocation ? K > MOST_COPIES : K > MOST_MODES) {
    const [key, what] = collocation
      ? ["collocation", `${K} nodes in all are over the limit of ${MOST_COPIES}`]
      : ["random", `${K} modes in all are over the limit of ${MOST_MODES}`];
    throw new InputError(`${what}; take fewer in each variable`, [key]);
  }
  for (const key of ["alpha1", "alpha2"] as const) {
    if (flux !== "ec" || given[key] === undefined) continue;
    throw new InputError(`the flux ec has no dissipation; leave ${key} out, or use es`, [key]);
  }
  const uncertain = RANDOM_NAMES.some((name) => variablesOf(given.bottom).has(name));
  for (const key of ["initial", "exact"]) {
    if (!(uncertain && isRecord(raw[key]) && "state" in raw[key])) continue;
    throw new InputError("a named state needs a bottom that is not random; give formulas", [key]);
  }
  const [dx] = widthsOf(mesh);
  const epsilon = given.desingularise ? evaluate(given.desingularise, { dx }) : 0;
  if (!(epsilon >= 0 && epsilon < Infinity)) {
    throw new InputError(`found ${epsilon}; give a finite depth, 0 or more`, ["desingularise"]);
  }
  return { ...given, desingularise: epsilon };
}

export function schema(keys: Keys): z.ZodType<Setup> {
  const probability = keys.number({ min: 0, max: 1 });
  return object({
    ...planarKeys(keys, ["u"], { cfl: 0.05, integrator: "ssprk3" }),
    mesh: boxKey(keys),
    // A bottom from a file cannot be random.
    bottom: bottomKey(keys, ["x", "X", ...isRecord(keys.raw.bottom) ? [] : RANDOM_NAMES]),
    ...flowsKeys(flowKey(keys, VARIABLES, ["u"])),
    degree: keys.integer(1, 5).default(2),
    random: randomKey(keys),
    collocation: keys.integer(1, 32).optional(),
    projection: choice(["lobatto", "l2"]).default("lobatto"),
    quadrature: choice(["exact", "reduced"]).default("exact"),
    flux: choice(["es", "ec", "lax-friedrichs"]).default("es"),
    alpha1: keys.number({ min: 0 }).optional(),
    alpha2: keys.number({ min: 0 }).optional(),
    hyperbolicity: choice(["scaling", "step", "none"]).default("scaling"),
    limiter: object({
      tolerance: keys.number({ min: 0 }).default(0.02),
      theta: keys.number({ min: 0, max: 1 }).default(0.5),
    }).optional(),
    desingularise: keys.field(["dx"]).optional(),
    quantiles: z.tuple([probability, probability], "give two probabilities as [low, high]")
      .refine(([low, high]) => low < high, "give the lower probability first")
      .default([0.05, 0.95]),
    variant: choice(VARIANTS).default("none"),
  }).transform(reporting((given) => requireConsistent(refuseStated(given), keys)));
}

/** Throws InputError if a formula names a random variable that `random` does not list. */
export function requireListedVariables(setup: Setup, { initial, exact = [] }: PlanarProblem): void {
  const listed = setup.random.length;
  const formulas = {
    bottom: [setup.bottom],
    exact: setup.exact === "initial" ? [] : exact,
    initial,
  };
  for (const [key, exprs] of Object.entries(formulas)) {
    const stray = RANDOM_NAMES.slice(listed).find((name) => variablesOf(...exprs).has(name));
    if (!stray) continue;
    throw new InputError(
      `this depends on ${stray}, but random lists ${count(listed, "variable")}; add one there`,
      [key],
    );
  }
}
