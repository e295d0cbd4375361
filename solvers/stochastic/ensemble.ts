/**
 * How a run represents randomness, and how formulas in the random variables get there. The paper's
 * Galerkin method solves one system with K modes. Collocation, for comparison, solves one
 * deterministic copy at each Gauss node, and reports the modes of the polynomial through them.
 */

import type { Expr } from "../../formula/mod.ts";
import { Points } from "../../numerics/points.ts";
import { doublesOf, listOf, named } from "../../support/lists.ts";
import { Chaos, type Grid, RANDOM_NAMES } from "./chaos.ts";
import type { Setup } from "./setup.ts";

/** One array of values at some points for each node of a grid, or for each mode. */
export type Fields = Float64Array[];

/** The fields of some formulas at any time, prepared once since every stage may ask. */
export type InTime = (t: number) => Fields[];

/** The Gauss points in each of `variables` random variables with which data are projected. */
export function projectionPoints(modes: number, variables: number): number {
  return variables <= 2 ? Math.max(16, modes + 8) : modes + 4;
}

/** Each formula at each node of a grid. */
export function realise(exprs: readonly Expr[], points: Points, { nodes }: Grid): InTime {
  const { mesh, abscissae, sampling, count } = points, n = abscissae.length, M = nodes.length;
  // All in one pass: each element lists its points once for every node.
  const repeated = new Points(mesh, doublesOf(M * n, (i) => abscissae[i % n]), sampling);
  const xi = nodes[0].map((_, v) => doublesOf(M * count, (i) => nodes[Math.floor(i / n) % M][v]));
  const sample = repeated.sampler(exprs), random = named(RANDOM_NAMES.slice(0, xi.length), xi);
  return (t) =>
    sample(repeated, t, random).map((values) =>
      listOf(M, (j) => doublesOf(count, (i) => values[(Math.floor(i / n) * M + j) * n + i % n]))
    );
}

/** (2.5) by quadrature. Taking out the first node's value leaves a constant with no other modes. */
export function project(values: Fields, { weights, phi }: Grid): Fields {
  const [first] = values;
  return phi[0].map((_, mode) => {
    const total = new Float64Array(first.length);
    values.forEach((own, j) => {
      const weight = weights[j] * phi[j][mode];
      for (let i = 0; i < total.length; i++) total[i] += weight * (own[i] - first[i]);
    });
    return mode === 0 ? total.map((rest, i) => first[i] + rest) : total;
  });
}

export class Ensemble {
  /** The modes that each copy is solved in, and those that the run reports. */
  readonly solved: Chaos;
  readonly reported: Chaos;
  /** The nodes of collocation. */
  readonly copies?: Grid;
  /** The weight of each copy. */
  readonly weights: number[];
  /** On which formulas are projected onto the reported modes. */
  readonly fine: Grid;

  constructor({ random, collocation }: Setup) {
    this.reported = new Chaos(random.map((one) => ({ ...one, modes: collocation ?? one.modes })));
    this.solved = collocation ? new Chaos([]) : this.reported;
    this.copies = collocation ? this.reported.grid((modes) => modes) : undefined;
    this.weights = this.copies?.weights ?? [1];
    this.fine = this.reported.grid((modes) => projectionPoints(modes, random.length));
  }

  /** Each formula in the solved modes, [copy][mode] in one list. */
  expand(exprs: readonly Expr[], points: Points): InTime {
    const { copies, fine } = this, realised = realise(exprs, points, copies ?? fine);
    return (t) => realised(t).map((own) => copies ? own : project(own, fine));
  }

  /** From such a list to the reported modes. */
  report(fields: Fields): Fields {
    return this.copies ? project(fields, this.copies) : fields;
  }
}
