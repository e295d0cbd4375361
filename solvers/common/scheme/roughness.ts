/** The modal smoothness indicator on which shock capturing rests. */

import { type Expr, f, sum } from "../../../formula/mod.ts";

/**
 * From the energy of the Legendre modes of each degree: the share of the last degree, or that of the
 * one before it among the rest, if that is more. A share of nothing is 0.
 */
export function roughness(energies: Expr[]): Expr {
  const [last, before] = [energies.length - 1, energies.length - 2].map((degree) => {
    const whole = sum(energies.slice(0, degree + 1));
    return f`if(${whole} > 0, ${energies[degree]} / ${whole}, 0)`;
  });
  return f`max(${last}, ${before})`;
}
