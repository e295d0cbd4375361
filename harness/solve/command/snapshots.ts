/** A program's solution table as states in time, on points with quadrature weights. */

import type { Columns } from "../../../numerics/mesh/mesh.ts";
import type { Points } from "../../../numerics/points.ts";
import { InputError } from "../../../support/errors.ts";
import { listOf, mapValues } from "../../../support/lists.ts";
import { pointsAt } from "../../plan/command/problem.ts";
import type { CommandSetup } from "../../plan/command/setup.ts";
import type { NamedTable } from "./read/columns.ts";
import { requireWholeRun } from "./read/series.ts";
import { rowsAt, stateAt } from "./states.ts";
import { snapToGrid, weigh, type Weighed } from "./weights.ts";

export interface Snapshots extends Weighed {
  file: string;
  points: Points;
  b: Float64Array;
  /** Whether that is the program's own, and not the setup's. */
  hasBottom: boolean;
  /** Those of u and v that the table has. */
  velocities: string[];
  /** h and the momenta, at each time. */
  states: { t: number; state: Columns }[];
  /** The columns passed over that are not the same at all times; with one time, that are not 0. */
  stirring: string[];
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

/** A program that takes its problem from the setup has its dimension. One for the plane may solve a line. */
function inDimension({ file, columns }: NamedTable, { described, mesh }: CommandSetup): Columns {
  if (!described || !mesh.domain) return { ...columns };
  const { y, ...line } = columns;
  if (mesh.domain.length === 1) return line;
  if (y) return { ...columns };
  throw new InputError(
    `${file} has no column y, and the case is in the plane; name it under columns`,
  );
}

export function snapshotsOf(read: NamedTable, setup: CommandSetup): Snapshots {
  const { file } = read, table = inDimension(read, setup), { end } = setup.time;
  const snapped = snapToGrid(table, setup), groups = rowsByTime(file, table, end);
  const at = (rows: number[]): Columns => mapValues(table, (values) => rowsAt(values, rows));
  const [[, start]] = groups, first = at(start), weighed = weigh(file, first, setup, snapped);
  const own = first.b ?? (first.h && first.surface?.map((level, i) => level - first.h[i]));
  const b = own ?? stateAt([setup.bottom], weighed.places).b;
  const velocities = ["u", "v"].filter((velocity) => velocity in table || `h${velocity}` in table);

  const states = groups.map(([t, rows]) => {
    const given = at(rows), h = given.h ?? given.surface.map((level, i) => level - b[i]);
    const momenta = velocities.map((
      v,
    ) => [`h${v}`, given[`h${v}`] ?? given[v].map((speed, i) => h[i] * speed)]);
    return { t, state: { h, ...Object.fromEntries(momenta) } };
  });
  // The last time is the end, but for the digits that it was printed with.
  if (setup.described && end !== undefined) states.at(-1)!.t = end;

  const stirring = Object.entries(read.others).filter(([, values]) =>
    groups.some(([, rows]) =>
      rows.some((row, i) => Math.abs(values[row] - (groups[1] ? values[start[i]] : 0)) > 0)
    )
  ).map(([name]) => name);
  const points = pointsAt(weighed.places.centres, weighed.lattice);
  return { ...weighed, file, points, b, hasBottom: Boolean(own), velocities, states, stirring };
}
