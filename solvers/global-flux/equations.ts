/**
 * The rotating shallow water equations (6) and (7) of Mantri et al., for U = (h, hu, hv):
 *
 *     U_t + div F = S,    S = (0, -g h b_x + f hv - cf hu, -g h b_y - f hu - cf hv)
 *
 * Here f has its usual sign. The omega of (6) and (7) is -f, but that of (75) and (79) is +f: see the
 * experiment `coriolis-sign`. The entropy is the total one, (10), with W = (g (h + b) - k, u, v).
 */

import { type Expr, f, type Term } from "../../formula/mod.ts";
import { normalVelocity, type Vector, type Water } from "../common/physics/shallow_water.ts";

/** F_eta . n, (10). */
export function entropyFlux(W: Water, n: Vector, g: Term): Expr {
  const { h, u, v, b } = W;
  return f`${h} * ${normalVelocity(W, n)} * (${g} * (${h} + ${b}) + (${u}^2 + ${v}^2) / 2)`;
}

/** A0 z, where A0 = dU/dW is the inverse Hessian of the entropy in (51). */
export function inverseHessian(
  { h, u, v }: Pick<Water, "h" | "u" | "v">,
  z: Expr[],
  g: Term,
): Expr[] {
  const dh = f`(${z[0]} + ${u} * ${z[1]} + ${v} * ${z[2]}) * (1 / ${g})`;
  return [dh, f`${u} * ${dh} + ${h} * ${z[1]}`, f`${v} * ${dh} + ${h} * ${z[2]}`];
}

/** The fastest wave along either axis. */
export function fastestWave({ h, u, v }: Water, g: Term, dimension: number): Expr {
  return f`max(abs(${u}), abs(${dimension === 2 ? v : 0})) + sqrt(${g} * ${h})`;
}
