/** The identities of Section 3.5, on the mesh of one run, for fields with seeded random nodal values. */

import { evaluateAll, type Expr, f, ONE, variable, ZERO } from "../../formula/mod.ts";
import type { Tangents } from "../../numerics/mesh/cubed_sphere.ts";
import { rowSumNorm } from "../../numerics/operators.ts";
import { extent, largestMagnitude } from "../../numerics/quadrature.ts";
import { doublesOf, listOf, named } from "../../support/lists.ts";
import { seededRandom } from "../../support/random.ts";
import { type Identity, worstOf } from "../common/scheme/identities.ts";
import type { Elements } from "./elements.ts";
import { type Fluid, fluid, metricOf } from "./equations.ts";
import { type Edge, lineFactor, normalFlux, tangentialVelocity } from "./fluxes.ts";
import type { Setup } from "./setup.ts";

type Component = (W: Fluid, edge: Edge, setup: Setup) => Expr;

/** [side][point]: l w . n or l w . t, by the very expressions that the kernel has. */
export function onSides(
  { geometry, setup }: Elements,
  w: Tangents,
  component: Component,
): Float64Array[] {
  const names = ["w1", "w2", "a11", "a12", "a22"], [w1, w2, ...tensor] = names.map(variable);
  const values = [...geometry.covariant.map((g) => geometry.dot(w, g)), ...geometry.tensor()];
  const metric = metricOf([...tensor, ONE]), unitDepth = { ...setup, linear: undefined };
  const W = fluid([ONE, w1, w2], ZERO, metric, unitDepth);
  const exprs = listOf(4, (side) => {
    const edge = { axis: side >> 1, sign: 2 * (side % 2) - 1, metric };
    return f`${lineFactor(edge, setup)} * ${component(W, edge, unitDepth)}`;
  });
  return evaluateAll(exprs, named(names, values), geometry.points.count);
}

/** The boundary integral (35) of a component of phi w, for each element. */
function aroundEach(
  elements: Elements,
  phi: Float64Array,
  w: Tangents,
  component: Component,
): Float64Array {
  const { faces, count, geometry: { rule } } = elements, sides = onSides(elements, w, component);
  return doublesOf(
    count,
    (element) =>
      sides.reduce((total, values, side) =>
        rule.weights.reduce((sum, weight, m) => {
          const point = faces.own(element, side, m);
          return sum + weight * phi[point] * values[point];
        }, total), 0),
  );
}

export function operatorIdentities(elements: Elements): Record<string, Identity> {
  const { geometry, faces, weights, count, nodes, n, setup } = elements, { points } = geometry;
  const random = seededRandom();
  const [phi, gamma, ...parts] = listOf(4, () => geometry.each(() => 2 * random() - 1));
  const w = parts as Tangents, grad = geometry.gradient(phi), curl = geometry.curl(phi);

  const [along, div] = [geometry.dot(grad, w), geometry.divergence(w)];
  const byParts = aroundEach(elements, phi, w, normalFlux).map((boundary, element) =>
    listOf(nodes, (node) => element * nodes + node)
      .reduce((total, i) => total + weights[i] * (along[i] + phi[i] * div[i]), -boundary)
  );
  const other = aroundEach(elements, gamma, grad, tangentialVelocity);
  const alongEdges = aroundEach(elements, phi, geometry.gradient(gamma), tangentialVelocity)
    .map((value, element) => value + other[element]);

  // Noise that is a function of the place, so that all copies of a node have the same value.
  const [X, Y, Z] = ["X", "Y", "Z"].map(variable);
  const [psi] = points.sample([f`sin(1000 * ${X} + 1700 * ${Y} + 2300 * ${Z})`]);
  const outflow = onSides(elements, geometry.curl(psi), normalFlux);
  const jumps = doublesOf(4 * count * n, (i) => {
    const face = Math.floor(i / n), place = [face >> 2, face % 4, i % n] as const;
    return outflow[face % 4][faces.own(...place)] +
      outflow[geometry.mesh.topology.side[face]][faces.facing(...place)];
  });

  const norm = rowSumNorm(geometry.D);
  const length = Math.max(...geometry.covariant.flat().map(largestMagnitude));
  const [J] = extent(geometry.J);
  const identity = (statement: string, residuals: ArrayLike<number>, size: number): Identity =>
    worstOf(
      statement,
      "a derivative of data of size 1 is at most twice the norm of D, and takes N + 1 roundings; " +
        "the metric terms take 8 more, and give each identity its units",
      residuals,
      () => (setup.degree + 9) * Number.EPSILON * 2 * norm * size,
    );
  return {
    "summation-by-parts": identity(
      "<grad phi, w> + <phi, div w> = <phi w, n> in each element, (45)",
      byParts,
      4 * length,
    ),
    "divergence-of-curl": identity(
      "div curl(phi k) = 0 at each node, (46)",
      geometry.divergence(curl),
      norm / J,
    ),
    "curl-gradient": identity(
      "curl(phi k) = -k x grad phi at each node, (50)",
      geometry.each((i) => Math.hypot(curl[0][i] - grad[1][i], curl[1][i] + grad[0][i])),
      length / J,
    ),
    "boundary-summation-by-parts": identity(
      "<phi grad gamma + gamma grad phi, t> = 0 around each element, (51)",
      alongEdges,
      8,
    ),
    "continuity": identity("[[curl(psi k)]] . n = 0 for a continuous psi, (84)", jumps, 2),
  };
}
