/**
 * What a run reports, at the degree + 1 Gauss points of each cell. For V = h, hu, u, surface or b, the
 * variable V is the mean and V_sd the standard deviation, (2.7). V_2 is the mode of degree 2 (V_2_0
 * with two random variables), and the error of V_modes is the norm (5.4) or (5.12).
 */

import { dot, type Expr, f, plus } from "../../formula/mod.ts";
import type { ItemArray, Machine } from "../../kernels/mod.ts";
import type { Columns } from "../../numerics/mesh/mesh.ts";
import { Points } from "../../numerics/points.ts";
import { extent, gauss, legendre, type Rule } from "../../numerics/quadrature.ts";
import { resample } from "../../numerics/solution.ts";
import { doublesOf, listOf, mapValues, named } from "../../support/lists.ts";
import { scalesOf } from "../common/physics/observe.ts";
import type { NodeView, Observation, Reading } from "../solver.ts";
import type { Grid } from "./chaos.ts";
import type { Elements } from "./elements.ts";
import { type Fields, project, realise } from "./ensemble.ts";

/** The unknowns of (3.3) to (3.5). */
const UNKNOWNS = ["h", "hu", "u"] as const;
const QUANTITIES = [...UNKNOWNS, "surface", "b"] as const;
export type Expansions = Record<(typeof QUANTITIES)[number], Fields>;

/** The Euclidean norm of some fields at each point. */
function lengthOf(fields: Fields, count: number): Float64Array {
  const lengths = new Float64Array(count);
  for (const own of fields) for (let i = 0; i < count; i++) lengths[i] += own[i] * own[i];
  for (let i = 0; i < count; i++) lengths[i] = Math.sqrt(lengths[i]);
  return lengths;
}

/** The L2 norm in the random variables of what `modes` leave out of `values`. */
function remainderOf(values: Fields, modes: Fields, { weights, phi }: Grid): Float64Array {
  const misses = values.map((own, j) =>
    own.map((value, i) =>
      Math.sqrt(weights[j]) * modes.reduce((rest, mode, m) => rest - mode[i] * phi[j][m], value)
    )
  );
  return lengthOf(misses, values[0].length);
}

export class Observer {
  readonly rule: Rule;
  readonly points: Points;
  private readonly bottom: Fields;
  /** [point][m]: the Legendre polynomials at the points of a cell. */
  private readonly basis: Float64Array;
  private start?: Columns;

  constructor(private readonly elements: Elements) {
    this.rule = gauss(elements.n);
    this.points = new Points(elements.problem.mesh, this.rule.abscissae, elements.setup.sampling);
    const { n } = elements, { abscissae } = this.rule;
    this.basis = doublesOf(n * n, (at) => legendre(at % n, abscissae[Math.floor(at / n)])[0]);
    this.bottom = this.valuesOf(elements.bottom);
  }

  /** Keeps the state of the moment as that which `exact: initial` means. */
  begin(): void {
    if (this.elements.setup.exact === "initial") this.start = this.read();
  }

  expansions(state: Columns): Expansions {
    const [h, hu, u] = UNKNOWNS.map((name) => this.namesOf(name).map((mode) => state[mode]));
    const b = this.bottom;
    const surface = h.map((own, mode) => {
      const level = b[mode].slice();
      for (let i = 0; i < level.length; i++) level[i] += own[i];
      return level;
    });
    return { h, hu, u, surface, b };
  }

  observation(): Omit<Observation, "identities"> {
    const { rule, points, elements: { n, dx, setup, problem, ensemble } } = this;
    const variables = (state: Columns): Columns => this.variablesOf(this.expansions(state));
    const scales = (all: Columns): Record<string, number> => {
      // A deviation is rounded like its mean, and sets the size where the mean is 0.
      const u = all.u.map((mean, i) => Math.abs(mean) + all.u_sd[i]);
      const sizes = scalesOf({ ...all, u }, setup.gravity, ["u"]);
      return mapValues(all, (_, name) => sizes[name.split("_")[0]]);
    };
    return {
      points,
      rule,
      weights: doublesOf(points.count, (i) => rule.weights[i % n] * dx / 2),
      read: () => this.read(),
      variables,
      scales,
      vectors: Object.fromEntries(
        QUANTITIES.map((name) => [`${name}_modes`, [...this.namesOf(name), `${name}_rest`]]),
      ),
      exact: problem.exact &&
        ((at, t) => this.start ? resample(variables(this.start), points, at) : this.exact(at, t)),
      view: (machine) => ensemble.copies ? undefined : this.view(machine),
      diagnostics: () => this.extremes(),
    };
  }

