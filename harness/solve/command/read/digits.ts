/**
 * How many digits a program wrote. A format that pads with zeros shows them in every value. One that
 * drops them does not, since 0.25 may be short by nature: then the longest value of all counts.
 */

import { largestMagnitude } from "../../../../numerics/quadrature.ts";

/** Significant digits; or places after the point; or neither, where only the values can tell. */
export interface Printed {
  digits?: number;
  decimals?: number;
}

export const DOUBLE: Printed = { digits: 17 }, SINGLE: Printed = { digits: 7 };

/** So many digits show round-off. So few are a number as someone typed it, such as a depth of 1. */
const ALL = 15, TYPED = 3;

const PARTS = /^[+-]?(\d*)[.,]?(\d*)(.*)$/;

/** From some of a column's values, as they are written. */
export function printedAs(texts: readonly string[]): Printed {
  const parts = texts.map((text) => PARTS.exec(text)!).filter(([, whole, after]) => whole || after);
  // Many languages write a whole number as 1.0.
  if (!parts.some(([, , after]) => after.length > 1 && after.endsWith("0"))) return {};
  const [[, , first]] = parts;
  if (parts.every(([, , after, exponent]) => !exponent && after.length === first.length)) {
    return { decimals: first.length };
  }
  const counts = parts.map(([, whole, after]) =>
    (whole + after).replace(/^0+(?=[1-9])/, "").length
  );
  return { digits: counts.reduce((a, b) => Math.max(a, b)) };
}

function longestOf(values: Float64Array): number {
  let digits = 0;
  for (let i = 0; i < values.length && digits < ALL; i++) {
    digits = Math.max(digits, Math.abs(values[i]).toExponential().replace(/\.|e.*/g, "").length);
  }
  return digits;
}

export interface Written {
  values: Float64Array;
  printed: Printed;
  /** The size against which places after the point are counted, if larger than the values. */
  scale?: number;
}

/**
 * The relative change that would not show in the coarsest of these columns; 0 if to the last bit.
 * `alike` are other columns in the same format, whose values may be longer.
 */
export function resolutionOf(
  columns: readonly Written[],
  stated?: number,
  alike: readonly Float64Array[] = [],
): number {
  const counts = columns.map(({ values, printed: { digits, decimals }, scale = 0 }) => {
    if (decimals === undefined) return digits;
    const size = Math.max(scale, largestMagnitude(values));
    if (size === 0) return ALL;
    // 1.00 is typed; 0.000100 is not, though it has as few digits.
    const shown = Math.max(1, decimals + 1 + Math.floor(Math.log10(size)));
    return decimals < TYPED && shown <= TYPED ? undefined : shown;
  });
  const bare = columns.filter((_, i) => counts[i] === undefined);
  const longest = Math.max(0, ...bare.map(({ values }) => longestOf(values)));
  const known = counts.flatMap((count) => count ?? []);
  const digits = stated ??
    Math.min(...known, longest > TYPED ? Math.max(longest, ...alike.map(longestOf)) : ALL);
  return digits >= ALL ? 0 : 10 ** (1 - digits);
}
