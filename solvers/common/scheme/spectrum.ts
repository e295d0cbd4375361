/**
 * How fast the modes of a DG operator are on a given mesh, for linear waves of unit speed,
 *
 *     p_t + div u = 0,    u_t + grad p = 0.
 *
 * A bound from the metric terms is up to twice too high, which would shorten steps that are stable. So
 * where that bound matters, the power method measures the operator itself.
 */

import { type Geometry, geometryOf } from "../../../numerics/mesh/geometry.ts";
import { differentiation } from "../../../numerics/operators.ts";
import type { Points } from "../../../numerics/points.ts";
import type { Rule } from "../../../numerics/quadrature.ts";
import { doublesOf, listOf } from "../../../support/lists.ts";
import { seededRandom } from "../../../support/random.ts";
import type { Faces } from "./faces.ts";

export interface Discrete {
  points: Points;
  rule: Rule;
  faces: Faces;
}

/** A run keeps its metric terms in the kernels' arrays alone, so they are computed again here. */
type Measured = Discrete & { geometry: Geometry };

export function measured({ points, rule, faces }: Discrete): Measured {
  return { points, rule, faces, geometry: geometryOf(points, rule) };
}

/** The jumps that the interface flux damps: none, those of the two waves, or a shear too. */
export type Damping = "none" | "waves" | "all";

/** The growth is measured over the last of these iterations. */
const ITERATIONS = 48, MEASURED = 16;

/**
 * At each node, the sum over the axes of |a| / (J w): one over the time in which a wave crosses the
 * node's share of the element. `share` scales each term.
 */
export function crossingRates(
  { geometry: { metrics, jacobian }, rule: { weights } }: Measured,
  share: (point: number, axis: number, i: number) => number = () => 1,
): Float64Array {
  const n = weights.length;
  return doublesOf(jacobian.length, (point) => {
    let total = 0;
    for (let axis = 0; axis < metrics.length; axis++) {
      const i = (axis === 0 ? point : Math.floor(point / n)) % n;
      const ax = metrics[axis][0][point], ay = metrics[axis][1][point];
      total += share(point, axis, i) * Math.sqrt(ax * ax + ay * ay) /
        (jacobian[point] * weights[i]);
    }
    return total;
  });
}

/** The fastest mode is a jump between a node on a side and the one that faces it. Each bears half. */
function bounds(discrete: Measured): Float64Array {
  const { geometry: { weights }, rule, faces } = discrete, n = rule.weights.length;
  return crossingRates(discrete, (point, axis, i) => {
    if (i > 0 && i < n - 1) return 1 / 2;
    const m = (axis === 0 ? Math.floor(point / n) : point) % faces.nodes;
    const facing = faces.facing(Math.floor(point / (n * faces.nodes)), 2 * axis + Number(i > 0), m);
    return (1 + weights[point] / weights[facing]) / 2;
  });
}

/** Sets (p, u, v) of `out` to the rate of `state` in one element. Every boundary is a wall. */
function waveOperator(
  { geometry: { metrics, jacobian }, rule, faces }: Measured,
  damping: Damping,
): (out: Float64Array[], state: Float64Array[], element: number) => void {
  const D = differentiation(rule.abscissae), n = D.length, nodes = n * faces.nodes;
  const [waves, shear] = [Number(damping !== "none"), Number(damping === "all")];
  return ([dp, du, dv], [p, u, v], element) => {
    for (let at = element * nodes; at < (element + 1) * nodes; at++) {
      dp[at] = du[at] = dv[at] = 0;
      for (let axis = 0, step = 1; axis < metrics.length; axis++, step = n) {
        const ax = metrics[axis][0], ay = metrics[axis][1], i = Math.floor(at / step) % n;
        let divergence = 0, slope = 0;
        for (let m = 0, other = at - i * step; m < n; m++, other += step) {
          divergence += D[i][m] * (ax[other] * u[other] + ay[other] * v[other]);
          slope += D[i][m] * p[other];
        }
        let alongX = slope * ax[at], alongY = slope * ay[at];
        if (i === 0 || i === n - 1) {
          const m = (axis === 0 ? Math.floor(at / n) : at) % faces.nodes;
          const far = faces.facing(element, 2 * axis + Number(i > 0), m);
          const length = Math.sqrt(ax[at] ** 2 + ay[at] ** 2),
            lift = length / (2 * rule.weights[i]);
          const nx = (i > 0 ? 1 : -1) * ax[at] / length, ny = (i > 0 ? 1 : -1) * ay[at] / length;
          const mirror = far === at ? -1 : 1,
            ju = mirror * u[far] - u[at],
            jv = mirror * v[far] - v[at];
          const across = nx * ju + ny * jv, along = shear * (nx * jv - ny * ju);
          const push = p[far] - p[at] - waves * across;
          divergence += lift * (across - waves * (p[far] - p[at]));
          alongX += lift * (nx * push + ny * along);
          alongY += lift * (ny * push - nx * along);
        }
        dp[at] -= divergence / jacobian[at];
        du[at] -= alongX / jacobian[at];
        dv[at] -= alongY / jacobian[at];
      }
    }
  };
}

/** At each node, the spectral radius thereabouts. One that is surely below `harmless` is only bounded. */
export function spectralRadii(
  discrete: Measured,
  damping: Damping,
  harmless: number,
): Float64Array {
  const { faces, rule } = discrete,
    nodes = rule.weights.length * faces.nodes,
    radii = bounds(discrete);
  const within = (values: Float64Array, element: number): Float64Array =>
    values.subarray(element * nodes, (element + 1) * nodes);
  const doubtful = listOf(radii.length / nodes, (element) => element)
    .filter((element) => within(radii, element).some((radius) => radius > harmless));
  if (doubtful.length === 0) return radii;
  const active = [
    ...new Set(doubtful.flatMap((element) => [
      element,
      ...listOf(faces.sides, (side) => Math.floor(faces.facing(element, side, 0) / nodes)),
    ])),
  ];

  const apply = waveOperator(discrete, damping), random = seededRandom();
  let [state, next] = listOf(2, () => listOf(3, () => new Float64Array(radii.length)));
  for (const element of active) {
    for (const values of state) within(values, element).set(doublesOf(nodes, () => random() - 0.5));
  }
  const sizes = (): number[] =>
    doubtful.map((element) =>
      Math.hypot(...state.map((values) => Math.hypot(...within(values, element))))
    );
  let before: number[] = [];
  for (let iteration = ITERATIONS; iteration > 0; iteration--) {
    if (iteration === MEASURED) before = sizes();
    for (const element of active) {
      apply(next, state, element);
      for (const values of next) {
        for (let at = element * nodes; at < (element + 1) * nodes; at++) values[at] /= harmless;
      }
    }
    [state, next] = [next, state];
  }
  sizes().forEach((size, i) => {
    const own = within(radii, doubtful[i]);
    const share = harmless * (size / before[i]) ** (1 / MEASURED) / Math.max(...own);
    if (share < 1) own.set(own.map((radius) => share * radius));
  });
  return radii;
}
