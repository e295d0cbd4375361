/** Follows the depth's zonal wave of one wavenumber m around the sphere. */

import { f, times } from "../../formula/mod.ts";
import type { Kernel, Machine, Tally } from "../../kernels/mod.ts";
import type { Reading } from "../solver.ts";
import { LON } from "./calculus.ts";
import type { Elements } from "./elements.ts";

export class Phase {
  /** Fills the tally with the integrals of D cos(m lon) and D sin(m lon). */
  readonly run: Kernel;
  private readonly tally: Tally<"cos" | "sin" | "size">;
  private first: number | undefined;
  private angle = 0;

  constructor(machine: Machine, elements: Elements, private readonly m: number) {
    const { count, nodes, state, weights, geometry: { points } } = elements;
    // Less its mean, which the quadrature does not take to be 0: the mesh has wavenumber 4 itself.
    const area = weights.reduce((a, b) => a + b);
    const harmonics = points.sample([f`cos(${m} * ${LON})`, f`sin(${m} * ${LON})`]).map((wave) => {
      const mean = wave.reduce((total, value, i) => total + weights[i] * value, 0) / area;
      return wave.map((value, i) => weights[i] * (value - mean));
    });
    const weighted = machine.array(count, [2, nodes]).writeEach(harmonics);
    this.tally = machine.tally(count, { cos: "sum", sin: "sum", size: "sum" });
    this.run = machine.kernel("phase", count, (k) => {
      const totals = [0, 0, 0].map((start) => k.variable(start));
      k.loop(nodes, (node) => {
        const [cos, sin] = times(k.load(state.at(0, node)), k.load(weighted.column(node)));
        k.accumulate(totals, [cos, sin, f`abs(${cos}) + abs(${sin})`]);
      });
      k.store(this.tally.array.column(), k.load(totals));
    });
  }

  /** Takes up the tally. Called at every step, it cannot lose a turn. */
  follow(): void {
    const turn = Math.atan2(this.tally.read("sin"), this.tally.read("cos")) - this.angle;
    this.angle += turn - 2 * Math.PI * Math.round(turn / (2 * Math.PI));
    this.first ??= this.angle;
  }

  /** How far the wave has moved east, in radians of longitude. A faint wave has an uncertain phase. */
  travelled(): Reading {
    this.follow();
    const { tally, m } = this, size = tally.read("size");
    const amplitude = Math.hypot(tally.read("cos"), tally.read("sin")) + Number.EPSILON * size;
    return { value: (this.angle - this.first!) / m, scale: size && size / amplitude / m };
  }
}
