/** The named variables of a state that is h followed by h times some velocities. */

import { evaluator, type Expr, f, variable } from "../../../formula/mod.ts";
import type { ItemArray, Shaped } from "../../../kernels/mod.ts";
import type { Columns } from "../../../numerics/mesh/mesh.ts";
import type { Points } from "../../../numerics/points.ts";
import { extent, largestMagnitude } from "../../../numerics/quadrature.ts";
import { named } from "../../../support/lists.ts";
import type { Observation } from "../../solver.ts";
import type { PlanarProblem } from "./planar.ts";

type Formulas = Record<string, Expr>;

/** The variables besides the state and b. Where the depth is at most `dry`, velocities are 0. */
function derivedFrom(at: Formulas, velocities: readonly string[], dry: number): Formulas {
  const { h, b } = at;
  const divided = velocities.map((name) => f`if(${h} <= ${dry}, 0, ${at[`h${name}`]} / ${h})`);
  return { surface: f`${h} + ${b}`, ...named(velocities, divided) };
}

/** What gives the values of some formulas in columns of these names. */
export function deriver(
  names: readonly string[],
  formulas: (at: Formulas) => Formulas,
): (columns: Columns) => Columns {
  const derived = formulas(named(names, names.map(variable)));
  const valuesOf = evaluator(Object.values(derived));
  return (columns) => named(Object.keys(derived), valuesOf(columns, columns.h.length));
}

/** What gives every variable from a state and the bottom. */
export function namer(
  velocities: readonly string[],
  dry = 0,
): (state: Columns, b: Float64Array) => Columns {
  const names = ["h", "b", ...velocities.map((name) => `h${name}`)];
  const derive = deriver(names, (at) => derivedFrom(at, velocities, dry));
  return (state, b) => ({ ...state, ...derive({ ...state, b }), b });
}

/**
 * Depths are rounded at the size of the depth or the bottom, whichever is larger, and waves turn that
 * into momentum at their own speed. So a flow at rest still has a scale for its velocity.
 */
export function scalesOf(
  variables: Columns,
  g: number,
  velocities: readonly string[],
): Record<string, number> {
  const depth = extent(variables.h)[1];
  const level = Math.max(...["h", "b", "surface"].map((name) => largestMagnitude(variables[name])));
  const speed = Math.sqrt(g * depth) +
    Math.max(...velocities.map((name) => largestMagnitude(variables[name])));
  return {
    h: level,
    surface: level,
    b: level,
    ...named(velocities, velocities.map(() => speed * level / (depth || 1))),
    ...named(velocities.map((name) => `h${name}`), velocities.map(() => speed * level)),
  };
}

/** For a state [variable, node], and a bottom and weights [node], that lie at the points where they are reported. */
export function observeNodes(
  problem: PlanarProblem,
  { state, bottom, mass }: { state: ItemArray; bottom: ItemArray; mass: Shaped },
  dry = 0,
): Pick<Observation, "read" | "variables" | "scales" | "exact" | "view"> {
  const { names, velocities, setup, exact } = problem, namedVariables = namer(velocities, dry);
  const sample = (exprs: Expr[], points: Points, t: number): Columns => {
    const [b, ...conserved] = points.sample([setup.bottom, ...exprs], t);
    return namer(velocities)(named(names, conserved), b);
  };
  return {
    read: () => named(names, state.readEach()),
    variables: (conserved) => namedVariables(conserved, bottom.read()),
    view: () => ({
      names: [...names, "surface", ...velocities, "b"],
      arrays: [state],
      scalable: true,
      variables(k, [U], node) {
        const given = { ...named(names, k.load(U.column(node))), b: k.load(bottom.at(node)) };
        return { ...given, ...derivedFrom(given, velocities, dry) };
      },
      weight: (k, node) => k.load(mass.at(node)),
    }),
    scales: (variables) => scalesOf(variables, setup.gravity, velocities),
    exact: exact && ((points, t) => sample(exact, points, t)),
  };
}
