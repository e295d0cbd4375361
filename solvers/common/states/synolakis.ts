/**
 * Synolakis (1987): a solitary wave crosses a flat bed and runs up a plane beach. It is linear as far
 * as the toe of the beach, x = X0, and from there the solution of Carrier and Greenspan. Here lengths
 * are in depths, and g = 1. With gamma = sqrt(3 H / 4) and the crest at X1, the shore's signal is
 *
 *     p(s) = Re of the integral over k > 0 of
 *            (8/3) k exp(i k (X1 - X0 - s)) / (sinh(pi k / (2 gamma)) (J0(2 k X0) - i J1(2 k X0))).
 */

import { z } from "zod";
import { evaluator, f, variable } from "../../../formula/mod.ts";
import { type Points, tabulate } from "../../../numerics/points.ts";
import { InputError } from "../../../support/errors.ts";
import { doublesOf, listOf, named } from "../../../support/lists.ts";
import { object } from "../../../support/schema.ts";
import { figure } from "../../../support/words.ts";
import type { Flow, NamedState } from "../keys/planar_setup.ts";
import { requireBottom } from "./bed.ts";
import { anglesFor, MEANS, newtonStep, velocityOf } from "./hodograph.ts";

/** In units of gamma: the wave number beyond which the integrand is round-off. */
const BAND = 24;
/** In units of 1 / gamma: the distance at which the wave is round-off, and the table's spacing. */
const REACH = 18, SPACING = 0.01;
/** In units of X0: the time in which the beach's echo dies away, by the first zero of J0 - i J1. */
const ECHO = 40;
const MOST_ITERATIONS = 40;

class SolitaryWave {
  private readonly gamma: number;
  private readonly X1: number;
  private readonly first: number;
  private readonly spacing: number;
  private readonly angles: number[];
  /** p and its first four derivatives, at even times from `first`. */
  private signal: Float64Array[] = [];

  constructor(private readonly H: number, private readonly X0: number) {
    this.gamma = Math.sqrt(3 * H / 4);
    this.X1 = X0 + Math.acosh(Math.sqrt(20)) / this.gamma;
    this.first = this.X1 + X0 - REACH / this.gamma;
    this.spacing = SPACING / this.gamma;
    this.angles = anglesFor(BAND * this.gamma * 2.2 * X0);
  }

  /** By the trapezoidal rule, whose only error is that it repeats the signal after 2 pi / dk. */
  private tabulateUntil(last: number): void {
    const { gamma, X0, X1, first, spacing, angles } = this;
    const count = Math.max(2, Math.ceil((last - first) / spacing) + 2);
    if (this.signal[0]?.length >= count) return;
    const dk = 2 * Math.PI / (count * spacing + ECHO * X0 + 2 * REACH / gamma);
    this.signal = listOf(5, () => new Float64Array(count));
    const [p, p1, p2, p3, p4] = this.signal;
    for (let k = 0; k < BAND * gamma; k += dk) {
      const mean = (of: (theta: number) => number): number =>
        angles.reduce((total, theta) => total + of(theta), 0) / angles.length;
      const J0 = mean((theta) => Math.cos(2 * k * X0 * Math.cos(theta)));
      const J1 = mean((theta) => Math.cos(theta) * Math.sin(2 * k * X0 * Math.cos(theta)));
      const shape = k === 0 ? gamma / Math.PI : k / Math.sinh(Math.PI * k / (2 * gamma));
      const size = 8 / 3 * shape * dk / Math.hypot(J0, J1), lag = Math.atan2(J1, J0);
      for (let i = 0; i < count; i++) {
        const phase = k * (X1 - X0 - first - i * spacing) + lag;
        const cos = size * Math.cos(phase), sin = size * Math.sin(phase);
        p[i] += cos, p1[i] += k * sin, p2[i] -= k * k * cos;
        p3[i] -= k * k * k * sin, p4[i] += k * k * k * k * cos;
      }
    }
  }

  /** The j-th derivative of p, by Hermite's cubic. */
  private p(j: number, s: number): number {
    const place = (s - this.first) / this.spacing, i = Math.floor(place), a = place - i, b = 1 - a;
    if (place < 0) return 0;
    const values = this.signal[j], slopes = this.signal[j + 1];
    return b * b * ((1 + 2 * a) * values[i] + a * this.spacing * slopes[i]) +
      a * a * ((1 + 2 * b) * values[i + 1] - b * this.spacing * slopes[i + 1]);
  }

