/** The operations of the expression graph, and what each means for numbers. */

/** A comparison with NaN is undecided rather than false, so that no condition can hide one. */
function decide(a: number, b: number, outcome: boolean): number {
  return Number.isNaN(a) || Number.isNaN(b) ? NaN : Number(outcome);
}

/** Conditions are 1 or 0. */
export const CONDITIONS = {
  "<": (a: number, b: number): number => decide(a, b, a < b),
  "<=": (a: number, b: number): number => decide(a, b, a <= b),
  "==": (a: number, b: number): number => decide(a, b, a === b),
  and: (a: number, b: number): number => a === 0 || b === 0 ? 0 : a * b,
  or: (a: number, b: number): number => a === 1 || b === 1 ? 1 : a + b,
  not: (a: number): number => 1 - a,
};

const DOUBLE = new DataView(new ArrayBuffer(8));

/** Added to a whole number, this leaves in the last bits of the sum the exponent field of its power of two. */
export const BIAS = 2 ** 52 + 1023;

/** Correctly rounded on every machine. With the conditions, these are all that a kernel runs. */
export const ARITHMETIC = {
  "+": (a: number, b: number): number => a + b,
  "-": (a: number, b: number): number => a - b,
  "*": (a: number, b: number): number => a * b,
  "/": (a: number, b: number): number => a / b,
  neg: (a: number): number => -a,
  abs: Math.abs,
  sqrt: Math.sqrt,
  floor: Math.floor,
  /** The floor of log2 |a|, from -1023 for 0 and subnormal numbers. No formula can name these two. */
  exponent: (a: number): number => {
    DOUBLE.setFloat64(0, a);
    return (DOUBLE.getUint16(0) >> 4 & 0x7ff) - 1023;
  },
  /** For a whole number from -1022 to 1023. */
  twoTo: (a: number): number => 2 ** a,
  min: (a: number, b: number): number => Math.min(a, b),
  max: (a: number, b: number): number => Math.max(a, b),
  select: (condition: number, a: number, b: number): number =>
    condition === 1 ? a : condition === 0 ? b : NaN,
};

export const ELEMENTARY = {
  exp: Math.exp,
  log: Math.log,
  pow: Math.pow,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  atan2: Math.atan2,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  cbrt: Math.cbrt,
};

export type Primitive = keyof typeof CONDITIONS | keyof typeof ARITHMETIC;
export type Elementary = keyof typeof ELEMENTARY;
export type Operation = Primitive | Elementary;

export const OPERATIONS: Record<Operation, (a: number, b: number, c: number) => number> = {
  ...CONDITIONS,
  ...ARITHMETIC,
  ...ELEMENTARY,
};
