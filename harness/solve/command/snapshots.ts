/** A program's solution table as states in time, on points with quadrature weights. */

import {
  type Columns,
  emptyTopology,
  type Lattice,
  type Mesh,
} from "../../../numerics/mesh/mesh.ts";
import { Points } from "../../../numerics/points.ts";
import { extent, gauss } from "../../../numerics/quadrature.ts";
import { InputError } from "../../../support/errors.ts";
import { doublesOf, listOf, mapValues } from "../../../support/lists.ts";
import { figure } from "../../../support/words.ts";
import type { CommandSetup } from "../../plan/command/setup.ts";
import { requireWholeRun } from "./output.ts";

export interface Snapshots {
  points: Points;
  weights: Float64Array;
  /** The least distance between points, roughly. */
  spacing: number;
  b: Float64Array;
  /** Those of u and v that the table has. */
  velocities: string[];
  /** h and the momenta, at each time. */
  states: { t: number; state: Columns }[];
}

function distinct(values: Float64Array): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/** Each point stands for the stretch that is nearer to it than to its neighbours. */
function widthsOf(name: string, x: number[], domain?: [number, number]): number[] {
  if (x.length < 2) {
    throw new InputError(`${name} has one point along an axis; add a column weight`);
  }
  const [first, last] = [x[1] - x[0], x.at(-1)! - x.at(-2)!];
  const [low, high] = domain ?? [x[0] - first / 2, x.at(-1)! + last / 2];
  const [before, after] = [(x[0] - low) / first, (high - x.at(-1)!) / last];
  if (Math.min(before, after) < -1e-3 || Math.max(before, after) > 1.001) {
    throw new InputError(
      `${name} has points from ${figure(x[0], 6)} to ${
        figure(x.at(-1)!, 6)
      }, which do not fill the domain ` +
        `[${low}, ${high}]; it is partial, or has ghost cells`,
    );
  }
  // Even spacing gives equal weights exactly, or the rounding of x would show as a loss of mass.
  const mean = (x.at(-1)! - x[0]) / (x.length - 1);
  const even = x.every((value, i) => Math.abs(value - x[0] - i * mean) < 1e-3 * mean);
  const onEnds = before < 0.25 && after < 0.25;
  if (even && !onEnds) return x.map(() => (high - low) / x.length);
  if (even) {
    return x.map((_, i) => (high - low) / (x.length - 1) / (i === 0 || i === x.length - 1 ? 2 : 1));
  }
  const edges = [low, ...x.slice(1).map((value, i) => (x[i] + value) / 2), high];
  return x.map((_, i) => edges[i + 1] - edges[i]);
}

/** The rows of each time, in the order of y and then x. */
function rowsByTime(name: string, table: Columns, end?: number): [t: number, rows: number[]][] {
  const { x, y = x, t } = table;
  if (t) requireWholeRun(name, t, end);
  const groups = [...Map.groupBy(listOf(x.length, (row) => row), (row) => t?.[row] ?? end ?? 0)];
  for (const [time, rows] of groups) {
    rows.sort((a, b) => y[a] - y[b] || x[a] - x[b]);
    const first = groups[0][1];
    if (
      rows.length !== first.length ||
      rows.some((row, i) => x[row] !== x[first[i]] || y[row] !== y[first[i]])
    ) {
      throw new InputError(
        `${name} has ${rows.length} points at t = ${time}, which are not the ${first.length} of its first time; it may be partial`,
      );
    }
  }
  return groups;
}

export function snapshotsOf(name: string, table: Columns, setup: CommandSetup): Snapshots {
  if (!table.x || !(table.h ?? table.surface)) {
    throw new InputError(
      `${name} has the columns ${Object.keys(table).join(", ")}; it needs x, and h or surface`,
    );
  }
  const groups = rowsByTime(name, table, setup.time.end);
  const at = (rows: number[]): Columns =>
    mapValues(table, (values) => doublesOf(rows.length, (i) => values[rows[i]]));
  const first = at(groups[0][1]), { x, y } = first, count = x.length;
  const { cells, domain } = setup.mesh, dimension = y ? 2 : 1;
  const least = cells ? cells[0] * (y ? cells.at(-1)! : 1) : 1;
  if (count < least) {
    throw new InputError(`${name} has ${count} points for ${least} cells; it is partial`);
  }

  const axes = (y ? [x, y] : [x]).map(distinct);
  const [nx, ny = 1] = axes.map((axis) => axis.length);
  const regular = nx * ny === count;
  if (!regular && !first.weight) {
    throw new InputError(
      `the points of ${name} repeat or form no grid; add a column weight with their quadrature weights`,
    );
  }
  const widths = first.weight ? [] : axes.map((axis, i) => widthsOf(name, axis, domain?.[i]));
  const weights = first.weight ??
    doublesOf(count, (i) => widths[0][i % nx] * (widths[1]?.[Math.floor(i / nx)] ?? 1));
  if (!(extent(weights)[0] > 0)) {
    throw new InputError(`${name} has a weight that is not positive; give each point its share`);
  }

  const lattice: Lattice = y && !regular
    ? { panels: count, nx: 1, ny: 1 }
    : { panels: 1, nx: count / ny, ny };
  const coordinates: Columns = y ? { x, y, X: x, Y: y } : { x, X: x };
  const mesh: Mesh = {
    dimension,
    elements: count,
    lattice,
    topology: emptyTopology(0, []),
    locate: () => coordinates,
  };
  const points = new Points(mesh, gauss(1).abscissae, "nodal");
  const b = first.b ?? (first.h && first.surface?.map((level, i) => level - first.h[i])) ??
    points.sample([setup.bottom], 0, { y: y ?? 0, Y: y ?? 0 })[0];
  const velocities = ["u", "v"].filter((velocity) => velocity in table || `h${velocity}` in table);

  const states = groups.map(([t, rows]) => {
    const given = at(rows), h = given.h ?? given.surface.map((level, i) => level - b[i]);
    const momenta = velocities.map((
      v,
    ) => [`h${v}`, given[`h${v}`] ?? given[v].map((speed, i) => h[i] * speed)]);
    return { t, state: { h, ...Object.fromEntries(momenta) } };
  });
  return { points, weights, spacing: extent(weights)[0] ** (1 / dimension), b, velocities, states };
}
