/** A chart that is played through time. */

import type { Curve } from "../../support/curves.ts";
import type { ChartSpec } from "./spec.ts";

export interface PlayedSpec extends ChartSpec {
  /** The points of the first so many curves at each time. The others stand still. */
  frames?: { time: string; curves: Curve[] }[];
}
