/** The states that `initial` and `exact` can name. */

import type { NamedState } from "../flow_key.ts";
import { DAM_BREAKS } from "./dam_break.ts";
import { STEADY_STATES } from "./steady.ts";

export const NAMED_STATES: Readonly<Record<string, NamedState>> = {
  ...DAM_BREAKS,
  ...STEADY_STATES,
};
