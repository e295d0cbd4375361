/** Numbers, times and commands as the pages show them. */

import { digitsFor } from "../support/curves.ts";

export function scientific(value: number, digits = 4): string {
  return value === 0 ? "0" : value.toExponential(digits - 1).replace("e+", "e");
}

/** Trailing zeros stay, so that a column shows how many digits it has. */
export function measured(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (Number.isInteger(value) && size < 1e6) return String(value);
  const plain = size >= 0.01 && size < 10 ** digits - 0.5;
  return plain ? value.toPrecision(digits) : scientific(value, digits);
}

/** The label of a tick, on an axis whose ticks are `step` apart and reach as far as `size`. */
export function tickLabel(value: number, step: number, size: number): string {
  if (Math.abs(value) < step / 1e3) return "0";
  const round = Number(value.toPrecision(Math.min(17, digitsFor([size, size], step) + 1)));
  const text = size >= 1e-2 && size < 1e5 ? String(round) : round.toExponential();
  return text.replace("e+", "e").replaceAll("-", "−");
}

/** Round numbers within a range: at most about `most`, by default 1, 2 or 5 times a power of ten apart. */
export function ticksOf(
  [low, high]: readonly number[],
  most: number,
  apart?: number,
): [number, string][] {
  const least = (high - low) / most, power = 10 ** Math.floor(Math.log10(least));
  const step = apart ?? power * ([1, 2, 5].find((factor) => factor * power >= least * 0.999) ?? 10);
  const first = Math.ceil(low / step - 1e-9), size = Math.max(-low, high);
  const length = Math.min(most + 1, Math.floor(high / step + 1e-9) - first + 1);
  return Array.from({ length }, (_, i) => (first + i) * step)
    .map((value) => [value, tickLabel(value, step, size)]);
}

export function duration(seconds: number): string {
  if (seconds < 100) return `${seconds.toFixed(seconds < 10 ? 1 : 0)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** From an ISO time in UTC. */
export function moment(time: string): string {
  return time.replace(/^(.{10})T(.{5}).*Z$/, "$1 $2 UTC");
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** One argument for a POSIX shell. */
export function shellWord(text: string): string {
  return /^[\w./:=+@-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}
