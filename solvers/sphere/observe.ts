/** The named variables of a run. h is the paper's D, u is to the east and v to the north. */

import { dot, type Expr, f } from "../../formula/mod.ts";
import type { Machine } from "../../kernels/mod.ts";
import type { Columns } from "../../numerics/mesh/mesh.ts";
import type { Points } from "../../numerics/points.ts";
import { largestMagnitude } from "../../numerics/quadrature.ts";
import { resample } from "../../numerics/solution.ts";
import { named } from "../../support/lists.ts";
import { deriver, scalesOf } from "../common/physics/observe.ts";
import type { NodeView, Observation } from "../solver.ts";
import type { Elements } from "./elements.ts";
import type { Formulas } from "./flow_key.ts";
import type { Setup } from "./setup.ts";

/** Unlike u and v these are smooth at the poles, so the velocity's error is taken from them. */
const CARTESIAN = ["ux", "uy", "uz"];

function derivedFrom({ h, u, v, b }: Record<string, Expr>): Record<string, Expr> {
  return { surface: f`${h} + ${b}`, speed: f`hypot(${u}, ${v})` };
}

/** What turns a vector at each point from east and north to the axes. */
function directionsAt(points: Points): Columns {
  const { lon, Z, lat } = points.coordinates();
  return { sin: lon.map(Math.sin), cos: lon.map(Math.cos), Z, R: lat.map(Math.cos) };
}

function namer(): (state: Columns, b: Float64Array, directions: Columns) => Columns {
  const derive = deriver(["h", "u", "v", "b"], derivedFrom);
  const turn = deriver(["u", "v", "sin", "cos", "Z", "R"], ({ u, v, sin, cos, Z, R }) => ({
    ux: f`-${u} * ${sin} - ${v} * ${Z} * ${cos}`,
    uy: f`${u} * ${cos} - ${v} * ${Z} * ${sin}`,
    uz: f`${v} * ${R}`,
  }));
  return ({ h, u, v }, b, directions) => (
    { h, u, v, ...derive({ h, u, v, b }), b, ...turn({ h, u, v, ...directions }) }
  );
}

function viewOf(machine: Machine, elements: Elements): NodeView {
  const { count, nodes, geometry: { contravariant: [g1, g2] } } = elements;
  const basis = machine.array(count, [4, nodes]).writeEach([g1[0], g2[0], g1[1], g2[1]]);
  return {
    names: ["h", "u", "v", "surface", "speed", "b"],
    arrays: [elements.state],
    scalable: true,
    variables(k, [state], node) {
      const [h, ...covariant] = k.load(state.column(node));
      const g = k.load(basis.column(node)), b = elements.loadBottom(k, node);
      const given = { h, u: dot(covariant, g), v: dot(covariant, g.slice(2)), b };
      return { ...given, ...derivedFrom(given) };
    },
    weight: (k, node) => elements.loadWeight(k, node),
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
): Pick<Observation, "read" | "variables" | "view" | "vectors" | "scales" | "exact"> {
  const { setup, geometry, b } = elements, { points } = geometry;
  const read = (): Columns => {
    const [h, ...covariant] = elements.state.readEach();
    const [u, v] = geometry.combine(covariant, geometry.contravariant);
    return { h, u, v };
  };
  const directions = directionsAt(points), namedVariables = namer();
  const variables = (state: Columns): Columns => namedVariables(state, b, directions);

  // The discrete curl has no formula: as an exact solution it is the polynomial through its nodes.
  const start = setup.exact === "initial" && exact?.stream ? read() : undefined;
  const sample = (at: Points, t: number): Columns => {
    if (start) return resample(variables(start), points, at);
    const [bottom, h, u, v] = at.sample([setup.bottom, exact!.h, ...exact!.velocity], t);
    return namedVariables({ h, u, v }, bottom, directionsAt(at));
  };
  return {
    read,
    variables,
    view: (machine) => viewOf(machine, elements),
    vectors: { velocity: CARTESIAN },
    scales: (all) => scalesOn(setup, all),
    exact: exact && sample,
  };
}
