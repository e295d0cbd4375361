/** The small pieces that messages are made of. */

import { distance } from "fastest-levenshtein";

/** Beside a name that is near, more choices than this would only hide it. */
const FEW_CHOICES = 24;

/** The remedy for an unknown name: the nearest known one if it is near, and the choices. */
export function suggest(name: string, known: readonly string[]): string {
  const cost = (other: string): number => distance(name.toLowerCase(), other.toLowerCase());
  const [nearest] = known.toSorted((a, b) => cost(a) - cost(b));
  if (nearest === undefined) return "there is none to choose from";
  const choices = `choose from ${known.join(", ")}`;
  if (cost(nearest) > Math.min(name.length - 1, Math.max(2, name.length / 3))) return choices;
  const others = known.length > 1 && known.length <= FEW_CHOICES ? ` (${choices})` : "";
  return `did you mean "${nearest}"?${others}`;
}

/** A number to a few significant digits, with an exponent where that is easier to read. */
export function figure(value: number, digits = 3): string {
  const size = Math.abs(value);
  if (!Number.isFinite(value) || (Number.isInteger(value) && size < 1e6)) return String(value);
  if (size >= 1e-2 && size < 1e5) return String(Number(value.toPrecision(digits)));
  return value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e");
}

/** A coordinate or a value from a file, with the digits that tell it from its neighbours. */
export function decimal(value: number): string {
  const rounded = Number(value.toPrecision(9));
  return Math.abs(rounded) < 1e12 ? String(rounded) : figure(value, 6);
}

/** "from -16 to 3": the least and the greatest of the values that are not NaN. */
export function span(values: ArrayLike<number>): string {
  let least = Infinity, most = -Infinity;
  for (let k = 0; k < values.length; k++) {
    if (values[k] < least) least = values[k];
    if (values[k] > most) most = values[k];
  }
  return least > most ? "none" : `from ${decimal(least)} to ${decimal(most)}`;
}

/** "1 run", "3 runs". */
export function count(n: number, noun: string): string {
  return `${n} ${noun}${n === 1 ? "" : "s"}`;
}

/** "h, hu and hv". */
export function listed(items: readonly string[]): string {
  return [items.slice(0, -1).join(", "), ...items.slice(-1)].filter(Boolean).join(" and ");
}

/** A user's text in quotes, cut short where it would swamp a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 77)}...` : text);
}

/** For what comes along with text that is copied from a page. */
export function pastedRemedy(text: string): string | undefined {
  if (/^```/m.test(text)) return "remove the lines of ```";
  if (/^[^#\n]*\u00a0/m.test(text)) return "the file has no-break spaces, so type plain ones";
}
