/** The `setup` of the solver `sphere`. */

import type { z } from "zod";
import { type Expr, f, isZero, variable } from "../../formula/mod.ts";
import { InputError } from "../../support/errors.ts";
import { choice, object, reporting, SWITCH } from "../../support/schema.ts";
import { bottomKey } from "../common/keys/bottom.ts";
import { flowsKeys } from "../common/keys/flow.ts";
import { frictionKey } from "../common/keys/forces.ts";
import type { Keys } from "../common/keys/keys.ts";
import { commonKeys, type CommonSetup, withStableCfl } from "../common/keys/setup.ts";
import type { Forces } from "../common/physics/shallow_water.ts";
import { type Flow, flowKey, type Planet } from "./flow_key.ts";

const PLACE = ["lon", "lat", "X", "Y", "Z"];
export const VARIABLES = [...PLACE, "t", "b"];

/** The Earth of Williamson et al. (1992), as in Section 5.2: metres, and radians per second. */
const RADIUS = 6.37122e6, ROTATION = 7.292e-5;

/** Forms that are known to be wrong, for controls and as evidence. */
const VARIANTS = [
  "none",
  /** Without the edge term of the vorticity (59). */
  "no-vorticity-jump",
  /** The force -g grad b of Section 5.3 alone, which does not see a jump of b at an edge. */
  "no-bottom-jump",
  /** The line elements of (35) as printed: |g_1| on xi = +-1, and |g_2| on eta = +-1. */
  "swapped-line-elements",
  /** The tangent (37) as printed, along a contravariant base vector. */
  "contravariant-tangent",
  /** The curl (44) as printed, in the contravariant base vectors. */
  "contravariant-curl",
  /** A stream function's exact curl at the nodes, in place of its discrete curl. */
  "exact-curl",
  /** alpha of (60) with the other sign. */
  "negative-alpha",
] as const;

export interface Setup extends CommonSetup, Planet, Omit<Forces, "rain"> {
  mesh: { cells: number; radius: number };
  degree: number;
  flux: "es" | "ec";
  /** Of the mass flux (58). */
  beta: number;
  initial?: Flow;
  exact?: Flow | "initial";
  manufactured: boolean;
  /** The zonal wavenumber whose phase is followed. */
  wavenumber?: number;
  /** A time at which the flow is kept, besides the end. */
  snapshot?: number;
  variant: (typeof VARIANTS)[number];
}

function requireConsistent(setup: Setup): Setup {
  const { linear, friction, snapshot, time } = setup;
  const refuse = (key: string, message: string): never => {
    throw new InputError(message, [key]);
  };
  if (!setup.initial && typeof setup.exact !== "function") {
    refuse("initial", "missing; give the initial state, or an exact solution");
  }
  if (setup.manufactured && !setup.exact) {
    refuse("manufactured", "this needs an exact solution; add the key exact");
  }
  if (linear && !isZero(setup.bottom)) {
    refuse("bottom", "the linear equations have a flat bottom; leave out bottom or linear");
  }
  if (linear && friction && friction.law !== "linear") {
    refuse("friction", "the linear equations take linear friction only; give { linear: RATE }");
  }
  if (setup.wavenumber && time.end === 0) {
    refuse("wavenumber", "a wave's speed needs the run to take steps; give a time.end above 0");
  }
  if (snapshot !== undefined) {
    const sample = snapshot / time.end * time.samples;
    if (!(sample <= time.samples && Math.abs(sample - Math.round(sample)) < 1e-9)) {
      refuse(
        "snapshot",
        `the state is looked at every ${time.end / time.samples} up to ${time.end}; ` +
          "give one of those times, or change time.samples",
      );
    }
  }
  return setup;
}

/**
 * The spectral radius times the unit step is about 0.4 (N + 1), and ssprk3 is stable up to sqrt(3) on
 * the imaginary axis.
 */
function stableCfl({ degree }: Setup): number {
  return 4 / (degree + 1);
}

export function schema(keys: Keys): z.ZodType<Setup> {
  const coriolis: Expr = f`${2 * ROTATION} * ${variable("Z")}`;
  return object({
    ...commonKeys(keys, { cfl: 0.8, integrator: "ssprk3" }),
    mesh: object({ cells: keys.integer(1), radius: keys.positive().default(RADIUS) }),
    degree: keys.integer(1, 18).default(3),
    flux: choice(["es", "ec"]).default("es"),
    beta: keys.number({ min: 0 }).default(0),
    linear: object({ depth: keys.positive() }).optional(),
    coriolis: keys.field([...PLACE, "t"]).default(coriolis),
    friction: frictionKey(keys, PLACE),
    bottom: bottomKey(keys, PLACE),
    ...flowsKeys(flowKey(keys, VARIABLES)),
    manufactured: SWITCH,
    wavenumber: keys.integer(1).optional(),
    snapshot: keys.positive().optional(),
    variant: choice(VARIANTS).default("none"),
  }).transform(reporting(requireConsistent))
    .transform((setup) => withStableCfl(setup, keys, stableCfl(setup)));
}
