/** The states that `initial` and `exact` can name. */

import type { NamedState } from "../keys/planar_setup.ts";
import { BOWLS } from "./bowl.ts";
import { carrierGreenspan } from "./carrier_greenspan.ts";
import { DAM_BREAKS } from "./dam_break.ts";
import { okada } from "./earthquake.ts";
import { hydraulicJump } from "./hydraulic_jump.ts";
import { lake } from "./lake.ts";
import { macdonald } from "./macdonald.ts";
import { riemann, slopeDam, step } from "./riemann.ts";
import { simpleWave, vortex } from "./smooth.ts";
import { STEADY_STATES } from "./steady.ts";
import { synolakis } from "./synolakis.ts";

export const NAMED_STATES: Readonly<Record<string, NamedState>> = {
  lake,
  ...DAM_BREAKS,
  riemann,
  step,
  "slope-dam": slopeDam,
  ...BOWLS,
  "carrier-greenspan": carrierGreenspan,
  synolakis,
  "simple-wave": simpleWave,
  vortex,
  okada,
  ...STEADY_STATES,
  "hydraulic-jump": hydraulicJump,
  macdonald,
};