  /** Of the Galerkin method, in which a cell holds all its modes. */
  private view(machine: Machine): NodeView {
    const { K, n, dx, state, velocity, bottom } = this.elements;
    const basis = machine.table(this.basis, [n, n]);
    const weights = machine.table(this.rule.weights.map((weight) => weight * dx / 2));
    const reported = (name: string): string[] =>
      name === "surface" || name === "b" ? [name] : this.namesOf(name);
    return {
      names: QUANTITIES.flatMap((name) => [...reported(name), `${name}_sd`]),
      arrays: [state, velocity],
      scalable: false,
      variables(k, [U, V], node) {
        const L = listOf(n, (m) => k.load(basis.at(node, m)));
        const at = (array: ItemArray, first = 0): Expr[] =>
          listOf(K, (mode) => dot(L, listOf(n, (m) => k.load(array.at(first + mode, m)))));
        const [h, b] = [at(U), at(bottom)];
        const all = { h, hu: at(U, K), u: at(V), surface: plus(h, b), b };
        return Object.assign(
          {},
          ...QUANTITIES.map((name) => {
            const others = all[name].slice(1);
            return {
              ...named(reported(name), all[name]),
              [`${name}_sd`]: f`sqrt(${dot(others, others)})`,
            };
          }),
        );
      },
      weight: (k, node) => k.load(weights.at(node)),
    };
  }

  /** The highest and the lowest cell mean of the mean surface. */
  private extremes(): Record<string, Reading> {
    const { rule: { weights }, bottom: [b], elements: { n, cells, state } } = this;
    const [h] = this.valuesOf(state, 0, 1), levels = new Float64Array(cells);
    for (let i = 0; i < h.length; i++) {
      levels[Math.floor(i / n)] += weights[i % n] / 2 * (h[i] + b[i]);
    }
    const [trough, crest] = extent(levels);
    const scale = Math.max(crest, -trough, extent(h)[1]);
    return { crest: { value: crest, scale }, trough: { value: trough, scale } };
  }

  /** The names of a quantity's modes. Only in the state can the mean double as one of them. */
  private namesOf(name: string): string[] {
    const own = (UNKNOWNS as readonly string[]).includes(name);
    return this.elements.ensemble.reported.degrees.map((degrees, mode) =>
      mode > 0 ? [name, ...degrees].join("_") : own ? name : `${name}_mean`
    );
  }

  /** The reported modes of the field that starts at `first` in an array [mode, m], from so many of its own. */
  private valuesOf(array: ItemArray, first = 0, modes = this.elements.K): Fields {
    const { n, ensemble } = this.elements, { count } = this.points, L = this.basis;
    const coefficients = listOf(modes, (mode) => array.read(first + mode));
    return ensemble.report(ensemble.weights.flatMap((_, copy) =>
      coefficients.map((own) => {
        const values = new Float64Array(count);
        for (let cell = 0; cell < count; cell += n) {
          for (let i = 0; i < n; i++) {
            let value = 0;
            for (let m = 0; m < n; m++) value += L[i * n + m] * own[copy * count + cell + m];
            values[cell + i] = value;
          }
        }
        return values;
      })
    ));
  }

  private read(): Columns {
    const { state, velocity, K } = this.elements;
    return named(
      UNKNOWNS.flatMap((name) => this.namesOf(name)),
      [...this.valuesOf(state), ...this.valuesOf(state, K), ...this.valuesOf(velocity)],
    );
  }

  /** V_rest is the size of what lies outside the modes: nothing, but in an exact solution. */
  private variablesOf(expansions: Expansions, rests: Fields = []): Columns {
    const count = expansions.h[0].length, none = new Float64Array(count);
    return Object.assign(
      {},
      ...QUANTITIES.map((name, i) => {
        const modes = expansions[name], rest = rests[i] ?? none;
        return {
          [name]: modes[0],
          [`${name}_sd`]: lengthOf([...modes.slice(1), rest], count),
          ...named(this.namesOf(name), modes),
          [`${name}_rest`]: rest,
        };
      }),
    );
  }

  private exact(points: Points, t: number): Columns {
    const { problem, setup: { bottom: b }, ensemble: { fine } } = this.elements;
    const [h, hu] = problem.exact!;
    const values = realise([h, hu, f`${hu} / ${h}`, f`${h} + ${b}`, b], points, fine)(t);
    const modes = values.map((own) => project(own, fine));
    const rests = values.map((own, i) => remainderOf(own, modes[i], fine));
    return this.variablesOf(named(QUANTITIES, modes) as Expansions, rests);
  }
}
