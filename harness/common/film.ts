/** A formula at several times of a run. It is kept as pixels or as a thinned curve, never as states. */

import type { Curve } from "../../support/curves.ts";
import type { Axis, Interval } from "../formats/figure.ts";
import type { Geography } from "./canvas.ts";
import type { Plot } from "./plot.ts";

/** What a job is to record. */
export interface FilmOrder {
  formula: string;
  frames: number;
  window?: Plot["window"];
  /** The run's settings that the formula may name. */
  numbers: Record<string, number>;
}

export interface MapFrame {
  t: number;
  /** Less `offset`, so that a ripple on a great depth keeps its digits. NaN where there is none. */
  pixels: Float32Array;
  offset: number;
  extremes: Interval;
}

export interface LineFrame {
  t: number;
  curve: Curve;
  exact?: Curve;
}

/** A strip of elements has both kinds of frame, since only its end shows whether it stays a line. */
export interface Film {
  lines: LineFrame[];
  maps: MapFrame[];
  image?: { x: Axis; y: Axis; width: number; height: number; geography: Geography };
}

/** Under which a measurement holds it. */
export function filmName({ formula, frames, window }: Omit<FilmOrder, "numbers">): string {
  return JSON.stringify([formula, frames, window]);
}
