/** A chart as a page hands it to its island. */

import type { Curve } from "../../support/curves.ts";

export interface Scale {
  label: string;
  log?: boolean;
  range?: [number, number];
  /** The only places to mark, such as the levels of a sweep. */
  ticks?: number[];
  /** What to call places in place of their numbers, as commits are. */
  names?: Record<number, string>;
}

export interface Line extends Curve {
  label: string;
  /** Besides what was computed: the exact solution, other given data, a slope or a floor. */
  role?: "exact" | "given" | "slope" | "floor";
}

export interface ChartSpec {
  title: string;
  note?: string;
  x: Scale;
  y: Scale;
  curves: Line[];
  /** Whether each point is a measurement of its own, to be marked. */
  marks?: boolean;
  band?: { label: string; x: number[]; low: number[]; high: number[] };
}