  private mean([i, j]: number[], z: Float64Array, s: Float64Array): Float64Array {
    const cosines = this.angles.map(Math.cos);
    const weights = this.angles.map((theta) => Math.sin(theta) ** i / cosines.length);
    return z.map((_, n) => {
      const r = 2 * Math.sqrt(this.X0 * z[n]);
      let total = 0;
      for (let m = 0; m < cosines.length; m++) {
        total += weights[m] * this.p(j, s[n] + r * cosines[m]);
      }
      return total;
    });
  }

  /** The time at which the map to x and t first folds, at the shore, if it does by the time t. */
  breaking(t: number): number | undefined {
    this.tabulateUntil(t + 4 * this.X0);
    const fold = this.signal[2].findIndex((curvature) => this.X0 ** 2 * curvature >= 1);
    const s = this.first + fold * this.spacing, time = s - this.X0 ** 2 * this.p(1, s);
    return fold >= 0 && time <= t ? time : undefined;
  }

  private onBeach(x: Float64Array, t: number): [h: Float64Array, u: Float64Array] {
    const { X0 } = this, names = MEANS.map((_, i) => `mean${i}`), means = names.map(variable);
    const step = evaluator([
      ...newtonStep(1, X0, variable("z"), variable("s"), means),
      velocityOf(X0, means),
    ]);
    let z: Float64Array = x.map((place) => Math.max(0, place)), s: Float64Array = x.map(() => t);
    for (let pass = 0; pass < MOST_ITERATIONS; pass++) {
      const known = named(names, MEANS.map((which) => this.mean(which, z, s)));
      const [nextZ, nextS, u] = step({ x, t, z, s, ...known }, x.length);
      const settled = z.every((_, n) =>
        Math.abs(nextZ[n] - z[n]) + Math.abs(nextS[n] - s[n]) <= 1e-12 * (X0 + t)
      );
      if (settled) return [nextZ.map((value) => value / X0), u];
      [z, s] = [nextZ, nextS];
    }
    throw new InputError("the solitary wave is all but breaking; end sooner", ["time", "end"]);
  }

  /** Beyond the toe: the wave that comes in, and the rest of the level at the toe going out. */
  private atSea(x: Float64Array, t: number): [h: Float64Array, u: Float64Array] {
    const { H, X0, X1, gamma } = this, left = x.map((place) => t - (place - X0));
    const incoming = (place: number): number => H / Math.cosh(gamma * (place - X1)) ** 2;
    const outgoing = this.mean(MEANS[0], x.map(() => X0), left)
      .map((level, n) => level - incoming(X0 + left[n]));
    return [
      x.map((place, n) => 1 + outgoing[n] + incoming(place + t)),
      x.map((place, n) => outgoing[n] - incoming(place + t)),
    ];
  }

  at(x: Float64Array, t: number): [h: Float64Array, u: Float64Array] {
    this.tabulateUntil(t + 4 * this.X0);
    const distinct = [...new Set(x)], beach = distinct.filter((place) => place < this.X0);
    const sea = distinct.filter((place) => place >= this.X0);
    const parts = [
      this.onBeach(Float64Array.from(beach), t),
      this.atSea(Float64Array.from(sea), t),
    ];
    const index = new Map([...beach, ...sea].map((place, n) => [place, n]));
    const whole = (c: number): Float64Array => {
      const values = [...parts[0][c], ...parts[1][c]];
      return doublesOf(x.length, (n) => values[index.get(x[n])!]);
    };
    return [whole(0), whole(1)];
  }
}

export const synolakis: NamedState = (keys) =>
  object({
    state: z.literal("synolakis"),
    height: keys.positive(),
    slope: keys.positive(),
    depth: keys.positive().default(1),
  }).transform(({ height, slope, depth: d }): Flow => (setup) => {
    const b = f`max(-${d}, -${slope} * ${variable("x")})`, c = Math.sqrt(setup.gravity * d);
    requireBottom(setup, "synolakis", b, `max(${-d}, ${-slope} * x)`);
    const wave = new SolitaryWave(height / d, 1 / slope);
    let last: { points: Points; t: number; values: Float64Array[] } | undefined;
    const [h, u] = [d, c].map((unit, i) =>
      tabulate({
        what: "the state synolakis",
        unsteady: true,
        values(points, t) {
          if (last?.points !== points || last.t !== t) {
            const breaks = wave.breaking(t * c / d);
            if (breaks !== undefined) {
              const why = `the solitary wave breaks at t = ${figure(breaks * d / c)}; end sooner`;
              throw new InputError(why, ["time", "end"]);
            }
            const x = points.coordinates().x.map((place) => place / d);
            last = { points, t, values: wave.at(x, t * c / d) };
          }
          return last.values[i].map((value) => unit * value);
        },
      })
    );
    return { h, hu: f`${h} * ${u}` };
  });
