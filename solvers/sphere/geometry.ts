/** The nodes of a run with their base vectors, (22) to (26), and the discrete operators of Section 3.4. */

import { type CubedSphere, cubedSphere, type Tangents } from "../../numerics/mesh/cubed_sphere.ts";
import { differentiate, differentiation, type Matrix } from "../../numerics/operators.ts";
import { Points } from "../../numerics/points.ts";
import { lobatto, type Rule } from "../../numerics/quadrature.ts";
import { doublesOf } from "../../support/lists.ts";
import type { Setup } from "./setup.ts";

export class Geometry {
  readonly mesh: CubedSphere;
  readonly rule: Rule;
  readonly D: Matrix;
  readonly points: Points;
  /** g_1 and g_2; g^1 and g^2. */
  readonly covariant: Tangents[];
  readonly contravariant: Tangents[];
  readonly J: Float64Array;

  constructor(private readonly setup: Setup) {
    this.mesh = cubedSphere(setup.mesh.cells, setup.mesh.radius);
    this.rule = lobatto(setup.degree + 1);
    this.D = differentiation(this.rule.abscissae);
    this.points = new Points(this.mesh, this.rule.abscissae, setup.sampling);
    const [[e1, n1], [e2, n2]] = this.covariant = this.mesh.basis(this.rule.abscissae);
    const J = this.J = this.each((i) => e1[i] * n2[i] - n1[i] * e2[i]);
    this.contravariant = [
      [this.each((i) => n2[i] / J[i]), this.each((i) => -e2[i] / J[i])],
      [this.each((i) => -n1[i] / J[i]), this.each((i) => e1[i] / J[i])],
    ];
  }

  each(value: (point: number) => number): Float64Array {
    return doublesOf(this.points.count, value);
  }

  dot([ae, an]: Tangents, [be, bn]: Tangents): Float64Array {
    return this.each((i) => ae[i] * be[i] + an[i] * bn[i]);
  }

  /** The vector with these components in a basis, (26). */
  combine([w1, w2]: Float64Array[], [g1, g2]: Tangents[]): Tangents {
    return [0, 1].map((c) => this.each((i) => w1[i] * g1[c][i] + w2[i] * g2[c][i])) as Tangents;
  }

  /** J g^a . g^b for ab = 11, 12 and 22. */
  tensor(): Float64Array[] {
    const { J, contravariant: g } = this;
    return [[0, 0], [0, 1], [1, 1]].map(([a, b]) =>
      this.dot(g[a], g[b]).map((value, i) => J[i] * value)
    );
  }

  /** (41) */
  divergence(w: Tangents): Float64Array {
    const { J, D } = this;
    const [d1, d2] = this.contravariant.map((g, axis) =>
      differentiate(this.dot(w, g).map((value, i) => J[i] * value), D, axis)
    );
    return this.each((i) => (d1[i] + d2[i]) / J[i]);
  }

  /** (42) */
  gradient(phi: Float64Array): Tangents {
    return this.combine([0, 1].map((axis) => differentiate(phi, this.D, axis)), this.contravariant);
  }

  /** curl(phi k) of (44), in the covariant base vectors as (30) has it. The print has the others. */
  curl(phi: Float64Array): Tangents {
    const { J, D } = this, [d1, d2] = [0, 1].map((axis) => differentiate(phi, D, axis));
    const basis = this.setup.variant === "contravariant-curl" ? this.contravariant : this.covariant;
    return this.combine([this.each((i) => d2[i] / J[i]), this.each((i) => -d1[i] / J[i])], basis);
  }
}
