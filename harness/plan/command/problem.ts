/** The problem that an outside program is given: its grid, its sides, and its fields at any points. */

import { type Expr, postOrder, substitute, ZERO } from "../../../formula/mod.ts";
import { BOX_SIDES } from "../../../numerics/mesh/box.ts";
import { type Columns, emptyTopology, type Lattice } from "../../../numerics/mesh/mesh.ts";
import { Points, tabulationOf } from "../../../numerics/points.ts";
import { extent } from "../../../numerics/quadrature.ts";
import { isTime } from "../../../numerics/time_series.ts";
import {
  type BoundarySetup,
  type Condition,
  conditionsOf,
} from "../../../solvers/common/keys/boundary.ts";
import type { Flow } from "../../../solvers/common/keys/planar_setup.ts";
import type { Friction } from "../../../solvers/common/physics/shallow_water.ts";
import { doublesOf, listOf } from "../../../support/lists.ts";

export interface Problem {
  name?: string;
  gravity: number;
  mesh: { domain?: [number, number][]; cells?: number[] };
  time: { end?: number; samples?: number };
  bottom: Expr;
  initial?: Flow;
  exact?: Flow | "initial";
  boundary?: BoundarySetup;
  friction?: Friction;
  rain: Expr;
  values?: "means" | "points";
}

/** An entry for each dimension. */
export interface Grid {
  domain: [number, number][];
  cells: number[];
}

export interface Side {
  name: string;
  axis: number;
  /** 0 at the low end of the axis, 1 at the high one. */
  end: number;
  condition: Condition;
}

const SAMPLES = 8;

export function gridOf({ mesh: { domain, cells } }: Problem): Grid | undefined {
  return domain && cells && { domain, cells: domain.map((_, axis) => cells[axis] ?? cells[0]) };
}

/** The times at which the program is asked to write, the start and the end among them. */
export function timesOf({ time: { end, samples = SAMPLES } }: Problem): number[] | undefined {
  if (end === undefined) return undefined;
  return end === 0 ? [0] : listOf(samples + 1, (i) => i === samples ? end : end * i / samples);
}

export function spacingOf({ domain, cells }: Grid, axis: number): number {
  return (domain[axis][1] - domain[axis][0]) / cells[axis];
}

/** For each axis, the centres of the cells or their edges, with `ghosts` more at each end. */
export function axesOf({ domain, cells }: Grid, edges = false, ghosts = 0): Float64Array[] {
  return domain.map(([low, high], axis) =>
    doublesOf(
      cells[axis] + 2 * ghosts + Number(edges),
      (i) => low + (high - low) * (i - ghosts + (edges ? 0 : 0.5)) / cells[axis],
    )
  );
}

/** The coordinates of every point of some axes, x fastest. */
export function spread([x, y]: Float64Array[]): Float64Array[] {
  if (!y) return [x];
  const count = x.length * y.length;
  return [
    doublesOf(count, (i) => x[i % x.length]),
    doublesOf(count, (i) => y[Math.floor(i / x.length)]),
  ];
}

export function sidesOf({ boundary, mesh: { domain, cells } }: Problem): Side[] {
  if (boundary === undefined) return [];
  const names = BOX_SIDES.slice(0, 2 * ((domain ?? cells)?.length ?? 1));
  return conditionsOf(boundary, names, true)
    .map((condition, i) => ({ name: names[i], axis: i >> 1, end: i % 2, condition }));
}

/** The coordinates of the middle of each face on a side. */
export function facesOf(grid: Grid, { axis, end }: Pick<Side, "axis" | "end">): Float64Array[] {
  return spread(axesOf(grid).with(axis, Float64Array.of(grid.domain[axis][end])));
}

/** Points with the given x, and y in the plane. */
export function pointsAt([x, y]: Float64Array[], lattice?: Lattice): Points {
  const coordinates: Columns = y ? { x, y, X: x, Y: y } : { x, X: x };
  const mesh = {
    dimension: y ? 2 as const : 1 as const,
    elements: x.length,
    lattice: lattice ?? { panels: x.length, nx: 1, ny: 1 },
    topology: emptyTopology(0, []),
    locate: () => coordinates,
  };
  return new Points(mesh, Float64Array.of(0), "nodal");
}

/** A line lies along y = 0. */
export function sampleAt(
  coordinates: Float64Array[],
  exprs: readonly Expr[],
  t = 0,
  others: Columns = {},
): Float64Array[] {
  const line = coordinates.length === 1;
  return pointsAt(coordinates).sample(exprs, t, line ? { ...others, y: 0, Y: 0 } : others);
}

export function overBottom(expr: Expr, { bottom }: Problem): Expr {
  return substitute(expr, { b: bottom });
}

export function isSteady(expr: Expr): boolean {
  return !postOrder([expr]).some((node) => isTime(node) || tabulationOf(node)?.unsteady);
}

/** The one value that a formula has at all times and at all these places, if it has but one. */
export function uniformValue(
  problem: Problem,
  expr: Expr = ZERO,
  places?: () => Float64Array[] | undefined,
): number | undefined {
  if (expr.value !== undefined || !isSteady(expr)) return expr.value;
  const coordinates = places?.();
  if (!coordinates) return undefined;
  const [least, most] = extent(sampleAt(coordinates, [overBottom(expr, problem)])[0]);
  return least === most ? least : undefined;
}
