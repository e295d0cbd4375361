/** What the keys of a problem on a line or in the plane parse to. */

import type { z } from "zod";
import type { Expr } from "../../../formula/mod.ts";
import type { BoundarySetup } from "./boundary.ts";
import type { Keys } from "./keys.ts";
import type { MeshSetup } from "./mesh.ts";
import type { CommonSetup } from "./setup.ts";

export const SPACE_VARIABLES = ["x", "y", "X", "Y"] as const;
export const PLANAR_VARIABLES = [...SPACE_VARIABLES, "t", "b"] as const;

export interface PlanarSetup extends CommonSetup, Flows<PlanarSetup> {
  mesh: MeshSetup;
  boundary: BoundarySetup;
  bottom: Expr;
  manufactured: boolean;
}

/** The conserved variables by name (h, hu, ...) as formulas in space and time; any other is 0. */
export type Conserved = Record<string, Expr>;

/** A flow may depend on the rest of the setup: its bottom, gravity, mesh or friction. */
export type Flow<Setup = PlanarSetup> = (setup: Setup) => Conserved;

/** A state that an experiment can name, as { state: NAME, ... }. */
export type NamedState = (keys: Keys, variables: readonly string[]) => z.ZodType<Flow>;

export interface Flows<Setup> {
  initial?: Flow<Setup>;
  exact?: Flow<Setup> | "initial";
}
