/** The `setup` of the solver `global-flux`. */

import type { z } from "zod";
import { type Expr, ZERO } from "../../formula/mod.ts";
import { InputError } from "../../support/errors.ts";
import { choice, object, reporting, SWITCH } from "../../support/schema.ts";
import { forcesKeys } from "../common/keys/forces.ts";
import type { Keys } from "../common/keys/keys.ts";
import { type BoxSetup, meshKey, type MeshSetup } from "../common/keys/mesh.ts";
import { planarKeys } from "../common/keys/planar.ts";
import { type PlanarSetup, SPACE_VARIABLES } from "../common/keys/planar_setup.ts";
import { type Shape, withStableCfl } from "../common/keys/setup.ts";
import { type Forces, VELOCITIES } from "../common/physics/shallow_water.ts";
import { BOTTOM_SOURCES, type BottomSource } from "../common/states/nodal_source.ts";

/** Forms that are known to be wrong, for controls and as evidence. */
const VARIANTS = [
  "none",
  /** The source with the sign that (38) implies. */
  "printed-source-sign",
  /** The entropy flux (64) as printed, without the entropy that the dissipation carries. */
  "printed-entropy-flux",
  /** The correction built on the entropy (8), which leaves out the bottom. */
  "partial-entropy",
] as const;

/** How the source is discretised. */
export interface Scheme {
  quadrature: "global-flux" | "plain";
  bottom_source: BottomSource;
}

/** A scheme that runs for some time before t = 0, and what is then added to the depth. */
export interface Settling extends Scheme {
  time: number;
  perturbation: Expr;
}

export interface Setup extends PlanarSetup, Forces, Scheme {
  mesh: BoxSetup;
  degree: number;
  flux: "lax-friedrichs" | "es" | "ec";
  correction: "none" | "analytic" | "global-flux";
  dissipative: boolean;
  /** epsilon of Remark 7. */
  correction_floor: number;
  settle?: Settling;
  mound?: { above: number };
  variant: (typeof VARIANTS)[number];
}

const SCHEME_KEYS: Shape<Scheme> = {
  quadrature: choice(["global-flux", "plain"]).default("global-flux"),
  bottom_source: choice(BOTTOM_SOURCES).default("balanced"),
};

function requireCartesian(mesh: MeshSetup): BoxSetup {
  if ("domain" in mesh && !mesh.map) return mesh;
  throw new InputError(
    "global flux quadrature works along the lines of a Cartesian mesh; give domain and cells alone",
    ["domain" in mesh ? "map" : "file"],
  );
}

function requireConsistent(setup: Setup): Setup {
  const ofCorrection = setup.dissipative
    ? "dissipative"
    : setup.variant.includes("entropy") && "variant";
  if (ofCorrection && setup.correction === "none") {
    throw new InputError(
      "this changes the entropy correction, which is off; set correction to analytic or global-flux",
      [ofCorrection],
    );
  }
  return setup;
}

/** The spectral radius times the unit step is about (p + 1) / 2, and rk4 is stable up to 2.7. */
function stableCfl({ degree }: Setup): number {
  return 5 / (degree + 1);
}

export function schema(keys: Keys): z.ZodType<Setup> {
  return object({
    ...planarKeys(keys, VELOCITIES, { cfl: 0.5, integrator: "rk4" }),
    ...forcesKeys(keys),
    ...SCHEME_KEYS,
    mesh: meshKey(keys).transform(reporting(requireCartesian)),
    degree: keys.integer(1, 12).default(2),
    flux: choice(["lax-friedrichs", "es", "ec"]).default("lax-friedrichs"),
    correction: choice(["none", "analytic", "global-flux"]).default("none"),
    dissipative: SWITCH,
    correction_floor: keys.positive().default(1e-8),
    settle: object({
      ...SCHEME_KEYS,
      time: keys.positive(),
      perturbation: keys.field(SPACE_VARIABLES).default(ZERO),
    }).optional(),
    mound: object({ above: keys.number() }).optional(),
    variant: choice(VARIANTS).default("none"),
  }).transform(reporting(requireConsistent))
    .transform((setup) => withStableCfl(setup, keys, stableCfl(setup)));
}
