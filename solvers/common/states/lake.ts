/** Water at rest, with land wherever the bottom is above its level. */

import { z } from "zod";
import { f } from "../../../formula/mod.ts";
import { object } from "../../../support/schema.ts";
import type { Flow, NamedState } from "../keys/planar_setup.ts";

export const lake: NamedState = (keys) =>
  object({ state: z.literal("lake"), level: keys.number() })
    .transform(({ level }): Flow => ({ bottom: b }) => ({ h: f`max(0, ${level} - ${b})` }));
