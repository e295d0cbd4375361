/** The keys `initial` and `exact` on the sphere: formulas, a stream function, or a balanced jet. */

import { z } from "zod";
import {
  evaluateAll,
  type Expr,
  f,
  substitute,
  times,
  variablesOf,
  ZERO,
} from "../../formula/mod.ts";
import { antiderivative } from "../../numerics/antiderivative.ts";
import { tabulate } from "../../numerics/points.ts";
import { InputError } from "../../support/errors.ts";
import { mapValues } from "../../support/lists.ts";
import { object, reporting, tagged } from "../../support/schema.ts";
import type { Keys } from "../common/keys/keys.ts";
import { gradient, inAngles, LAT, turnLeft } from "./calculus.ts";

/** What of the setup a flow may depend on. */
export interface Planet {
  gravity: number;
  mesh: { radius: number };
  coriolis: Expr;
  bottom: Expr;
  /** The mean depth H of the linear equations, in which h is the departure from it. */
  linear?: { depth: number };
}

export interface Formulas {
  h: Expr;
  /** East and north. */
  velocity: Expr[];
  /** If there is one, the velocity is its exact curl, and a run starts from its discrete curl. */
  stream?: Expr;
}

export type Flow = (planet: Planet) => Formulas;

const RIVALS = [["h", "surface"], ["u", "hu"], ["v", "hv"]]
  .concat(["u", "v", "hu", "hv"].map((name) => [name, "stream"]));

function formulasKey(keys: Keys, variables: readonly string[]): z.ZodType<Flow> {
  const shape = Object.fromEntries(
    RIVALS.flat().map((name) => [name, keys.field(variables).optional()]),
  );
  return object(shape).transform(reporting((written): Flow => {
    for (const [one, other] of RIVALS.filter((pair) => pair.every((name) => written[name]))) {
      throw new InputError(`give ${one} or ${other}, not both`, [other]);
    }
    return ({ bottom: b, linear, mesh }) => {
      const given = mapValues(written, (expr) => expr && substitute(expr, { b }));
      const { surface, stream } = given;
      const h = surface ? f`${surface} - ${b}` : given.h ?? ZERO;
      const velocity = stream
        ? times(-1, turnLeft(gradient(stream, mesh.radius)))
        : ["u", "v"].map((name) =>
          given[name] ?? f`${given[`h${name}`] ?? 0} / ${linear?.depth ?? h}`
        );
      return { h, velocity, stream };
    };
  }));
}

/** How far the surface stands above its level at the south pole, to balance a zonal wind u: (89). */
function balancedRise(
  u: Expr,
  { gravity: g, mesh: { radius: a }, coriolis, linear }: Planet,
): Expr {
  if ([...variablesOf(inAngles(coriolis))].some((name) => name !== "lat")) {
    throw new InputError("a zonal jet is in balance only if this depends on lat alone", [
      "coriolis",
    ]);
  }
  const curvature = linear ? 0 : f`tan(${LAT}) / ${a} * ${u}`;
  const slope = inAngles(f`-${a / g} * ${u} * (${coriolis} + ${curvature})`);
  return tabulate({
    what: "the jet's surface",
    gradient: [ZERO, slope],
    values: (points) =>
      antiderivative(
        (lat) => evaluateAll([slope], { lat }, lat.length)[0],
        [-Math.PI / 2, Math.PI / 2],
        points.coordinates().lat,
      ),
  });
}

function jetKey(keys: Keys, variables: readonly string[]): z.ZodType<Flow> {
  return object({
    state: z.literal("zonal-jet"),
    u: keys.field(["lat", "Z"]),
    /** The level of the surface at the south pole. */
    south: keys.number(),
    /** Added to the balanced surface. */
    perturbation: keys.field(variables).default(ZERO),
  }).transform(({ u, south, perturbation }): Flow => (planet) => {
    const b = planet.bottom;
    const h = f`${south} + ${balancedRise(u, planet)} + ${substitute(perturbation, { b })} - ${b}`;
    return { h, velocity: [u, ZERO] };
  });
}

export function flowKey(keys: Keys, variables: readonly string[]): z.ZodType<Flow> {
  const states = tagged("state", { "zonal-jet": jetKey(keys, variables) });
  return z.union([formulasKey(keys, variables), states]);
}

/** The initial and the exact flow. Either may stand for the other. */
export function resolveFlows(
  setup: Planet & { initial?: Flow; exact?: Flow | "initial" },
): { initial: Formulas; exact?: Formulas } {
  const exact = typeof setup.exact === "function" ? setup.exact(setup) : undefined;
  const { h, velocity, stream } = setup.initial?.(setup) ?? exact!;
  const start = (expr: Expr): Expr => substitute(expr, { t: 0 });
  const initial = { h: start(h), velocity: velocity.map(start), stream: stream && start(stream) };
  return { initial, exact: setup.exact === "initial" ? initial : exact };
}
