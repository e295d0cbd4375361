/** Where the points of the grid's lines lie, and which of them each ghost beyond their ends copies. */

import type { Condition } from "../common/keys/boundary.ts";
import { REACH } from "./setup.ts";

/** Point i of a row (axis 0) or a column (axis 1). Ghosts have i < 0, or i past the last point. */
export interface Place {
  axis: number;
  line: number;
  i: number;
}

/** The grid with its ghosts around it, row by row, as items. Those in the corners serve no stencil. */
export class Layout {
  readonly items: number;
  /** From an item to the next along each axis. */
  readonly pitches: number[];
  /** Rows of ghosts below the grid, and above it. */
  private readonly margin: number;

  /** `conditions` are those on the left, right, bottom and top. */
  constructor(readonly cells: readonly number[], readonly conditions: readonly Condition[]) {
    const [columns, rows = 1] = cells.map((n) => n + 2 * REACH);
    this.items = columns * rows;
    this.pitches = [1, columns].slice(0, cells.length);
    this.margin = cells.length === 2 ? REACH : 0;
  }

  itemAt({ axis, line, i }: Place): number {
    const [column, row] = axis === 0 ? [i, line] : [line, i];
    return (row + this.margin) * (this.cells[0] + 2 * REACH) + column + REACH;
  }

  /** On its row, unless it lies below or above the grid. */
  placeOf(item: number): Place {
    const [columns, rows = 1] = this.cells, length = columns + 2 * REACH;
    const column = item % length - REACH, row = Math.floor(item / length) - this.margin;
    if (row >= 0 && row < rows) return { axis: 0, line: row, i: column };
    return { axis: 1, line: Math.max(0, Math.min(column, columns - 1)), i: row };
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
