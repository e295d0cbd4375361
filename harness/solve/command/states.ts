/** The setup's bottom and states as a program holds them: at points, or as means over cells. */

import type { Expr } from "../../../formula/mod.ts";
import { cellMeans, type Cells, pointsIn } from "../../../numerics/cell_means.ts";
import type { Columns } from "../../../numerics/mesh/mesh.ts";
import { extent } from "../../../numerics/quadrature.ts";
import { resolveFlows } from "../../../solvers/common/keys/flow.ts";
import type { PlanarSetup } from "../../../solvers/common/keys/planar_setup.ts";
import { doublesOf, listOf, named } from "../../../support/lists.ts";
import {
  axesOf,
  type Grid,
  type Problem,
  sampleAt,
  spacingOf,
  spread,
} from "../../plan/command/problem.ts";

export const STATE = ["h", "hu", "hv"];

/** Points, or with `widths` the cells about them. */
export interface Places extends Partial<Cells> {
  centres: Float64Array[];
  /** At points alone: the values of `$b`, which stands for a bottom that has no formula. */
  bottom?: Float64Array;
}

/** Across a cell, from just inside one edge to just inside the other. */
const ACROSS = [-1 + 1e-8, -0.5, 0, 0.5, 1 - 1e-8];

/** Each is b and then the state. Neither is there if the setup states no flow. */
export function flowsOf(problem: Problem, mesh: Grid): { initial?: Expr[]; exact?: Expr[] } {
  if (!problem.initial && typeof problem.exact !== "function") return {};
  // A named state reads only the physics of a setup.
  const setup = { ...problem, mesh, boundary: problem.boundary ?? "periodic" };
  const { initial, exact } = resolveFlows(setup as unknown as PlanarSetup, STATE);
  return { initial: [problem.bottom, ...initial], exact: exact && [problem.bottom, ...exact] };
}

export function placesOf(grid: Grid, values: Problem["values"]): Places {
  const centres = spread(axesOf(grid));
  if (values !== "means") return { centres };
  return { centres, widths: centres.map((along, axis) => along.map(() => spacingOf(grid, axis))) };
}

export function rowsAt(values: Float64Array, rows: readonly number[]): Float64Array {
  return doublesOf(rows.length, (i) => values[rows[i]]);
}

/**
 * Over a cell that a still lake wets in part, the mean depth and the mean bottom add up to more than
 * the lake's level, and would set it moving. Such a cell is filled to the level instead.
 */
function levelShores(means: Columns, exprs: Expr[], cells: Cells, t: number): void {
  const { b, h, hu, hv } = means, each = ACROSS.length ** cells.centres.length;
  const still = listOf(h.length, (i) => i).filter((i) => h[i] > 0 && hu[i] === 0 && hv[i] === 0);
  if (still.length === 0) return;
  const [centres, widths] = [cells.centres, cells.widths]
    .map((axes) => axes.map((values) => rowsAt(values, still)));
  const [beds, depths] = sampleAt(pointsIn({ centres, widths }, ACROSS), exprs.slice(0, 2), t);
  still.forEach((cell, k) => {
    if (!depths.subarray(k * each, (k + 1) * each).includes(0)) return;
    const points = listOf(each, (i) => k * each + i);
    const [least, level] = extent(
      points.filter((i) => depths[i] > 0).map((i) => depths[i] + beds[i]),
    );
    const noise = 16 * Number.EPSILON * (Math.abs(level) + Math.abs(b[cell]));
    const held = points.every((i) => depths[i] > 0 || beds[i] >= level - noise);
    if (level - least <= noise && held) h[cell] = Math.max(0, level - b[cell]);
  });
}

/** `exprs` are b and then the state, or b alone. */
export function stateAt(exprs: Expr[], { centres, widths, bottom }: Places, t = 0): Columns {
  const names = ["b", ...STATE].slice(0, exprs.length);
  if (!widths) return named(names, sampleAt(centres, exprs, t, bottom && { $b: bottom }));
  const cells = { centres, widths };
  const means = named(names, cellMeans(cells, (points) => sampleAt(points, exprs, t)));
  if (means.h) levelShores(means, exprs, cells, t);
  return means;
}
