/** The states that `initial` and `exact` can name. */

import type { NamedState } from "../keys/planar_setup.ts";
import { thacker } from "./bowl.ts";
import { DAM_BREAKS } from "./dam_break.ts";
import { okada } from "./earthquake.ts";
import { STEADY_STATES } from "./steady.ts";

export const NAMED_STATES: Readonly<Record<string, NamedState>> = {
  ...DAM_BREAKS,
  thacker,
  okada,
  ...STEADY_STATES,
};
