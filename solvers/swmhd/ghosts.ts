/** Where the points of the grid's lines lie, and what stands at the ghost points beyond their ends. */

import type { Expr } from "../../formula/mod.ts";
import type { ItemArray, Machine } from "../../kernels/mod.ts";
import { boxMesh } from "../../numerics/mesh/box.ts";
import { NodalField } from "../../numerics/nodal_field.ts";
import { Points } from "../../numerics/points.ts";
import type { Condition } from "../common/mesh_key.ts";
import type { Grid } from "./grid.ts";
import { REACH } from "./setup.ts";

/** Point i of a row (axis 0) or a column (axis 1). Ghosts have i < 0, or i past the last point. */
export interface Place {
  axis: number;
  line: number;
  i: number;
}

/** The rows and then the columns of a grid, each with its ghosts, laid end to end as items. */
export class Layout {
  readonly items: number;
  /** The first item of each axis. */
  private readonly starts: number[];

  /** `conditions` are those on the left, right, bottom and top. */
  constructor(readonly cells: readonly number[], readonly conditions: readonly Condition[]) {
    const count = cells.reduce((a, b) => a * b);
    const [rows, columns = 0] = cells.map((n) => count / n * (n + 2 * REACH));
    this.starts = [0, rows];
    this.items = rows + columns;
  }

  itemAt({ axis, line, i }: Place): number {
    return this.starts[axis] + line * (this.cells[axis] + 2 * REACH) + REACH + i;
  }

  placeOf(item: number): Place {
    const axis = Number(item >= this.starts[1]);
    const [within, length] = [item - this.starts[axis], this.cells[axis] + 2 * REACH];
    return { axis, line: Math.floor(within / length), i: within % length - REACH };
  }

  /** Where a point of the grid lies along an axis, or the place `by` further on. */
  along(point: number, axis: number, by = 0): Place {
    const [column, row] = [point % this.cells[0], Math.floor(point / this.cells[0])];
    return axis === 0 ? { axis, line: row, i: column + by } : { axis, line: column, i: row + by };
  }

  /** The condition that holds at a ghost. Points inside count as periodic: both are plain copies. */
  conditionAt({ axis, i }: Place): Condition {
    if (i >= 0 && i < this.cells[axis]) return "periodic";
    return this.conditions[2 * axis + Number(i >= 0)];
  }

  /** The point of the grid that a place copies: itself, its periodic or mirror image, or the nearest. */
  sourceOf(place: Place): number {
    const { axis, line, i } = place, n = this.cells[axis], condition = this.conditionAt(place);
    const image = condition === "periodic"
      ? (i + n) % n
      : condition === "wall"
      ? (i < 0 ? -1 - i : 2 * n - 1 - i)
      : (i < 0 ? 0 : n - 1);
    return axis === 0 ? line * n + image : image * this.cells[0] + line;
  }
}

/** A state that formulas give at some ghosts, one item for each. */
export interface Given {
  /** [h hu hv hB1 hB2] */
  values: ItemArray;
  b: Float64Array;
  update(t: number): void;
}

/** The formulas are taken where the ghosts lie, outside the domain, so no order is lost there. */
export function givenAt(machine: Machine, grid: Grid, places: Place[], formulas: Expr[]): Given {
  const { setup: { mesh, bottom, sampling }, spacing, rule } = grid;
  const cells = mesh.cells.map((n) => n + 2 * REACH);
  const domain = mesh.domain.map(([a, b], axis) =>
    [a - REACH * spacing[axis], b + REACH * spacing[axis]] as const
  );
  const points = new Points(boxMesh({ domain, cells, periodic: [] }), rule.abscissae, sampling);
  const selected = Int32Array.from(places, ({ axis, line, i }) => {
    const [column, row] = axis === 0 ? [i, line] : [line, i];
    return (grid.dimension === 1 ? 0 : row + REACH) * cells[0] + column + REACH;
  });
  const field = new NodalField(machine, points, formulas, { points: selected, size: 1 });
  const values = machine.array(places.length, [5]);
  const fill = machine.kernel("given ghosts", places.length, (k) => {
    k.store(values.column(), field.load(k, 0));
  });
  const [b] = points.sample([bottom]);
  return {
    values,
    b: Float64Array.from(selected, (point) => b[point]),
    update(t) {
      field.setTime(t);
      fill();
    },
  };
}
