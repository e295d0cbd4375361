/** A share of an outside program's measurement. */

import { gauss } from "../../../numerics/quadrature.ts";
import type { Solution } from "../../../numerics/solution.ts";
import type { Measurement } from "../../common/measurement.ts";
import type { Metrics } from "../../common/norms.ts";

/** What one file gives. */
export interface Part
  extends
    Partial<Pick<Measurement, "series" | "entropy" | "solution" | "drift" | "outside" | "films">> {
  metrics: Metrics;
  resolution?: number;
  /** The run's length in steps at a CFL number of 1, as far as the file tells. */
  unitSteps?: number;
}

export const NOWHERE: Solution = {
  dimension: 1,
  lattice: { panels: 1, nx: 0, ny: 1 },
  rule: gauss(1),
  coordinates: {},
  weights: new Float64Array(),
  initial: {},
  final: {},
  state: [],
  scales: {},
  vectors: {},
};
