/** The `setup` of the solver `moments`. */

import { z } from "zod";
import { type Expr, isZero } from "../../formula/mod.ts";
import { InputError } from "../../support/errors.ts";
import { listOf } from "../../support/lists.ts";
import { choice, object, reporting, SWITCH } from "../../support/schema.ts";
import { lawKeys, lawOf, rainKey } from "../common/keys/forces.ts";
import type { Keys } from "../common/keys/keys.ts";
import { planarKeys } from "../common/keys/planar.ts";
import type { PlanarSetup } from "../common/keys/planar_setup.ts";
import { withStableCfl } from "../common/keys/setup.ts";
import type { Friction as BedFriction } from "../common/physics/shallow_water.ts";

/** The kernels grow with the cube of this number. */
export const MOST_MOMENTS = 12;

/** Forms that are known to be wrong, for controls and as evidence. */
const VARIANTS = [
  "none",
  /** A from B by (B.1) as printed, without the factors 2i + 1. */
  "printed-tensor",
  /** (36) as printed, for D+ as well as D-. */
  "printed-fluctuation",
  /** (21) as printed, which divides by 2i + 1 twice. */
  "printed-entropy-flux",
  /** (50) as printed, with 1 for the first entry of z. */
  "printed-hessian",
  /** Friction without the factors 2i + 1 of r and of (25). */
  "unweighted-friction",
] as const;

/** The Newtonian slip law (24); or the Newtonian Manning law (28), or another law in Manning's place. */
export type Friction =
  | { viscosity: number; slip_length: number }
  | { viscosity: number; density: number } & BedFriction;

export interface Setup extends PlanarSetup {
  model: "swme" | "swlme";
  moments: number;
  degree: number;
  flux: "es" | "ec" | "lax-friedrichs";
  speed: "eigenvalue" | "unsquared";
  shock_capturing: boolean;
  indicator: "hu" | "u";
  friction?: Friction;
  rain: Expr;
  probes?: number[];
  variant: (typeof VARIANTS)[number];
}

/** The mean velocity, then the moments. */
export function velocitiesOf(moments: number): string[] {
  return ["u", ...listOf(moments, (i) => `a${i + 1}`)];
}

/** Refuses a moment that this run does not have, which would otherwise be lost in silence. */
function requireCarried(setup: Setup, key: "initial" | "exact"): void {
  const flow = setup[key];
  const conserved = typeof flow === "function" ? flow(setup) : {};
  for (let i = MOST_MOMENTS; i > setup.moments; i--) {
    if (isZero(conserved[`ha${i}`] ?? 0)) continue;
    const remedy = `leave it out, or set moments to ${i} or more`;
    throw new InputError(`a run with moments: ${setup.moments} has no a${i}; ${remedy}`, [key]);
  }
}

function requireConsistent(setup: Setup): Setup {
  if (!("domain" in setup.mesh) || setup.mesh.domain.length > 1) {
    throw new InputError("the moment equations are solved on a line; give domain: [low, high]", [
      "mesh",
    ]);
  }
  requireCarried(setup, "initial");
  requireCarried(setup, "exact");
  return setup;
}

/**
 * The spectral radius times the unit step is about 0.6 (P + 1), and ck45 is stable up to 3.3 on the
 * imaginary axis. With the flux es the paper's CFL number still holds at P = 6.
 */
function stableCfl({ degree }: Setup): number {
  return degree > 6 ? 5 / (degree + 1) : Infinity;
}

export function schema(keys: Keys): z.ZodType<Setup> {
  const coefficient = keys.number({ min: 0 });
  return object({
    ...planarKeys(keys, velocitiesOf(MOST_MOMENTS), { cfl: 0.9, integrator: "ck45" }),
    model: choice(["swme", "swlme"]).default("swme"),
    moments: keys.integer(0, MOST_MOMENTS).default(2),
    degree: keys.integer(1, 18).default(3),
    flux: choice(["es", "ec", "lax-friedrichs"]).default("es"),
    speed: choice(["eigenvalue", "unsquared"]).default("eigenvalue"),
    shock_capturing: SWITCH,
    indicator: choice(["hu", "u"]).default("hu"),
    friction: z.union([
      object({ viscosity: coefficient, slip_length: keys.positive() }),
      object({ viscosity: coefficient, ...lawKeys(keys), density: keys.positive().default(1) })
        .transform(
          reporting(({ viscosity, density, ...laws }) => ({ viscosity, density, ...lawOf(laws) })),
        ),
    ]).optional(),
    rain: rainKey(keys),
    probes: z.array(keys.number()).max(16, "give at most 16 positions").optional(),
    variant: choice(VARIANTS).default("none"),
  }).transform(reporting(requireConsistent))
    .transform((setup) => withStableCfl(setup, keys, stableCfl(setup)));
}
