/** The budget (71) of each element's absolute vorticity, for seeded random nodal values of D, u and omega. */

import { evaluateAll, variable, ZERO } from "../../formula/mod.ts";
import type { Tangents } from "../../numerics/mesh/cubed_sphere.ts";
import { rowSumNorm } from "../../numerics/operators.ts";
import { largestMagnitude } from "../../numerics/quadrature.ts";
import { doublesOf, listOf, named } from "../../support/lists.ts";
import { seededRandom } from "../../support/random.ts";
import { type Identity, worstOf } from "../common/scheme/identities.ts";
import type { Elements } from "./elements.ts";
import { fluid, metricOf } from "./equations.ts";
import { edgeTerms, normalFlux, tangentialVelocity } from "./fluxes.ts";
import { onSides } from "./operator_identities.ts";

/** u_t of (55), and G. The edge terms are the very expressions that the kernel has. */
function acceleration(
  { geometry, faces, count, n, setup }: Elements,
  D: Float64Array,
  u: Tangents,
  omega: Float64Array,
): [Tangents, Float64Array] {
  const { covariant, contravariant, rule, J } = geometry;
  const G = geometry.dot(u, u).map((uu, i) => (setup.linear ? 0 : uu / 2) + setup.gravity * D[i]);
  const [Ge, Gn] = geometry.gradient(G);
  const rate: Tangents = [
    geometry.each((i) => omega[i] * u[1][i] - Ge[i]),
    geometry.each((i) => -omega[i] * u[0][i] - Gn[i]),
  ];

  const names = listOf(10, (i) => `value${i}`), values = names.map(variable);
  const metric = metricOf(values.slice(6));
  const [L, R] = [0, 3].map((first) => fluid(values.slice(first, first + 3), ZERO, metric, setup));
  const metrics = [...geometry.tensor(), J.map((value) => 1 / value)];
  for (let side = 0; side < 4; side++) {
    const axis = side >> 1, sign = 2 * (side % 2) - 1;
    const own = doublesOf(count * n, (k) => faces.own(Math.floor(k / n), side, k % n));
    const facing = doublesOf(count * n, (k) => faces.facing(Math.floor(k / n), side, k % n));
    const states = [own, facing].flatMap((points) => [
      points.map((i) => D[i]),
      ...covariant.map(([east, north]) =>
        points.map((i, k) => u[0][i] * east[own[k]] + u[1][i] * north[own[k]])
      ),
    ]);
    const [potential] = evaluateAll(
      [edgeTerms(L, R, { axis, sign, metric }, setup).potential],
      named(names, [...states, ...metrics.map((entry) => own.map((i) => entry[i]))]),
      own.length,
    );
    own.forEach((i, k) => {
      const lifted = sign * potential[k] / rule.weights[0];
      rate.forEach((part, c) => part[i] -= lifted * contravariant[axis][c][i]);
    });
  }
  return [rate, G];
}

/** By (63) with phi = 1, the vorticity of an element changes by the circulation of {{u_t}}. */
export function vorticityBudgets(elements: Elements): Record<string, Identity> {
  const { geometry, faces, count, nodes, n, setup } = elements, random = seededRandom();
  const noise = (low: number, high: number): Float64Array =>
    geometry.each(() => low + (high - low) * random());
  const D = noise(1, 2), u: Tangents = [noise(-1, 1), noise(-1, 1)];
  const omega = noise(-1 / setup.mesh.radius, 1 / setup.mesh.radius);
  const [rate, G] = acceleration(elements, D, u, omega);

  const carried = u.map((part) => part.map((value, i) => omega[i] * value)) as Tangents;
  const terms = [
    onSides(elements, rate, tangentialVelocity),
    onSides(elements, carried, normalFlux),
  ];
  const leaving = (side: number, i: number): number => terms[0][side][i] + terms[1][side][i];
  // The neighbour's normal and tangent point the other way.
  const residuals = listOf(count, (element) =>
    listOf(4 * n, (k) => {
      const side = Math.floor(k / n), m = k % n;
      const theirs = geometry.mesh.topology.side[4 * element + side];
      const twice = leaving(side, faces.own(element, side, m)) -
        leaving(theirs, faces.facing(element, side, m));
      return geometry.rule.weights[m] * twice / 2;
    }).reduce((a, b) => a + b));

  const { X, Y, Z } = geometry.points.coordinates();
  const atCorner = (i: number): boolean => [X, Y, Z].every((c) => 3 * c[i] ** 2 > 1 - 1e-9);
  const elsewhere = residuals.filter((_, element) =>
    !listOf(nodes, (node) => element * nodes + node).some(atCorner)
  );
  const budget = (which: string, values: number[]): Identity =>
    worstOf(
      `<1, omega_t> = -<{{omega u}}, n> in each element${which}, (71)`,
      "along each of four sides, a derivative of G that takes N + 1 roundings, and metric terms that take 8",
      values,
      () => 4 * (n + 8) * Number.EPSILON * rowSumNorm(geometry.D) * largestMagnitude(G),
    );
  return {
    "vorticity-budget": budget("", residuals),
    ...elsewhere.length > 0 &&
      { "vorticity-budget-off-corners": budget(" that has no corner of the cube", elsewhere) },
  };
}
