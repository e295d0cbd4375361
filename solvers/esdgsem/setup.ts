/** The `setup` of the solver `esdgsem`. */

import type { z } from "zod";
import { choice, object } from "../../support/schema.ts";
import { type Forces, forcesKeys } from "../common/forces_key.ts";
import type { Keys } from "../common/keys.ts";
import { planarKeys, type PlanarSetup } from "../common/planar.ts";
import { VELOCITIES } from "../common/shallow_water.ts";

/** Forms that are known to be wrong, for controls and as evidence. */
const VARIANTS = [
  "none",
  /** Without the interface term (g/2) {h} [b] of (5.82). */
  "no-bottom-jump",
  /** The source (3.79), with the node's own metric terms in place of their mean. */
  "nodal-source",
  /** The dissipation of (5.100) as printed, weighted by signed metric terms. */
  "unrotated-dissipation",
] as const;

export interface Setup extends PlanarSetup, Forces {
  degree: number;
  volume: "split" | "standard";
  flux: "es" | "ec" | "lax-friedrichs";
  variant: (typeof VARIANTS)[number];
}

export function schema(keys: Keys): z.ZodType<Setup> {
  return object({
    ...planarKeys(keys, VELOCITIES, { cfl: 0.25, integrator: "ssprk3" }),
    ...forcesKeys(keys),
    degree: keys.integer(1, 18).default(3),
    volume: choice(["split", "standard"]).default("split"),
    flux: choice(["es", "ec", "lax-friedrichs"]).default("es"),
    variant: choice(VARIANTS).default("none"),
  });
}
