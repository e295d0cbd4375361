/** What a binary file of arrays holds, in NetCDF's terms, and how its stored numbers are unpacked. */

export type Attributes = Record<string, string | number[]>;

/** `unwritten` is what the NetCDF library leaves where nothing was written. */
export const NUMBER_TYPES = {
  byte: { bytes: 1, unwritten: NaN },
  ubyte: { bytes: 1, unwritten: NaN },
  short: { bytes: 2, unwritten: -32767 },
  ushort: { bytes: 2, unwritten: 65535 },
  int: { bytes: 4, unwritten: -2147483647 },
  uint: { bytes: 4, unwritten: 4294967295 },
  int64: { bytes: 8, unwritten: -(2 ** 63) },
  uint64: { bytes: 8, unwritten: 2 ** 64 },
  float: { bytes: 4, unwritten: 15 * 2 ** 119 },
  double: { bytes: 8, unwritten: 15 * 2 ** 119 },
};

export interface Variable {
  /** In a group of NetCDF-4, "group/name". */
  name: string;
  type: keyof typeof NUMBER_TYPES;
  /** Their names and lengths, the slowest first. */
  dimensions: string[];
  shape: number[];
  /** The shape of the pieces that are compressed as one, if there are such. */
  chunks?: number[];
  attributes: Attributes;
}

/** Along each dimension, the first index and how many. */
export interface Slab {
  start: number[];
  count: number[];
}

export interface Contents {
  attributes: Attributes;
  /** Those that hold numbers. */
  variables: Variable[];
}

export function textOf({ attributes }: { attributes: Attributes }, name: string): string {
  return String(attributes[name] ?? "").trim();
}

export function numbersOf({ attributes }: { attributes: Attributes }, name: string): number[] {
  const value = attributes[name] ?? [];
  return typeof value === "string" ? (value.match(/[^\s,]+/g) ?? []).map(parseFloat) : value;
}

/**
 * Whether a value is this mark of a missing one. Either may have passed through single precision,
 * and the largest float, a common mark, is printed to any number of digits.
 */
export function isMark(value: number, mark: number): boolean {
  if (Math.abs(mark) > 1e30) return value === mark || Math.abs(value / mark - 1) <= 1e-3;
  return Math.fround(value) === Math.fround(mark);
}

/** From a stored number to its value, or to NaN if it is missing. CF conventions 2.5.1 and 8.1. */
export function unpacker(variable: Variable, noData?: number): (stored: number) => number {
  const { bytes, unwritten } = NUMBER_TYPES[variable.type];
  const span = textOf(variable, "_Unsigned") === "true" ? 2 ** (8 * bytes) : 0;
  const asStored = (value: number): number =>
    variable.type === "float" ? Math.fround(value) : value < 0 ? value + span : value;
  const limits = (name: string): number[] => numbersOf(variable, name).map(asStored);
  const [fill = span ? NaN : unwritten] = limits("_FillValue");
  const marks = [fill, ...limits("missing_value"), asStored(noData ?? NaN)];
  const [least = limits("valid_min")[0], most = limits("valid_max")[0]] = limits("valid_range");
  const [scale = 1] = numbersOf(variable, "scale_factor");
  const [offset = 0] = numbersOf(variable, "add_offset");
  return (stored) => {
    const value = asStored(stored);
    for (const mark of marks) if (isMark(value, mark)) return NaN;
    return value < least || value > most ? NaN : value * scale + offset;
  };
}
