/** Solutions in two dimensions, as coloured maps. */

import { Buffer } from "node:buffer";
import { interpolateRdBu, interpolateViridis, interpolateYlGnBu } from "d3-scale-chromatic";
import { encode } from "fast-png";
import { finiteRange } from "../../../support/curves.ts";
import { listOf } from "../../../support/lists.ts";
import { Canvas, type Geography } from "../../common/canvas.ts";
import type { MeasuredRun } from "../../common/measurement.ts";
import type { Plot } from "../../common/plot.ts";
import type { Interval, MapFigure } from "../../formats/figure.ts";
import { fieldOf, labelLess, noteOf, offsetOf, titleOf } from "./field.ts";

/** Odd, so that the middle of a diverging scale is one colour. */
const LEVELS = 49;

/** A field of noise does not compress, and is drawn again on fewer pixels. */
const PIXELS = [120_000, 30_000, 12_000], MOST_BYTES = 16_000;

/** A field is signed if it reaches this share of its size on the other side of zero. */
const SIGNED = 0.05;

/** Each can be read with any kind of colour blindness. */
const SCALES = {
  sequential: interpolateViridis,
  diverging: (t: number): string => interpolateRdBu(1 - t),
  bathymetry: (t: number): string => interpolateYlGnBu(1 - t),
};
type Scale = keyof typeof SCALES;

function paletteOf(scale: Scale): number[][] {
  return listOf(LEVELS, (i) => {
    const colour = SCALES[scale](i / (LEVELS - 1));
    return colour.startsWith("#")
      ? [...Buffer.from(colour.slice(1), "hex")]
      : colour.match(/\d+/g)!.map(Number);
  });
}

function barOf([low, high]: Interval, given?: Interval, seabed = false): [Scale, Interval] {
  const [from, to] = given ?? [low, high], size = Math.max(-from, to);
  if (seabed) return ["bathymetry", [from, to > from ? to : from + 1]];
  if (given) return [from === -to ? "diverging" : "sequential", given];
  if (!(high > low)) {
    const value = Number.isFinite(low) ? low : 0, margin = Math.abs(value) / 10 || 1;
    return [value === 0 ? "diverging" : "sequential", [value - margin, value + margin]];
  }
  return Math.min(-low, high) > SIGNED * size
    ? ["diverging", [-size, size]]
    : ["sequential", [low, high]];
}

/** One colour scale, for one image or for all the frames of a film. */
export class Colouring {
  private readonly range: Interval;
  private readonly palette: number[][];

  /** `extremes` are those of the formula less `offset`. */
  constructor(
    private readonly plot: Plot,
    private readonly text: string,
    geography: Geography,
    private readonly extremes: Interval,
    private readonly offset: number,
  ) {
    const [scale, range] = barOf(extremes, plot.range, text === "b" && geography === "degrees");
    this.range = range;
    this.palette = paletteOf(scale);
  }

  /** What a figure says of the values and their colours. */
  get legend(): Pick<MapFigure, "kind" | "title" | "bar" | "extremes"> {
    const { plot, text, range, extremes } = this;
    const colours = this.palette.filter((_, i) => i % 4 === 0).map((rgb) =>
      `#${Buffer.from(rgb).toString("hex")}`
    );
    return {
      kind: "map",
      title: titleOf(plot, [text]),
      bar: { label: labelLess(text, this.offset), range, colours },
      extremes: extremes[0] <= extremes[1] ? extremes : null,
    };
  }

  /** In base 64. `shift` is added to every pixel. */
  png(pixels: Float64Array | Float32Array, width: number, shift = 0): string {
    const data = new Uint8Array(pixels.length), { range: [from, to], palette } = this;
    const low = from - shift, perUnit = LEVELS / (to - from);
    for (let p = 0; p < data.length; p++) {
      if (!Number.isFinite(pixels[p])) continue;
      data[p] = 1 + Math.max(0, Math.min(LEVELS - 1, Math.floor((pixels[p] - low) * perUnit)));
    }
    const png = encode({
      width,
      height: data.length / width,
      data,
      channels: 1,
      palette: [[0, 0, 0, 0], ...palette.map((rgb) => [...rgb, 255])],
    });
    return Buffer.from(png).toString("base64");
  }
}

function draw(canvas: Canvas, plot: Plot, text: string, run: MeasuredRun): MapFigure {
  const { x, y, width, height, geography } = canvas, { values } = fieldOf(text, run);
  const offset = plot.range ? 0 : offsetOf(finiteRange(values));
  const shifted = values.map((value) => value - offset), pixels = canvas.paint(shifted);
  const colouring = new Colouring(plot, text, geography, canvas.extremes(shifted, pixels), offset);
  const png = colouring.png(pixels, width);
  return {
    ...colouring.legend,
    note: noteOf(run),
    x,
    y,
    width,
    height,
    png,
    edges: canvas.edges(),
  };
}

/** One map for each of a plot's formulas. */
export function mapsOf(plot: Plot, run: MeasuredRun): MapFigure[] {
  const canvases: Canvas[] = [];
  return plot.of.map((text) => {
    for (let i = 0;; i++) {
      canvases[i] ??= new Canvas(run.solution, PIXELS[i], plot.window);
      const map = draw(canvases[i], plot, text, run);
      if (map.png.length * 3 / 4 <= MOST_BYTES || i === PIXELS.length - 1) return map;
    }
  });
}
