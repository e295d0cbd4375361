/** The named variables of a state that is h followed by h times some velocities. */

import type { Expr } from "../../../formula/mod.ts";
import type { ItemArray } from "../../../kernels/mod.ts";
import type { Columns } from "../../../numerics/mesh/mesh.ts";
import type { Points } from "../../../numerics/points.ts";
import { extent, largestMagnitude } from "../../../numerics/quadrature.ts";
import { named } from "../../../support/lists.ts";
import type { Observation } from "../../solver.ts";
import type { PlanarProblem } from "./planar.ts";

/** Where the depth is at most `dry`, velocities are 0. */
export function namedVariables(
  state: Columns,
  b: Float64Array,
  velocities: readonly string[],
  dry = 0,
): Columns {
  // This runs at every look at the state, where plain loops are much faster than `map`.
  const { h } = state, surface = new Float64Array(h.length);
  for (let i = 0; i < h.length; i++) surface[i] = h[i] + b[i];
  const divided = velocities.map((name) => {
    const q = state[`h${name}`], u = new Float64Array(h.length);
    for (let i = 0; i < h.length; i++) u[i] = h[i] <= dry ? 0 : q[i] / h[i];
    return u;
  });
  return { ...state, surface, ...named(velocities, divided), b };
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

/** For a state [variable, node] and a bottom [node] that lie at the points where they are reported. */
export function observeNodes(
  problem: PlanarProblem,
  { state, bottom }: { state: ItemArray; bottom: ItemArray },
  dry = 0,
): Pick<Observation, "read" | "variables" | "scales" | "exact"> {
  const { names, velocities, setup, exact } = problem;
  const sample = (exprs: Expr[], points: Points, t: number): Columns => {
    const [b, ...conserved] = points.sample([setup.bottom, ...exprs], t);
    return namedVariables(named(names, conserved), b, velocities);
  };
  return {
    read: () => named(names, state.readEach()),
    variables: (conserved) => namedVariables(conserved, bottom.read(), velocities, dry),
    scales: (variables) => scalesOf(variables, setup.gravity, velocities),
    exact: exact && ((points, t) => sample(exact, points, t)),
  };
}
