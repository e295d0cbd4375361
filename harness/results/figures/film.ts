/** Figures that are played through time, with one colour scale or one axis for all their frames. */

import { type Curve, finiteRange } from "../../../support/curves.ts";
import { joined } from "../../../support/labels.ts";
import { timeIn } from "../../../support/times.ts";
import { type Film, filmName, type MapFrame } from "../../common/film.ts";
import type { MeasuredRun } from "../../common/measurement.ts";
import type { Plot } from "../../common/plot.ts";
import type { ChartFigure, Figure, Interval, MapFigure } from "../../formats/figure.ts";
import { fieldOf, labelLess, offsetOf, titleOf } from "./field.ts";
import { Colouring, mapsOf } from "./map.ts";
import { chartGroups, profilesOf } from "./profile.ts";

/** On average, in base 64. Frames of noise do not compress, and are drawn again on fewer pixels. */
const MOST_CHARACTERS = 14_000;

/** Above and below a played curve, as a share of its range. */
const MARGIN = 0.05;

function filmOf({ frames, window }: Plot, formula: string, run: MeasuredRun): Film | undefined {
  return run.films?.[filmName({ formula, frames: frames!, window })];
}

function noteOn({ label, words }: MeasuredRun, frames: readonly { t: number }[]): string {
  const end = timeIn(frames.at(-1)!.t, words?.timeUnit, 6);
  return joined(label, `${frames.length} frames to t = ${end}`);
}

/** Every other pixel of every other row. */
function halved(pixels: Float32Array, width: number): Float32Array {
  return pixels.filter((_, p) => p % width % 2 === 0 && Math.floor(p / width) % 2 === 0);
}

function playedMap(plot: Plot, text: string, run: MeasuredRun, { maps, image }: Film): MapFigure {
  const { geography, width, height, ...axes } = image!;
  const [low, high] = finiteRange(
    ...maps.map(({ extremes }) => extremes[0] <= extremes[1] ? extremes : []),
  );
  const offset = plot.range ? 0 : offsetOf([low, high]);
  const colouring = new Colouring(plot, text, geography, [low - offset, high - offset], offset);
  const drawn = (
    pixelsOf: (frame: MapFrame) => Float32Array,
    across: number,
  ): NonNullable<MapFigure["frames"]> =>
    maps.map((frame) => (
      { t: frame.t, png: colouring.png(pixelsOf(frame), across, frame.offset - offset) }
    ));
  let frames = drawn(({ pixels }) => pixels, width), size = { width, height };
  if (frames.reduce((sum, { png }) => sum + png.length, 0) > MOST_CHARACTERS * frames.length) {
    size = { width: Math.ceil(width / 2), height: Math.ceil(height / 2) };
    frames = drawn(({ pixels }) => halved(pixels, width), size.width);
  }
  const { png } = frames.at(-1)!;
  return { ...colouring.legend, note: noteOn(run, frames), ...axes, ...size, png, frames };
}

interface Track {
  label: string;
  role?: "exact" | "given";
  curves: Curve[];
}

function isStill(curves: unknown[]): boolean {
  const first = JSON.stringify(curves[0]);
  return curves.every((curve) => JSON.stringify(curve) === first);
}

function playedChart(plot: Plot, texts: string[], run: MeasuredRun): ChartFigure {
  const all = texts.map((text) => filmOf(plot, text, run)!.lines);
  // A field that begins part of the way, as a snapshot does, has only the later frames.
  const length = Math.min(...all.map((lines) => lines.length));
  const tracks = texts.flatMap((text, i): Track[] => {
    const lines = all[i].slice(-length), exact = lines.flatMap((line) => line.exact ?? []);
    return [
      { label: text, role: fieldOf(text, run).role, curves: lines.map(({ curve }) => curve) },
      ...exact.length === length
        ? [{ label: `exact ${text}`, role: "exact", curves: exact } as const]
        : [],
    ];
  });
  const moving = tracks.filter(({ curves }) => !isStill(curves));
  const [low, high] = finiteRange(...tracks.flatMap(({ curves }) => curves.map(({ y }) => y)));
  const offset = plot.range ? 0 : offsetOf([low, high]);
  const shifted = ({ x, y }: Curve): Curve =>
    offset === 0
      ? { x, y }
      : { x, y: y.map((value) => value === null ? null : Number((value - offset).toPrecision(4))) };
  const margin = MARGIN * (high - low);
  const range: Interval = [low - offset - margin, high - offset + margin];
  const frames = all[0].slice(-length).map(({ t }, i) => (
    { t, curves: moving.map(({ curves }) => shifted(curves[i])) }
  ));
  return {
    kind: "chart",
    title: titleOf(plot, texts),
    note: noteOn(run, frames),
    x: "x",
    y: labelLess(texts.join(", "), offset),
    range: plot.range ?? (high > low ? range : undefined),
    curves: [...moving, ...tracks.filter((track) => !moving.includes(track))].map((
      { curves, ...names },
    ) => ({ ...names, ...shifted(curves.at(-1)!) })),
    frames,
  };
}

/**
 * A plot's figures for one run; none if that run has not recorded it. A formula that only the setup
 * decides, such as the bottom, has a still map. Throws InputError for one that cannot be drawn.
 */
export function filmsOf(plot: Plot, run: MeasuredRun): Figure[] {
  if (!plot.of.every((text) => filmOf(plot, text, run))) return [];
  const alone = (texts: string[]): Plot => ({
    ...plot,
    of: texts,
    title: plot.title && titleOf(plot, texts),
  });
  if (run.solution.dimension === 1) {
    return chartGroups(plot, run).flatMap((texts) =>
      texts.every((text) => filmOf(plot, text, run)!.lines.length > 1)
        ? playedChart(plot, texts, run)
        : profilesOf(alone(texts), [run])
    );
  }
  return plot.of.flatMap((text) => {
    const film = filmOf(plot, text, run)!, { role } = fieldOf(text, run);
    const still = film.maps.length < 2 || (role === "given" && !/\bt\b/.test(text));
    return still ? mapsOf(alone([text]), run) : playedMap(plot, text, run, film);
  });
}
