/** The figures that results.json holds. */

import { z } from "zod";

export const Interval = z.tuple([z.number(), z.number()]);
export type Interval = z.infer<typeof Interval>;

const numbers = z.array(z.number());

const CAPTION = {
  title: z.string(),
  /** Which runs it shows, and when. */
  note: z.string().optional(),
};

const Points = z.object({
  x: numbers,
  /** Null is a gap. */
  y: z.array(z.number().nullable()),
});

export const ChartFigure = z.object({
  kind: z.literal("chart"),
  ...CAPTION,
  x: z.string(),
  y: z.string(),
  range: Interval.optional(),
  curves: z.array(z.object({
    label: z.string(),
    ...Points.shape,
    /** For a curve that the scheme did not compute. */
    role: z.enum(["exact", "given"]).optional(),
  })),
  band: z.object({ label: z.string(), x: numbers, low: numbers, high: numbers }).optional(),
  /** The first so many of `curves` at several times. The last frame is the figure itself. */
  frames: z.array(z.object({ t: z.number(), curves: z.array(Points) })).optional(),
});
export type ChartFigure = z.infer<typeof ChartFigure>;

const Axis = z.object({ label: z.string(), range: Interval });
export type Axis = z.infer<typeof Axis>;

export const MapFigure = z.object({
  kind: z.literal("map"),
  ...CAPTION,
  x: Axis,
  y: Axis,
  /** The colour bar, whose colours are evenly spaced over its range. */
  bar: Axis.extend({ colours: z.array(z.string().regex(/^#[0-9a-f]{6}$/)) }),
  /** The least and the greatest value in the window; null if there is none. */
  extremes: Interval.nullable(),
  width: z.number(),
  height: z.number(),
  /** Transparent outside the mesh and where there is no value. */
  png: z.base64(),
  /** The edges of a coarse mesh, as an SVG path in the image's pixels. */
  edges: z.string().regex(/^[ML\d. -]*$/).optional(),
  /** The image at several times, all on this bar; `extremes` are then over them all. The last is `png`. */
  frames: z.array(z.object({ t: z.number(), png: z.base64() })).optional(),
});
export type MapFigure = z.infer<typeof MapFigure>;

export const Figure = z.discriminatedUnion("kind", [ChartFigure, MapFigure]);
export type Figure = z.infer<typeof Figure>;
