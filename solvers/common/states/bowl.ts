/**
 * Thacker (1981): water whose surface stays plane as it circles in the bowl b = h0 (x^2 + y^2) / a^2.
 * Wintermeyer thesis, (7.9) and (7.10). On a line it rocks to and fro instead.
 */

import { z } from "zod";
import { evaluate, type Expr, f, sum, variable, variablesOf } from "../../../formula/mod.ts";
import { InputError } from "../../../support/errors.ts";
import { object } from "../../../support/schema.ts";
import type { Flow, NamedState } from "../keys/planar_setup.ts";

/** Over any other bottom this flow is no solution, and its errors would mislead. */
function requireBowl(bottom: Expr, h0: number, a: number, line: boolean): void {
  const b = (x: number, y: number): number => evaluate(bottom, { x, y, X: x, Y: y });
  const fits = ([x, y]: number[]): boolean =>
    Math.abs(b(a * x, a * y) - b(0, 0) - h0 * (x * x + y * y)) <= 1e-9 * h0;
  const places = [[0.3, 0.9], [-1.1, 0.2], [0.6, -0.7]].map(([x, y]) => [x, line ? 0 : y]);
  if ([...variablesOf(bottom)].every((name) => /^[xy]$/i.test(name)) && places.every(fits)) return;
  const bowl = `${h0} * ${line ? "x^2" : "(x^2 + y^2)"} / ${a}^2`;
  throw new InputError(`the state thacker needs its bowl; give ${bowl}`, ["bottom"]);
}

export const thacker: NamedState = (keys) =>
  object({
    state: z.literal("thacker"),
    depth: keys.positive(),
    radius: keys.positive(),
    amplitude: keys.number(),
  }).transform(({ depth: h0, radius: a, amplitude: sigma }): Flow => (setup) => {
    const line = "domain" in setup.mesh && setup.mesh.domain.length === 1;
    requireBowl(setup.bottom, h0, a, line);
    const omega = Math.sqrt(2 * setup.gravity * h0) / a;
    const phase = f`${omega} * ${variable("t")}`;
    // (7.9) with its square completed: a lens of radius a about a moving centre.
    const offsets = [
      f`${variable("x")} - ${sigma} * cos(${phase})`,
      f`${variable("y")} - ${sigma} * sin(${phase})`,
    ].slice(0, line ? 1 : 2);
    const h = f`${h0} * max(0, 1 - ${sum(offsets.map((offset) => f`${offset}^2`))} / ${a}^2)`;
    const speed = sigma * omega;
    return {
      h,
      hu: f`-${h} * ${speed} * sin(${phase})`,
      hv: f`${h} * ${line ? 0 : speed} * cos(${phase})`,
    };
  });
