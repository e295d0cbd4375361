/** A finding as a sentence. Round-off is told as a share of the size at which it arises. */

import { besideStated } from "../../support/curves.ts";
import { figure } from "../../support/words.ts";
import type { Finding } from "../formats/results.ts";

/** The least digits, but no fewer than `least`, that tell a value from its bound. */
export function digitsApart(value: number, bound: number, least: number): number {
  if (value === bound || Number.isNaN(value - bound)) return least;
  let digits = least;
  while (digits < 17 && figure(value, digits) === figure(bound, digits)) digits++;
  return digits;
}

export interface Relative {
  /** Of the quantity, for a table. */
  name: string;
  /** The start of the sentence, which the number follows: "mass changes by". */
  lead: string;
  /** The whole of it where the value is exactly 0: "mass does not change". */
  none?: string;
  scale: number;
  /** What that is the size of. */
  of?: string;
  /** When it was measured. */
  when?: string;
  /** What else there is to say of the bound. */
  note?: string;
}

/**
 * A finding on an upper bound, with its value and its bound as shares of a scale. A miss also gives
 * the value itself. Data that are all zero have no scale, and the finding is then only named.
 */
export function relative<F extends Finding>(
  found: F,
  bound: number,
  { name, lead, none, scale, of = "its scale", when = "", note = "" }: Relative,
): F & { sentence?: string } {
  const { run, measured, holds } = found;
  if (measured === null || !(scale > 0 && scale < Infinity)) {
    const required = `at most ${figure(bound)}${note}${when && ` ${when}`}`;
    return { ...found, shown: { name, required } };
  }
  const [share, allowed] = [measured / scale, bound / scale];
  const digits = digitsApart(share, allowed, Math.abs(share) < allowed / 10 ? 1 : 2);
  const [value, most] = [figure(share, digits), figure(allowed, digits)];
  const absolute = holds ? "" : `; absolute ${figure(measured, 4)}`;
  const sentence = [
    measured === 0 && none
      ? `${none} (bound ${most} of ${of}${note})`
      : `${lead} ${value} of ${of} (bound ${most}${note}${absolute})`,
    when,
    run && `for ${run}`,
  ].filter(Boolean).join(" ");
  const required = `at most ${figure(allowed)}${note}${when && ` ${when}`}`;
  return { ...found, sentence, shown: { name, required, scale: Number(scale.toPrecision(6)) } };
}

export function describe(found: Finding & { sentence?: string }): string {
  const { run, quantity, measured, holds, shown, sentence } = found;
  if (sentence) return sentence;
  const { name = quantity, required = found.required, scale = 1, digits = 4, pair } = shown ?? {};
  const value = measured === null ? "not finite" : figure(measured / scale, digits);
  const [where, asked] = [
    run && ` for ${run}`,
    `${holds ? "required" : "it should be"}: ${required}`,
  ];
  if (!pair) return `${name} is ${value}${where}; ${asked}`;
  const { computed, added, stated, versus, by } = pair;
  const more = added ? ` ${added > 0 ? "+" : "-"} ${figure(Math.abs(added), 7)}` : "";
  return `${name} is ${besideStated(computed, stated - (added ?? 0))}${more}${where}, against ` +
    `${figure(stated, 7)} (${versus}); the ${by} is ${value}; ${asked}`;
}
