/** The key `mound`: where the water above some level is, and how it turns. It follows eddies and fronts. */

import type { Columns } from "../../numerics/mesh/mesh.ts";
import { integrate, largestMagnitude } from "../../numerics/quadrature.ts";
import { namer, scalesOf } from "../common/physics/observe.ts";
import { VELOCITIES } from "../common/physics/shallow_water.ts";
import type { Reading } from "../solver.ts";
import type { Elements } from "./elements.ts";

/**
 * The volume above the level, its centre, and its mean angular momentum about that centre, which is
 * positive anticlockwise. With no water above the level they are all 0.
 */
export function moundOf(
  { points, weights, bottom }: Elements,
  state: Columns,
  level: number,
  g: number,
): Record<string, Reading> {
  const variables = namer(VELOCITIES)(state, bottom.read()), { surface, u, v } = variables;
  const { x, y = new Float64Array(x.length) } = points.coordinates();
  const shares = weights.map((weight, i) => weight * Math.max(0, surface[i] - level));
  const volume = integrate(shares);
  const mean = (values: Float64Array): number => volume && integrate(shares, values) / volume;
  const [cx, cy] = [mean(x), mean(y)];
  const spin = mean(x.map((_, i) => (x[i] - cx) * v[i] - (y[i] - cy) * u[i]));

  const scales = scalesOf(variables, g, VELOCITIES), whole = scales.h * integrate(weights);
  const reach = Math.max(largestMagnitude(x), largestMagnitude(y)) * (volume ? whole / volume : 1);
  return {
    "mound.volume": { value: volume, scale: whole },
    "mound.x": { value: cx, scale: reach },
    "mound.y": { value: cy, scale: reach },
    "mound.spin": { value: spin, scale: reach * scales.u },
  };
}
