/** The problem as tables: over the grid, and in time on a side. */

import { evaluateAll, type Expr, postOrder, substitute, variable } from "../../../formula/mod.ts";
import { BOX_SIDES } from "../../../numerics/mesh/box.ts";
import type { Columns } from "../../../numerics/mesh/mesh.ts";
import { tabulationOf } from "../../../numerics/points.ts";
import { isStated } from "../../../solvers/common/keys/boundary.ts";
import { namer } from "../../../solvers/common/physics/observe.ts";
import { VELOCITIES } from "../../../solvers/common/physics/shallow_water.ts";
import { seriesOf } from "../../../numerics/time_series.ts";
import { InputError } from "../../../support/errors.ts";
import { doublesOf, listOf, mapValues, named } from "../../../support/lists.ts";
import type { TableInput } from "../../plan/command/inputs.ts";
import {
  axesOf,
  type Grid,
  isSteady,
  overBottom,
  type Problem,
  sampleAt,
  type Side,
  sidesOf,
  spread,
} from "../../plan/command/problem.ts";
import type { Names } from "../../plan/command/template.ts";
import { flowsOf, rowsAt, STATE, stateAt } from "./states.ts";

/** A table in time has this many intervals, or fewer if it would pass the most rows. */
const INTERVALS = 1024, MOST_ROWS = 2 ** 20;

/** Even times, and those of any table that the formulas are made from. */
function timesFor(exprs: Expr[], end: number, places: number): number[] {
  const intervals = Math.max(8, Math.min(INTERVALS, Math.floor(MOST_ROWS / places)));
  const own = postOrder(exprs).flatMap((node) => [...seriesOf(node)?.times ?? []]);
  const even = listOf(intervals + 1, (i) => i === intervals ? end : end * i / intervals);
  return [...new Set([...even, ...own.filter((t) => t > 0 && t < end)])].sort((a, b) => a - b);
}

/** t, the coordinates and some named formulas: a row for each place, at one time after another. */
export function inTime(
  formulas: Record<string, Expr>,
  places: Float64Array[],
  end: number,
): Columns {
  const exprs = Object.values(formulas), count = places[0].length;
  const times = timesFor(exprs, end, count), rows = times.length * count;
  const t = doublesOf(rows, (row) => times[Math.floor(row / count)]);
  const coordinates = places.map((along) => doublesOf(rows, (row) => along[row % count]));
  let values: Float64Array[];
  const steady = exprs.every(isSteady);
  if (steady || postOrder(exprs).some((node) => seriesOf(node) ?? tabulationOf(node)?.unsteady)) {
    // What has no formula in time is sampled at one time after another.
    const frames = (steady ? [0] : times).map((time) => sampleAt(places, exprs, time));
    values = exprs.map((_, k) =>
      doublesOf(rows, (row) => frames[steady ? 0 : Math.floor(row / count)][k][row % count])
    );
  } else {
    const timed = exprs.map((expr) => substitute(expr, { t: variable("$t") }));
    values = sampleAt(coordinates, timed, 0, { $t: t });
  }
  return {
    t,
    ...named(["x", "y"].slice(0, places.length), coordinates),
    ...named(Object.keys(formulas), values),
  };
}

/** b and the state beyond a side: the exact one if the side follows it, and else the initial one. */
export function stateBeyond(problem: Problem, grid: Grid, side?: Side): Record<string, Expr> {
  const key = side?.condition === "exact" ? "exact" : "initial";
  const exprs = flowsOf(problem, grid)[key];
  if (exprs) return named(["b", ...STATE], exprs);
  throw new InputError(`the side ${side?.name} takes the ${key} state; give ${key}`, ["boundary"]);
}

