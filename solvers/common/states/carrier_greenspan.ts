/**
 * Carrier and Greenspan (1958): a standing wave that runs up and down a plane beach, whose signal at
 * the shore is p = A cos(w s). It is a formula, so that a boundary can follow it.
 */

import { z } from "zod";
import { dot, type Expr, f, variable } from "../../../formula/mod.ts";
import { extent } from "../../../numerics/quadrature.ts";
import { InputError } from "../../../support/errors.ts";
import { object } from "../../../support/schema.ts";
import { figure } from "../../../support/words.ts";
import type { Flow, NamedState } from "../keys/planar_setup.ts";
import { requireBottom, surveyOf } from "./bed.ts";
import { anglesFor, MEANS, newtonStep, velocityOf } from "./hodograph.ts";

/** The wave breaks at 1. Up to this, so many of Newton's steps reach round-off. */
const STEEPEST = 0.8, NEWTON_STEPS = 8;

export const carrierGreenspan: NamedState = (keys) =>
  object({
    state: z.literal("carrier-greenspan"),
    /** The height of the run-up. */
    amplitude: keys.positive(),
    /** In radians per unit time. */
    frequency: keys.positive(),
    slope: keys.positive(),
  }).transform(({ amplitude: A, frequency: w, slope }): Flow => (setup) => {
    const g = setup.gravity, X0 = 1 / slope, x = variable("x");
    requireBottom(setup, "carrier-greenspan", f`-${slope} * ${x}`, `${-slope} * x`);
    const steepness = A * (w * X0) ** 2 / g;
    if (steepness > STEEPEST) {
      throw new InputError(
        `amplitude frequency^2 / (g slope^2) is ${figure(steepness)}, and the wave breaks at 1; ` +
          `keep it at most ${STEEPEST}`,
        ["exact"],
      );
    }
    const phaseAt = (z: Expr | number): Expr => f`2 * ${w} * sqrt(${X0} * ${z} / ${g})`;
    // With room for the cells beyond the end, and for the wave itself.
    const furthest = 1.25 * Math.max(0, extent(surveyOf(setup).coordinates().x)[1]) + 2 * A * X0;
    const all = anglesFor(phaseAt(furthest).value!), angles = all.slice(0, all.length / 2);
    const meansAt = (z: Expr, s: Expr): Expr[] => {
      const phase = phaseAt(z),
        waves = angles.map((theta) => f`cos(${phase} * ${Math.cos(theta)})`);
      const [cos, sin] = [f`cos(${w} * ${s})`, f`sin(${w} * ${s})`];
      return MEANS.map(([i, j]) => {
        const bessel = dot(angles.map((theta) => Math.sin(theta) ** i / angles.length), waves);
        return f`${[1, -1, -1, 1][j] * A * w ** j} * ${j % 2 ? sin : cos} * ${bessel}`;
      });
    };
    let [z, s] = [f`max(0, ${x})`, variable("t")];
    for (let i = 0; i < NEWTON_STEPS; i++) [z, s] = newtonStep(g, X0, z, s, meansAt(z, s));
    const h = f`${z} / ${X0}`;
    return { h, hu: f`${h} * ${velocityOf(X0, meansAt(z, s))}` };
  });
