/** A problem on a line or in the plane: its mesh, boundaries and flows, and the size of its run. */

import { derivative, dot, type Expr, f, sum, variablesOf } from "../../../formula/mod.ts";
import type { Mesh } from "../../../numerics/mesh/mesh.ts";
import { Points, slopesThroughTables } from "../../../numerics/points.ts";
import { extent, gauss } from "../../../numerics/quadrature.ts";
import { InputError } from "../../../support/errors.ts";
import { type Condition, isStated } from "../keys/boundary.ts";
import { resolveFlows } from "../keys/flow.ts";
import { type BoxSetup, buildMesh } from "../keys/mesh.ts";
import type { PlanarSetup } from "../keys/planar_setup.ts";
import type { Forces } from "./shallow_water.ts";

/** The width of a cell of a box along each axis, before any map. */
export function widthsOf({ domain, cells }: BoxSetup): number[] {
  return domain.map(([low, high], axis) => (high - low) / cells[axis]);
}

/** A setup's mesh, boundary conditions and flows, checked against each other. */
export class PlanarProblem {
  readonly mesh: Mesh;
  /** For each of the mesh's `boundaryNames`. */
  readonly conditions: Condition[];
  readonly initial: Expr[];
  readonly exact?: Expr[];

  /** `names` are the conserved variables. For water they are h, then h times each of `velocities`. */
  constructor(
    readonly setup: PlanarSetup,
    readonly velocities: readonly string[],
    readonly names: string[] = ["h", ...velocities.map((name) => `h${name}`)],
  ) {
    [this.mesh, this.conditions] = buildMesh(setup.mesh, setup.boundary);
    ({ initial: this.initial, exact: this.exact } = resolveFlows(setup, this.names));

    if (!this.exact && (setup.manufactured || this.conditions.includes("exact"))) {
      const key = setup.manufactured ? "manufactured" : "boundary";
      throw new InputError("this needs an exact solution; add the key exact", [key]);
    }
    const map = "map" in setup.mesh ? setup.mesh.map : undefined;
    this.requireDimension("mesh", map ?? []);
    this.requireDimension("bottom", [setup.bottom]);
    this.requireDimension("exact", setup.exact === "initial" ? [] : this.exact ?? []);
    this.requireDimension("initial", this.initial);
    this.requireDimension("boundary", this.conditions.filter(isStated).flatMap(Object.values));
  }

  /** Refuses forces that depend on y on a line. */
  requireForces({ coriolis, friction, rain }: Partial<Forces>): void {
    for (const [key, expr] of Object.entries({ coriolis, friction: friction?.coefficient, rain })) {
      if (expr) this.requireDimension(key, [expr]);
    }
  }

  /** Refuses formulas in y on a line. */
  requireDimension(key: string, exprs: readonly Expr[]): void {
    const used = variablesOf(...exprs);
    if (this.mesh.dimension === 1 && (used.has("y") || used.has("Y"))) {
      throw new InputError("the domain is an interval; leave y out, or give a rectangle", [key]);
    }
  }

  /** The exact derivative along x (axis 0) or y, through the mesh's map where X and Y appear. */
  slope(expr: Expr, axis: number): Expr {
    const map = "map" in this.setup.mesh ? this.setup.mesh.map : undefined;
    const [[xX, xY], [yX, yY]] = [0, 1].map((i) =>
      ["X", "Y"].map((name, j) => map?.[i] ? derivative(map[i], name) : Number(i === j))
    );
    const inverse = (axis === 0 ? [yY, f`-${yX}`] : [f`-${xY}`, xX])
      .map((entry) => f`${entry} / (${xX} * ${yY} - ${xY} * ${yX})`);
    return sum([
      derivative(expr, "xy"[axis]),
      dot([derivative(expr, "X"), derivative(expr, "Y")], inverse),
      ...slopesThroughTables(expr, axis),
    ]);
  }
}

/** The largest finite value of a speed at some points, or 1 if they show none above 0. */
export function surveySpeed(points: Points, speed: Expr): number {
  try {
    return Math.max(0, extent(points.sample([speed])[0].filter(Number.isFinite))[1]) || 1;
  } catch (error) {
    // Only the run's own points can tell whether its data are at fault.
    if (error instanceof InputError) return 1;
    throw error;
  }
}

/** The size of a planar run, from a look at a mesh of at most 16 cells a side. */
export function surveyPlanar(
  setup: PlanarSetup,
  velocities: readonly string[],
  speed: (U: Expr[]) => Expr,
  names?: string[],
): { problem: PlanarProblem; dimension: number; elements: number; dx: number; speed: number } {
  const box = "cells" in setup.mesh ? setup.mesh : undefined;
  const coarse = box
    ? { ...box, cells: box.cells.map((count) => Math.min(count, 16)) }
    : setup.mesh;
  const problem = new PlanarProblem({ ...setup, mesh: coarse }, velocities, names),
    { mesh, initial } = problem;
  const points = new Points(mesh, gauss(2).abscissae, setup.sampling);
  const { x, y = x } = points.coordinates();
  let dx = box ? Math.min(...widthsOf(box)) : Infinity;
  // The diagonal between an element's Gauss points is sqrt(2/3) of its side.
  for (let first = 0; !box && first < x.length; first += 4) {
    dx = Math.min(dx, 1.2 * Math.hypot(x[first + 3] - x[first], y[first + 3] - y[first]));
  }
  const elements = box ? box.cells.reduce((a, b) => a * b) : mesh.elements;
  return {
    problem,
    dimension: mesh.dimension,
    elements,
    dx,
    speed: surveySpeed(points, speed(initial)),
  };
}
