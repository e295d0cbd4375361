/**
 * The exact solution of a Riemann problem across the x axis, over a flat bottom. Since div(hB) = 0,
 * hB1 is one constant K. Then h and u obey the equations of a gas with the pressure g h^2 / 2 - K^2 / h,
 * whose two waves are shocks or fans. Between them two Alfven waves carry v + B2 and v - B2.
 */

import { z } from "zod";
import { dot, type Expr, f, type Term, variable } from "../../formula/mod.ts";
import { gauss } from "../../numerics/quadrature.ts";
import { bisect } from "../../numerics/search.ts";
import { InputError } from "../../support/errors.ts";
import { object, reporting } from "../../support/schema.ts";
import { figure } from "../../support/words.ts";
import type { Conserved, NamedState } from "../common/keys/planar_setup.ts";

export type Side = Record<"h" | "u" | "v" | "B1" | "B2", number>;

/** Both reach round-off in a fan whose depth falls to this part of its greatest. */
const RULE = gauss(24), NEWTON_STEPS = 20, SHALLOWEST = 1e-3;

class Gas {
  constructor(readonly g: number, readonly K: number) {}

  /** The speed of a magnetogravity wave relative to the flow. */
  c(h: Term): Expr {
    return f`sqrt(${this.g} * ${h} + (${this.K} / ${h})^2)`;
  }

  /** The integral of c / h from one depth to another: the change of u across a fan. */
  acrossFan(from: number, to: Term): Expr {
    const half = f`log(${to} / ${from}) / 2`;
    const speeds = [...RULE.abscissae].map((xi) => this.c(f`${from} * exp(${1 + xi} * ${half})`));
    return f`${half} * ${dot([...RULE.weights], speeds)}`;
  }

  /** The mass flux through a shock between two depths. */
  throughShock(a: number, b: number): number {
    return Math.sqrt(this.g * a * b * (a + b) / 2 + this.K ** 2);
  }

  /** The velocity, in the direction of a wave, that it gives to water of one depth by taking it to another. */
  gain(from: number, to: number): number {
    if (to <= from) return this.acrossFan(from, to).value!;
    return this.throughShock(from, to) * (1 / from - 1 / to);
  }

  /** The depth in a fan where gain + c has a given value. That is convex in log h, so Newton's method descends to it. */
  depthInFan(from: number, value: Expr): Expr {
    let h = f`${from}`;
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const excess = f`${this.acrossFan(from, h)} + ${this.c(h)} - ${value}`;
      h = f`${h} * exp(-${excess} * ${this.c(h)} / (3 / 2 * ${this.g} * ${h}))`;
    }
    return h;
  }
}

/** h and u between the two magnetogravity waves. */
export function middleState(g: number, L: Side, R: Side): [h: number, u: number] {
  const gas = new Gas(g, L.h * L.B1);
  const mismatch = (h: number): number => (R.u + gas.gain(R.h, h)) - (L.u - gas.gain(L.h, h));
  let high = Math.max(L.h, R.h);
  const low = SHALLOWEST * high;
  if (!(mismatch(low) < 0)) {
    const message = "the middle of this problem is all but dry; give closer states";
    throw new InputError(message, ["exact"]);
  }
  while (mismatch(high) < 0) high *= 2;
  const [, h] = bisect(low, high, (depth) => mismatch(depth) < 0);
  return [h, R.u + gas.gain(R.h, h)];
}

function riemann(g: number, L: Side, R: Side, at: number): Conserved {
  const gas = new Gas(g, L.h * L.B1), [hm, um] = middleState(g, L, R);
  const [x, t] = [f`${variable("x")} - ${at}`, variable("t")];
  const leftOf = (speed: Term, left: Term, right: Term): Expr =>
    f`if(${x} < ${speed} * ${t}, ${left}, ${right})`;

  /** h and u about the wave that runs into one side, to the left (-1) or the right (1). */
  function wave(outer: Side, direction: number): Expr[] {
    const beyond = (speed: Term, far: Term, near: Term): Expr =>
      direction < 0 ? leftOf(speed, far, near) : leftOf(speed, near, far);
    if (hm >= outer.h) {
      const shock = outer.u + direction * gas.throughShock(outer.h, hm) / outer.h;
      return [beyond(shock, outer.h, hm), beyond(shock, outer.u, um)];
    }
    const head = f`${outer.u} + ${direction} * ${gas.c(outer.h)}`;
    const tail = f`${um} + ${direction} * ${gas.c(hm)}`;
    const h = gas.depthInFan(outer.h, f`${direction} * (${x} / ${t} - ${outer.u})`);
    const u = f`${x} / ${t} - ${direction} * ${gas.c(h)}`;
    return [beyond(head, outer.h, beyond(tail, h, hm)), beyond(head, outer.u, beyond(tail, u, um))];
  }

  const [left, right] = [wave(L, -1), wave(R, 1)];
  const [h, u] = left.map((value, i) => leftOf(um, value, right[i]));
  const sum = leftOf(um - gas.K / hm, L.v + L.B2, R.v + R.B2);
  const difference = leftOf(um + gas.K / hm, L.v - L.B2, R.v - R.B2);
  return {
    h,
    hu: f`${h} * ${u}`,
    hv: f`${h} * (${sum} + ${difference}) / 2`,
    hB1: f`${gas.K}`,
    hB2: f`${h} * (${sum} - ${difference}) / 2`,
  };
}

export const riemannState: NamedState = (keys) => {
  const speed = keys.number().default(0);
  const side = object({ h: keys.positive(), u: speed, v: speed, B1: speed, B2: speed });
  return object({
    state: z.literal("riemann"),
    left: side,
    right: side,
    at: keys.number().default(0),
  }).transform(reporting(({ left, right, at }) => {
    const [KL, KR] = [left.h * left.B1, right.h * right.B1];
    if (Math.abs(KL - KR) > 4 * Number.EPSILON * Math.abs(KL)) {
      const remedy = `give B1 = ${KL / right.h}`;
      throw new InputError(
        `h B1 jumps from ${figure(KL)} to ${figure(KR)}, so div(hB) is not 0; ${remedy}`,
        ["right", "B1"],
      );
    }
    return ({ gravity }: { gravity: number }) => riemann(gravity, left, right, at);
  }));
};
