/** A finding as a sentence. Round-off is told as a share of the size at which it arises. */

import { besideStated } from "../../support/curves.ts";
import { figure } from "../../support/words.ts";
import type { Finding } from "../formats/results.ts";

/** A value and its bound in few digits, but in enough to tell them apart. */
function apart(value: number, bound: number): [string, string] {
  let digits = Math.abs(value) < bound / 10 ? 1 : 2;
  while (digits < 17 && value !== bound && figure(value, digits) === figure(bound, digits)) {
    digits++;
  }
  return [figure(value, digits), figure(bound, digits)];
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
  const [value, most] = apart(measured / scale, bound / scale);
  const absolute = holds ? "" : `; absolute ${figure(measured, 4)}`;
  const sentence = [
    measured === 0 && none
      ? `${none} (bound ${most} of ${of}${note})`
      : `${lead} ${value} of ${of} (bound ${most}${note}${absolute})`,
    when,
    run && `for ${run}`,
  ].filter(Boolean).join(" ");
  const required = `at most ${figure(bound / scale)}${note}${when && ` ${when}`}`;
  return { ...found, sentence, shown: { name, required, scale: Number(scale.toPrecision(6)) } };
}

export function describe(found: Finding & { sentence?: string }): string {
  const { run, quantity, measured, holds, shown, sentence } = found;
  if (sentence) return sentence;
  const { name = quantity, required = found.required, scale = 1, pair } = shown ?? {};
  const value = measured === null ? "not finite" : figure(measured / scale, 4);
  const [where, asked] = [
    run && ` for ${run}`,
    `${holds ? "required" : "it should be"}: ${required}`,
  ];
  if (!pair) return `${name} is ${value}${where}; ${asked}`;
  const { computed, added, stated, versus, by } = pair;
  const more = added ? ` ${added > 0 ? "+" : "-"} ${figure(Math.abs(added), 7)}` : "";
  return `${name} is ${
    besideStated(computed, stated - (added ?? 0))
  }${more}${where}, against the ${versus} ` +
    `${figure(stated, 7)}; the ${by} is ${value}; ${asked}`;
}
