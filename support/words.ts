/** The small pieces that messages are made of. */

import { distance } from "fastest-levenshtein";

/** The remedy for an unknown name: the nearest known one, or else the choices. */
export function suggest(name: string, known: readonly string[]): string {
  const cost = (other: string): number => distance(name.toLowerCase(), other.toLowerCase());
  const [nearest] = known.toSorted((a, b) => cost(a) - cost(b));
  if (nearest === undefined) return "there is none to choose from";
  if (cost(nearest) <= Math.min(name.length - 1, Math.max(2, name.length / 3))) {
    return `did you mean "${nearest}"?`;
  }
  return `choose from ${known.slice(0, 24).join(", ")}${known.length > 24 ? ", ..." : ""}`;
}

/** A number to a few significant digits, with an exponent where that is easier to read. */
export function figure(value: number, digits = 3): string {
  const size = Math.abs(value);
  if (!Number.isFinite(value) || (Number.isInteger(value) && size < 1e6)) return String(value);
  if (size >= 1e-2 && size < 1e5) return String(Number(value.toPrecision(digits)));
  return value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e");
}

/** "1 run", "3 runs". */
export function count(n: number, noun: string): string {
  return `${n} ${noun}${n === 1 ? "" : "s"}`;
}

/** A user's text in quotes, cut short where it would swamp a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 77)}...` : text);
}
