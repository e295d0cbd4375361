/** The `setup` of the solver `swmhd`. */

import type { z } from "zod";
import { InputError } from "../../support/errors.ts";
import { choice, object, reporting } from "../../support/schema.ts";
import { refuseStated } from "../common/keys/boundary.ts";
import type { Keys } from "../common/keys/keys.ts";
import { boxKey, type BoxSetup } from "../common/keys/mesh.ts";
import { planarKeys } from "../common/keys/planar.ts";
import type { PlanarSetup } from "../common/keys/planar_setup.ts";
import { VELOCITIES } from "./equations.ts";
import { riemannState } from "./riemann.ts";
import { type Weno, WENOS } from "./weno.ts";

/** Forms that are known to be wrong, for controls and as evidence. */
const VARIANTS = [
  "none",
  /** Without g ({hb} - {h} {b}) in (3.6). */
  "no-bottom-product",
  /** The dissipation acts on entropy variables that lack b. */
  "no-bottom-in-dissipation",
  /** Without the Janhunen term of (2.4). */
  "no-janhunen",
  /** S R in (3.15), as printed. */
  "switch-outside",
  /** w = R V, as printed before (3.15). */
  "untransposed",
  /** The switch S as printed, which takes the sign of a jump even where that is round-off. */
  "unguarded-switch",
  /** The speed in (3.17) without B1. */
  "gravity-speed",
] as const;

/** How far the widest stencil reaches beyond a face, and so the ghost points at each end of a line. */
export const REACH = 3;

export interface Setup extends PlanarSetup {
  mesh: BoxSetup;
  /** Whether the back end computes in single precision. It is no key. */
  single?: boolean;
  flux: "es" | "ec" | "lax-friedrichs";
  /** 2p of (3.8). */
  order: number;
  weno: Weno;
  limiter: "none" | "every-stage" | "last-stage";
  /** In the plane, how much of a point's depth the every-stage limiter lets each direction take. */
  budget: "per-direction" | "shared";
  variant: (typeof VARIANTS)[number];
}

/** Refuses what the scheme cannot honour, and chooses the budget that suits the step. */
function requireConsistent(given: Omit<Setup, "budget"> & Partial<Setup>): Setup {
  const { mesh, norm, limiter, time, budget } = given;
  const refuse = (key: string, message: string): never => {
    throw new InputError(message, key.split("."));
  };
  if (mesh.map) refuse("mesh.map", "finite differences need a uniform grid; leave the map out");
  if (mesh.cells.some((count) => count < REACH)) {
    refuse("mesh.cells", `the stencils reach over ${REACH} cells; give at least as many`);
  }
  if (norm.points !== "nodes") refuse("norm.points", "a grid has no other points; use nodes");
  if (limiter !== "none" && time.integrator !== "ssprk3") {
    refuse("time.integrator", "the limiters rest on the stages of (3.16); use ssprk3");
  }
  return { ...given, budget: budget ?? (time.step ? "per-direction" : "shared") };
}

export function schema(keys: Keys): z.ZodType<Setup> {
  return object({
    ...planarKeys(keys, VELOCITIES, { cfl: 0.5, integrator: "ssprk3" }, { riemann: riemannState }),
    mesh: boxKey(keys),
    flux: choice(["es", "ec", "lax-friedrichs"]).default("es"),
    order: keys.number().refine((order) => [2, 4, 6].includes(order), "choose from 2, 4, 6")
      .default(6),
    weno: choice(WENOS).default("z"),
    limiter: choice(["none", "every-stage", "last-stage"]).default("none"),
    budget: choice(["per-direction", "shared"]).optional(),
    variant: choice(VARIANTS).default("none"),
  }).transform(reporting(requireConsistent)).transform(reporting(refuseStated));
}
