/** The bottom's source at the nodes of a uniform mesh, as Mantri et al. give it in (47) and (48). */

import { derivative, type Expr, f, postOrder } from "../../../formula/mod.ts";
import { differentiate, type Matrix } from "../../../numerics/operators.ts";
import { type Points, tabulationOf } from "../../../numerics/points.ts";
import { InputError } from "../../../support/errors.ts";

export const BOTTOM_SOURCES = ["balanced", "slope"] as const;
export type BottomSource = (typeof BOTTOM_SOURCES)[number];

/** Either source is -g (h slope + offset). */
export function bottomForce(h: Expr, slope: Expr, offset: Expr, g: number): Expr {
  return f`-${g} * (${h} * ${slope} + ${offset})`;
}

/**
 * The slope and the offset along an axis, on which the elements are `width` wide. (47) has the exact
 * slope, each element its own at a kink. (48) is g [(h + b) D b - D (b^2 / 2)].
 */
export function bottomTerms(
  kind: BottomSource,
  bottom: Expr,
  points: Points,
  { D, axis, width }: { D: Matrix; axis: number; width: number },
): [slope: Float64Array, offset: Float64Array] {
  if (kind === "balanced") {
    const [b] = points.sample([bottom]);
    const [slope, pressure] = [b, b.map((value) => value * value / 2)]
      .map((values) => differentiate(values, D, axis).map((value) => value / width));
    return [slope, b.map((value, i) => value * slope[i] - pressure[i])];
  }
  const refuse = (what: string): InputError =>
    new InputError(`the source (47) needs the exact slope, ${what}; use balanced`, [
      "bottom_source",
    ]);
  if (postOrder([bottom]).some(tabulationOf)) throw refuse("which a file does not have");
  const [slope] = points.sample([
    f`${derivative(bottom, "xy"[axis])} + ${derivative(bottom, "XY"[axis])}`,
  ]);
  const steep = slope.findIndex((value) => !Number.isFinite(value));
  if (steep >= 0) throw refuse(`which is ${slope[steep]} at ${points.describe(steep)}`);
  return [slope, new Float64Array(slope.length)];
}
