/**
 * The arrays of a run of `stochastic`: one item for each cell of each copy. A field of the space (3.1)
 * is stored [mode, m], as the coefficients of the Legendre polynomials L_m.
 */

import { dot, type Expr, f, plus } from "../../formula/mod.ts";
import type { Index, ItemArray, KernelBuilder, Machine, Table } from "../../kernels/mod.ts";
import type { Matrix } from "../../numerics/operators.ts";
import { Points } from "../../numerics/points.ts";
import { gauss, legendre, lobatto, type Rule } from "../../numerics/quadrature.ts";
import { InputError } from "../../support/errors.ts";
import { doublesOf, listOf } from "../../support/lists.ts";
import { type PlanarProblem, widthsOf } from "../common/physics/planar.ts";
import { type Chaos, pointsForTriples } from "./chaos.ts";
import { Ensemble, type InTime } from "./ensemble.ts";
import type { Modes } from "./equations.ts";
import type { Setup } from "./setup.ts";

/** [m][mode], in a kernel. */
export type Polynomial = Modes[];

/** The places of a cell that follow its Gauss points in `basis`. Its mean counts as one. */
export const LEFT = 0, RIGHT = 1, MEAN = 2;

/** The rule with which data are L2 projected. */
const PROJECTION_POINTS = 8;

/** A table [column, row] of a matrix, so that a kernel loads one of the matrix's rows as a column. */
export function tableOfRows(machine: Machine, rows: Matrix): Table {
  const columns = rows[0].map((_, c) => rows.map((row) => row[c]));
  return machine.table(columns.flat(), [columns.length, rows.length]);
}

/** The value of a polynomial, given that of each L_m. */
export function valueOf(polynomial: Polynomial, L: Expr[]): Modes {
  return polynomial[0].map((_, mode) => dot(polynomial.map((modes) => modes[mode]), L));
}

/** [point][m]: what the value at each point of a rule adds to each coefficient. */
function analysis({ abscissae, weights }: Rule, n: number): Matrix {
  const L = [...abscissae].map((x) => listOf(n, (m) => legendre(m, x)[0]));
  const norms = listOf(n, (m) => L.reduce((total, row, i) => total + weights[i] * row[m] ** 2, 0));
  return L.map((row, i) => row.map((value, m) => weights[i] * value / norms[m]));
}

export class Elements {
  readonly ensemble: Ensemble;
  readonly chaos: Chaos;
  readonly K: number;
  /** Coefficients of a polynomial, and Gauss points of the scheme's rule. */
  readonly n: number;
  readonly Q: number;
  /** Cells of the mesh, and items of all copies. */
  readonly cells: number;
  readonly count: number;
  readonly dx: number;
  /** dx, for kernels. */
  readonly width: Expr;
  readonly rule: Rule;
  /** [place][m]: L_m at the Gauss points, then at LEFT, RIGHT and MEAN. */
  readonly basis: Matrix;
  /**
   * [m, place]: `basis`, and at the Gauss points the slopes of L_m and `analysis`. [mode, node]: Phi
   * at the stochastic nodes where speeds are measured.
   */
  readonly tables: Record<"basis" | "slopes" | "analysis" | "speedNodes", Table>;

  /** [h q, m] */
  readonly state: ItemArray;
  readonly rate: ItemArray;
  /** [mode, m] */
  readonly bottom: ItemArray;
  readonly velocity: ItemArray;

  constructor(machine: Machine, readonly setup: Setup, readonly problem: PlanarProblem) {
    this.ensemble = new Ensemble(setup);
    this.chaos = this.ensemble.solved;
    const K = this.K = this.chaos.K, n = this.n = setup.degree + 1;
    this.Q = setup.quadrature === "exact" ? pointsForTriples(n) : n;
    this.cells = problem.mesh.elements;
    this.count = this.cells * this.ensemble.weights.length;
    [this.dx] = widthsOf(setup.mesh);
    this.width = machine.uniform(this.dx);
    this.rule = gauss(this.Q);

    const at = (x: number, order: number): number[] => listOf(n, (m) => legendre(m, x)[order]);
    const inside = [...this.rule.abscissae];
    this.basis = [...[...inside, -1, 1].map((x) => at(x, 0)), listOf(n, (m) => Number(m === 0))];
    this.tables = {
      basis: tableOfRows(machine, this.basis),
      slopes: tableOfRows(machine, inside.map((x) => at(x, 1))),
      analysis: tableOfRows(machine, analysis(this.rule, n)),
      speedNodes: tableOfRows(machine, this.chaos.grid((modes) => modes).phi),
    };

    const [h, q] = problem.initial;
    const [B, w, discharge] = this.coefficientsOf([setup.bottom, f`${h} + ${setup.bottom}`, q])(0);
    for (const [key, fields] of [["bottom", B], ["initial", [...w, ...discharge]]] as const) {
      const bad = fields.map((values) => values.findIndex((c) => !Number.isFinite(c)));
      if (bad.every((i) => i < 0)) continue;
      const where = this.describe(Math.floor(Math.max(...bad) / n), this.Q + MEAN);
      throw new InputError(`this is not finite in the cell at ${where}; check its formula`, [key]);
    }
    const depth = w.map((values, mode) => values.map((value, i) => value - B[mode][i]));
    this.state = machine.array(this.count, [2 * K, n]).writeEach([...depth, ...discharge]);
    this.rate = machine.array(this.count, [2 * K, n]);
    this.bottom = machine.array(this.count, [K, n]).writeEach(B);
    this.velocity = machine.array(this.count, [K, n]);
  }

  /** Each formula as [mode][item, m]: interpolated at the Lobatto points, or L2 projected. */
  coefficientsOf(exprs: Expr[], projection = this.setup.projection): InTime {
    const { n, K, cells, count } = this;
    const rule = projection === "l2" ? gauss(PROJECTION_POINTS) : lobatto(n);
    const T = analysis(rule, n);
    const points = new Points(this.problem.mesh, rule.abscissae, this.setup.sampling);
    const expanded = this.ensemble.expand(exprs, points);
    return (t) =>
      expanded(t).map((fields) =>
        listOf(K, (mode) =>
          doublesOf(count * n, (i) => {
            const item = Math.floor(i / n), m = i % n, first = item % cells * T.length;
            const values = fields[Math.floor(item / cells) * K + mode];
            // Differences from the first value leave a constant with no other coefficients.
            let total = 0;
            for (let j = 1; j < T.length; j++) {
              total += T[j][m] * (values[first + j] - values[first]);
            }
            return m === 0 ? values[first] + total : total;
          }))
      );
  }

  /** The K modes from `first` on of an array [mode, m]. */
  load(k: KernelBuilder, array: ItemArray, first = 0): Polynomial {
    return listOf(this.n, (m) => listOf(this.K, (mode) => k.load(array.at(first + mode, m))));
  }

  loadWater(k: KernelBuilder): Record<"h" | "q" | "w", Polynomial> {
    const h = this.load(k, this.state), B = this.load(k, this.bottom);
    return { h, q: this.load(k, this.state, this.K), w: h.map((modes, m) => plus(modes, B[m])) };
  }

  /** Each L_m at one place. */
  loadBasis(k: KernelBuilder, place: Index): Expr[] {
    return k.load(this.tables.basis.column(place));
  }

  /** x at a place of an item, for a message. */
  describe(item: number, place: number): string {
    const xi = Float64Array.of([...this.rule.abscissae, -1, 1, 0][place]);
    return new Points(this.problem.mesh, xi, "nodal").describe(item % this.cells);
  }
}
