/** That an entropy is convex, as an identity on random states. */

import { derivative, type Expr, f } from "../../../formula/mod.ts";
import { type Identity, path, type RandomStates, slopeAtStart } from "./identities.ts";

/** The entropy's second derivative at U, along a random direction, is nowhere negative. */
export function convexity(
  random: RandomStates,
  statement: string,
  U: Expr[],
  entropy: (U: Expr[]) => Expr,
): Identity {
  const moved = path(U, U.map(() => random.between(-1, 1)));
  return random.nonPositive(statement, [f`-${slopeAtStart(derivative(entropy(moved), "s"))}`]);
}
