/** What a mesh from a file turned out to be, in words. */

import { count, decimal, figure, span } from "../../support/words.ts";
import { differentiate, differentiation } from "../operators.ts";
import { lobatto } from "../quadrature.ts";
import type { Mesh } from "./mesh.ts";

/** Along each line of an element. The corners and the centre are among them. */
const POINTS = 5;

/**
 * The element in which the mesh's lines cross at the sharpest or flattest angle, as its position
 * and the sine of that angle: the scaled Jacobian, which is 1 for a rectangle and 0 at a fold.
 */
function worstElement(x: Float64Array, y: Float64Array): { element: number; sine: number } {
  const D = differentiation(lobatto(POINTS).abscissae);
  const [[xXi, xEta], [yXi, yEta]] = [x, y].map((
    v,
  ) => [differentiate(v, D, 0), differentiate(v, D, 1)]);
  let worst = { element: 0, sine: Infinity };
  for (let k = 0; k < x.length; k++) {
    const lengths = Math.hypot(xXi[k], yXi[k]) * Math.hypot(xEta[k], yEta[k]);
    const sine = (xXi[k] * yEta[k] - xEta[k] * yXi[k]) / lengths;
    // Of elements that are alike but for round-off, the first is named.
    if (sine < worst.sine - 1e-9) worst = { element: Math.floor(k / POINTS ** 2), sine };
  }
  return worst;
}

export function describeMesh(mesh: Mesh): Record<string, string> {
  const { x, y } = mesh.locate(lobatto(POINTS).abscissae), { element, sine } = worstElement(x, y);
  const { boundary, boundaryNames, neighbour } = mesh.topology;
  const edges = boundaryNames.map(() => 0);
  // An edge inside the mesh is the side of two elements.
  boundary.forEach((name, s) => name >= 0 && (edges[name] += neighbour[s] < 0 ? 1 : 0.5));
  const centre = [x, y].map((v) =>
    decimal(Number(v[(element + 0.5) * POINTS ** 2 - 0.5].toPrecision(7)))
  );
  return {
    elements: count(mesh.elements, "quadrilateral"),
    extent: `x ${span(x)}, y ${span(y)}`,
    boundaries: boundaryNames.map((name, k) => `${name} (${count(edges[k], "edge")})`).join(", "),
    "worst element": `${mesh.label?.(element) ?? element + 1}, at (${centre.join(", ")}), with a ` +
      `scaled Jacobian of ${figure(sine)} (1 in a rectangle, 0 at a fold)`,
  };
}
