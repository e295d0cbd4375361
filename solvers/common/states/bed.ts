/** An exact solution holds over one bottom. Over any other its errors would mislead. */

import { type Expr, postOrder, ZERO } from "../../../formula/mod.ts";
import { Points, tabulationOf } from "../../../numerics/points.ts";
import { extent, gauss, largestMagnitude } from "../../../numerics/quadrature.ts";
import { InputError } from "../../../support/errors.ts";
import { buildMesh } from "../keys/mesh.ts";
import type { PlanarSetup } from "../keys/planar_setup.ts";

/** Some points all over the domain, however fine its mesh. */
export function surveyOf({ mesh }: PlanarSetup): Points {
  const coarse = "cells" in mesh ? { ...mesh, cells: mesh.domain.map(() => 4) } : mesh;
  return new Points(buildMesh(coarse, "wall")[0], gauss(4).abscissae, "nodal");
}

/** Whether a formula can be sampled. A bottom that a program prints, or a random one, cannot. */
function isKnown(bottom: Expr): boolean {
  return postOrder([bottom]).every((node) =>
    !node.name || /^[xy]$/i.test(node.name) || tabulationOf(node)
  );
}

/** The bottom must be `wanted`, at any datum. `text` is how the user would write it. */
export function requireBottom(setup: PlanarSetup, state: string, wanted: Expr, text: string): void {
  if (!isKnown(setup.bottom)) return;
  const points = surveyOf(setup), line = points.mesh.dimension === 1;
  const [b, own] = points.sample([setup.bottom, wanted], 0, line ? { y: 0, Y: 0 } : {});
  const [low, high] = extent(b.map((value, i) => value - own[i]));
  if (high - low <= 1e-9 * (largestMagnitude(b) + largestMagnitude(own))) return;
  throw new InputError(`the state ${state} needs its own bottom; give ${text}`, ["bottom"]);
}

export function requireFlat(setup: PlanarSetup, state: string): void {
  requireBottom(setup, state, ZERO, "a flat one");
}
