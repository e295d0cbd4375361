/** The named variables of a run. h is the paper's D, u is to the east and v to the north. */

import type { Columns } from "../../numerics/mesh/mesh.ts";
import type { Points } from "../../numerics/points.ts";
import { largestMagnitude } from "../../numerics/quadrature.ts";
import { resample } from "../../numerics/solution.ts";
import { named } from "../../support/lists.ts";
import { scalesOf } from "../common/physics/observe.ts";
import type { Observation } from "../solver.ts";
import type { Elements } from "./elements.ts";
import type { Formulas } from "./flow_key.ts";
import type { Setup } from "./setup.ts";

/** Unlike u and v these are smooth at the poles, so the velocity's error is taken from them. */
const CARTESIAN = ["ux", "uy", "uz"];

function namedVariables({ h, u, v }: Columns, b: Float64Array, points: Points): Columns {
  const { lon, Z, lat } = points.coordinates();
  return {
    h,
    u,
    v,
    surface: h.map((depth, i) => depth + b[i]),
    speed: u.map((east, i) => Math.sqrt(east * east + v[i] * v[i])),
    b,
    ux: lon.map((angle, i) => -u[i] * Math.sin(angle) - v[i] * Z[i] * Math.cos(angle)),
    uy: lon.map((angle, i) => u[i] * Math.cos(angle) - v[i] * Z[i] * Math.sin(angle)),
    uz: lat.map((angle, i) => v[i] * Math.cos(angle)),
  };
}

/** In a linear wave h and the speed stand in the ratio sqrt(H / g), so either sets the size of both. */
function scalesOn({ gravity: g, linear }: Setup, variables: Columns): Record<string, number> {
  const ratio = linear ? Math.sqrt(linear.depth / g) : 0;
  const wave = largestMagnitude(variables.h) + ratio * largestMagnitude(variables.speed);
  const { h, speed } = linear
    ? { h: wave, speed: wave / ratio }
    : scalesOf(variables, g, ["speed"]);
  const velocities = ["u", "v", "speed", ...CARTESIAN];
  return { h, surface: h, b: h, ...named(velocities, velocities.map(() => speed)) };
}

export function observe(
  elements: Elements,
  exact?: Formulas,
): Pick<Observation, "read" | "variables" | "vectors" | "scales" | "exact"> {
  const { setup, geometry, b } = elements, { points } = geometry;
  const read = (): Columns => {
    const [h, ...covariant] = elements.state.readEach();
    const [u, v] = geometry.combine(covariant, geometry.contravariant);
    return { h, u, v };
  };
  const variables = (state: Columns): Columns => namedVariables(state, b, points);

  // The discrete curl has no formula: as an exact solution it is the polynomial through its nodes.
  const start = setup.exact === "initial" && exact?.stream ? read() : undefined;
  const sample = (at: Points, t: number): Columns => {
    if (start) return resample(variables(start), points, at);
    const [bottom, h, u, v] = at.sample([setup.bottom, exact!.h, ...exact!.velocity], t);
    return namedVariables({ h, u, v }, bottom, at);
  };
  return {
    read,
    variables,
    vectors: { velocity: CARTESIAN },
    scales: (all) => scalesOn(setup, all),
    exact: exact && sample,
  };
}
