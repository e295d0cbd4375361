/** Numbers as programs and people write them. */

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Fortran writes D for E, and drops the letter when the exponent has three digits. */
const FORTRAN = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))d([+-]?\d+)$|^([+-]?\d*\.\d+)([+-]\d{3})$/i;

const NOT_A_NUMBER = /^(?:[+-]?nan(?:\(\w*\))?|#?n\/?a|null|-?1\.#(?:ind|qnan)0*)$/i;
const INFINITE = /^[+-]?(?:inf|infinity|1\.#inf0*)$/i;

/**
 * The value of `text`, NaN and the infinities included, or undefined if it is not a number.
 * `Number()` alone would read "" as 0 and "0x10" as 16.
 */
export function parseNumber(text: string): number | undefined {
  if (DECIMAL.test(text)) return Number(text);
  const fortran = FORTRAN.exec(text);
  if (fortran) return Number(`${fortran[1] ?? fortran[3]}e${fortran[2] ?? fortran[4]}`);
  if (NOT_A_NUMBER.test(text)) return NaN;
  if (INFINITE.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  // U+2212 is the typographer's minus sign.
  return text.includes("\u2212") ? parseNumber(text.replaceAll("\u2212", "-")) : undefined;
}

/** As `parseNumber`, where a comma between digits is a decimal mark. */
export function parseLocalNumber(text: string): number | undefined {
  return parseNumber(text.includes(",") ? text.replace(/,(?=\d)/, ".") : text);
}

const GROUPED =
  /^[+\u2212-]?[1-9]\d{0,2}([,.'\u2019 \u00a0\u202f])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;

/** Whether `text` could be a number with thousands separators, such as 1,234.5 or 1 234,5. */
export function isGrouped(text: string): boolean {
  return GROUPED.test(text);
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b), middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}
