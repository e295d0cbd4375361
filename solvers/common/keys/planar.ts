/** The keys that the solvers on a line or in the plane share. */

import { SWITCH } from "../../../support/schema.ts";
import { bottomKey } from "./bottom.ts";
import { boundaryKey } from "./boundary.ts";
import { flowKey, flowsKeys } from "./flow.ts";
import type { Keys } from "./keys.ts";
import { meshKey } from "./mesh.ts";
import {
  type NamedState,
  PLANAR_VARIABLES,
  type PlanarSetup,
  SPACE_VARIABLES,
} from "./planar_setup.ts";
import { commonKeys, type Shape, type Time } from "./setup.ts";

export function planarKeys(
  keys: Keys,
  velocities: readonly string[],
  usual: Pick<Time, "cfl" | "integrator">,
  states: Readonly<Record<string, NamedState>> = {},
): Shape<PlanarSetup> {
  return {
    ...commonKeys(keys, usual),
    mesh: meshKey(keys),
    boundary: boundaryKey(keys, PLANAR_VARIABLES),
    bottom: bottomKey(keys, SPACE_VARIABLES),
    ...flowsKeys(flowKey(keys, PLANAR_VARIABLES, velocities, states)),
    manufactured: SWITCH,
  };
}
