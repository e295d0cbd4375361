/** Solutions in two dimensions, as coloured maps. */

import { Buffer } from "node:buffer";
import { interpolateRdBu, interpolateViridis, interpolateYlGnBu } from "d3-scale-chromatic";
import { encode } from "fast-png";
import { largestMagnitude } from "../../../numerics/quadrature.ts";
import type { Solution } from "../../../numerics/solution.ts";
import { finiteRange } from "../../../support/curves.ts";
import { listOf } from "../../../support/lists.ts";
import type { MeasuredRun } from "../../common/measurement.ts";
import type { Plot } from "../../common/plot.ts";
import type { Interval, MapFigure } from "../../formats/figure.ts";
import { Canvas, type Geography } from "./canvas.ts";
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

/** A mesh cut from bathymetry is unstructured, and its x and y are one multiple of its X and Y. */
function geographyOf({ coordinates: { x, y, X, Y, lon }, lattice }: Solution): Geography {
  if (lon && !x) return "sphere";
  if (!X || !Y || lattice.nx * lattice.ny > 1) return "plane";
  const perDegree = largestMagnitude(x) / largestMagnitude(X), tolerance = 1e-9 * perDegree;
  const projected = x.every((_, i) =>
    Math.abs(Y[i]) <= 90 && Math.hypot(x[i] - perDegree * X[i], y[i] - perDegree * Y[i]) < tolerance
  );
  return projected && perDegree > 100 ? "degrees" : "plane";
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

function draw(canvas: Canvas, plot: Plot, text: string, run: MeasuredRun): MapFigure {
  const { x, y, width, height } = canvas, { values } = fieldOf(text, run);
  const offset = plot.range ? 0 : offsetOf(finiteRange(values));
  const shifted = values.map((value) => value - offset), pixels = canvas.paint(shifted);
  // Between its nodes a polynomial may overshoot; the bar keeps to values that the scheme computed.
  const nodal = finiteRange(shifted), seen = plot.window ? finiteRange(pixels) : nodal;
  const extremes: Interval = [Math.max(nodal[0], seen[0]), Math.min(nodal[1], seen[1])];
  const [scale, range] = barOf(
    extremes,
    plot.range,
    text === "b" && canvas.geography === "degrees",
  );

  const palette = paletteOf(scale), data = new Uint8Array(pixels.length);
  const low = range[0], perUnit = LEVELS / (range[1] - low);
  for (let p = 0; p < data.length; p++) {
    if (!Number.isFinite(pixels[p])) continue;
    data[p] = 1 + Math.max(0, Math.min(LEVELS - 1, Math.floor((pixels[p] - low) * perUnit)));
  }
  const png = encode({
    width,
    height,
    data,
    channels: 1,
    palette: [[0, 0, 0, 0], ...palette.map((rgb) => [...rgb, 255])],
  });
  const colours = palette.filter((_, i) => i % 4 === 0).map((rgb) =>
    `#${Buffer.from(rgb).toString("hex")}`
  );
  return {
    kind: "map",
    title: titleOf(plot, [text]),
    note: noteOf(run),
    x,
    y,
    bar: { label: labelLess(text, offset), range, colours },
    extremes: extremes[0] <= extremes[1] ? extremes : null,
    width,
    height,
    png: Buffer.from(png).toString("base64"),
    edges: canvas.edges(),
  };
}

/** One map for each of a plot's formulas. */
export function mapsOf(plot: Plot, run: MeasuredRun): MapFigure[] {
  const canvases: Canvas[] = [];
  return plot.of.map((text) => {
    for (let i = 0;; i++) {
      canvases[i] ??= new Canvas(run.solution, geographyOf(run.solution), PIXELS[i], plot.window);
      const map = draw(canvases[i], plot, text, run);
      if (map.png.length * 3 / 4 <= MOST_BYTES || i === PIXELS.length - 1) return map;
    }
  });
}
