/**
 * Where formulas in source code can be watched or altered as they are built, for mutation testing.
 * No tap is set in an ordinary run, which then pays one test of a property for each formula.
 */

/** The operations on vectors that source code writes as calls. */
export const VECTOR_OPERATIONS = ["plus", "minus", "times"] as const;
export type VectorOperation = (typeof VECTOR_OPERATIONS)[number];

export interface Taps {
  /** May give another text for a tagged template. In it the terms are _0, _1 and so on. */
  template?(strings: TemplateStringsArray): string | undefined;
  /** Whether this call is to go wrong: a sum and a difference swap, and a factor doubles. */
  vectors?(operation: VectorOperation): boolean;
}

export const taps: Taps = {};
