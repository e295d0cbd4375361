/**
 * A flow's own energy: its entropy less that of a lake at rest. A wave of 1 mm on 4000 m of water is
 * 1e-13 of the entropy, and it is the wave that a claim on the entropy is about.
 *
 *     E = integral of  h |u|^2 / 2 + g ((h + b - level)^2 - max(0, b - level)^2) / 2
 *
 * The entropy is E + g level (mass) + a constant. E is computed without that cancellation.
 */

import type { Columns } from "../../../numerics/mesh/mesh.ts";
import { integrate, largestMagnitude } from "../../../numerics/quadrature.ts";
import type { FlowEnergy } from "../../../solvers/solver.ts";

export class OwnEnergy implements FlowEnergy {
  readonly initial: number;
  readonly pressure: number;
  readonly unit: number;
  private readonly level: number;
  private readonly mass: number;

  constructor(
    private readonly weights: Float64Array,
    private readonly g: number,
    variables: Columns,
  ) {
    const { h, surface, b } = variables;
    const wet = weights.map((weight, i) => h[i] !== 0 ? weight : 0);
    this.level = integrate(wet, surface) / integrate(wet) || 0;
    this.mass = integrate(weights, h);
    this.initial = this.of(variables);
    this.pressure = g / 2 * integrate(weights, h.map((depth) => depth * depth));
    this.unit = g / 2 * integrate(weights) * Math.max(...[h, b].map(largestMagnitude)) ** 2;
  }

  /** Whatever the water carries counts as a velocity: moments, a magnetic field, a deviation. */
  of(variables: Columns): number {
    const { weights, g, level } = this, { h, surface, b, surface_sd: deviation } = variables;
    const velocities = Object.keys(variables)
      .filter((name) => name === "u" || name === "v" || `h${name}` in variables)
      .map((name) => variables[name]);
    let twice = 0;
    for (let i = 0; i < weights.length; i++) {
      let density = g * ((surface[i] - level) ** 2 - Math.max(0, b[i] - level) ** 2);
      if (deviation) density += g * deviation[i] ** 2;
      for (const u of velocities) density += Math.abs(h[i]) * u[i] ** 2;
      twice += weights[i] * density;
    }
    return Math.max(0, twice / 2);
  }

  /** The entropy that has come in with water at the lake's level. A change within `noise` is none. */
  carried({ h }: Columns, noise: number): number {
    const change = integrate(this.weights, h) - this.mass;
    return Math.abs(change) > noise * Math.abs(this.mass) ? this.g * this.level * change : 0;
  }
}
