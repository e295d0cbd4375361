/** A sea at rest whose surface has just been displaced by slip on some faults. */

import { z } from "zod";
import { type Expr, f, variable } from "../../../formula/mod.ts";
import { EARTH_RADIUS, RADIANS_PER_DEGREE } from "../../../numerics/earth.ts";
import { checkFault, okadaUplift } from "../../../numerics/okada.ts";
import { tabulate } from "../../../numerics/points.ts";
import { object, reporting } from "../../../support/schema.ts";
import type { Flow, NamedState } from "../keys/planar_setup.ts";

/** Longitude and latitude under the projection of a mesh cut from a grid. */
function degrees(): Expr[] {
  return ["x", "y"].map((name) => f`${variable(name)} / ${EARTH_RADIUS * RADIANS_PER_DEGREE}`);
}

export const okada: NamedState = (keys, variables) => {
  const coordinate = keys.field(variables.filter((name) => name !== "t" && name !== "b"));
  const fault = object({
    lon: keys.number(),
    lat: keys.number({ min: -90, max: 90 }),
    depth: keys.positive(),
    strike: keys.number(),
    dip: keys.number({ above: 0, max: 90 }),
    rake: keys.number(),
    slip: keys.number(),
    length: keys.positive(),
    width: keys.positive(),
  });
  return object({
    state: z.literal("okada"),
    faults: z.array(fault).min(1, "give at least one fault").transform(reporting((faults) => {
      faults.forEach((one, i) => checkFault(one, i + 1));
      return faults;
    })),
    sea_level: keys.number().default(0),
    at: z.tuple([coordinate, coordinate], "give longitude and latitude, as formulas").optional(),
  }).transform(({ faults, sea_level, at = degrees() }): Flow => {
    const uplift = tabulate({
      what: "Okada's uplift",
      values(points) {
        const [lon, lat] = points.sample(at, 0, points.mesh.dimension === 1 ? { y: 0, Y: 0 } : {});
        return okadaUplift(faults, lon, lat);
      },
    });
    // The bed stays where it is, and land stays dry.
    return ({ bottom: b }) => ({
      h: f`if(${b} < ${sea_level}, max(0, ${sea_level} - ${b} + ${uplift}), 0)`,
    });
  });
};