/** At the middle of a side. What the side states prevails over the state beyond it. */
function sideRows(problem: Problem, grid: Grid, name: string): [Columns, Names] {
  const i = BOX_SIDES.indexOf(name), [axis, end] = [i >> 1, i % 2];
  const side = sidesOf(problem)[i] as Side | undefined;
  const stated = side && isStated(side.condition) ? side.condition : {};
  const middle = grid.domain.map((ends, own) =>
    Float64Array.of(own === axis ? ends[end] : (ends[0] + ends[1]) / 2)
  );
  const given = mapValues({ ...stated }, (expr) => overBottom(expr!, problem));
  const rows = inTime({ ...stateBeyond(problem, grid, side), ...given }, middle, problem.time.end!);
  const across = STATE[1 + axis], inward = (q: number): number => (end === 0 ? q : -q) + 0;
  if (rows.surface) rows.h = rows.surface.map((level, row) => level - rows.b[row]);
  if (rows.discharge) rows[across] = rows.discharge.map(inward);
  const own = { ts: rows.t.join(" "), xs: middle[0][0], ys: middle[1]?.[0] ?? 0, mx: 1, my: 1 };
  return [{ ...rows, discharge: rows[across].map(inward) }, own];
}

/** A ghost has the values of the cell that it stands for: across a periodic side, or else the nearest. */
function gridRows(
  problem: Problem,
  grid: Grid,
  start: Columns,
  table: TableInput,
): [Columns, Names] {
  const { ghosts = 0, transpose } = table, edges = table.at === "edges";
  const inner = axesOf(grid, edges), axes = axesOf(grid, edges, ghosts), sides = sidesOf(problem);
  const state = edges
    ? stateAt(flowsOf(problem, grid).initial!, { centres: spread(inner) })
    : start;
  const [mx, my = 1] = axes.map((axis) => axis.length);
  const [i, j] = [0, 1].map((axis) =>
    listOf(mx * my, (row) => {
      const place = transpose ? [Math.floor(row / my), row % my] : [row % mx, Math.floor(row / mx)];
      return place[axis] - (axes[axis] ? ghosts : 0);
    })
  );
  const within = (index: number, axis: number): number => {
    const last = (inner[axis]?.length ?? 1) - 1, n = grid.cells[axis];
    if (index >= 0 && index <= last) return index;
    if (sides[2 * axis]?.condition === "periodic") return (index % n + n) % n;
    return index < 0 ? 0 : last;
  };
  const sources = i.map((_, row) => within(i[row], 0) + inner[0].length * within(j[row], 1));
  const rows = {
    ...mapValues(state, (values) => rowsAt(values, sources)),
    ...named(["i", "j"], [i, j].map((indices) => Float64Array.from(indices, (index) => index + 1))),
    x: Float64Array.from(i, (index) => axes[0][index + ghosts]),
    y: Float64Array.from(j, (index) => axes[1]?.[index + ghosts] ?? 0),
  };
  return [rows, { mx, my, xs: axes[0].join(" "), ys: axes[1]?.join(" ") ?? 0, ts: 0 }];
}

/** Every number has the digits that give it back exactly. */
export function* linesOf(columns: Float64Array[], separator: string): Generator<string> {
  for (let row = 0; row < columns[0].length; row++) {
    let line = String(columns[0][row]);
    for (let c = 1; c < columns.length; c++) line += separator + columns[c][row];
    yield line;
  }
}

/** `start` is b and the initial state, as initial.csv has them. */
export function* inputTable(
  table: TableInput,
  problem: Problem,
  grid: Grid,
  start: Columns,
): Generator<string> {
  const [rows, own] = BOX_SIDES.includes(table.at!)
    ? sideRows(problem, grid, table.at!)
    : gridRows(problem, grid, start, table);
  const count = rows.h.length, variables = namer(VELOCITIES)(rows, rows.b);
  const bindings = { t: 0, y: 0, i: 0, j: 0, discharge: 0, ...variables };
  const columns = evaluateAll(table.columns, bindings, count);
  const flawed = columns.findIndex((values) => !values.every(Number.isFinite));
  if (flawed >= 0) throw new InputError("this is not finite in every row", ["columns", flawed]);
  if (table.header) yield table.header({ ...own, rows: count }).replace(/\n$/, "");
  yield* linesOf(columns, table.separator ?? " ");
}
