/** The keys `coriolis` and `friction`. */

import { z } from "zod";
import { ZERO } from "../../../formula/mod.ts";
import { object } from "../../../support/schema.ts";
import type { Forces } from "../physics/shallow_water.ts";
import type { Keys } from "./keys.ts";
import { SPACE_VARIABLES } from "./planar_setup.ts";
import type { Shape } from "./setup.ts";

export function forcesKeys(keys: Keys): Shape<Forces> {
  const coefficient = keys.number({ min: 0 });
  return {
    coriolis: keys.field([...SPACE_VARIABLES, "t"]).default(ZERO),
    friction: z.union([object({ linear: coefficient }), object({ manning: coefficient })])
      .optional(),
  };
}
