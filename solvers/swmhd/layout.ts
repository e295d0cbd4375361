/** Where the points of the grid's lines lie, and which of them each ghost beyond their ends copies. */

import type { Condition } from "../common/keys/boundary.ts";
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
