/**
 * The troubled-cell indicator and the characteristic limiter of Section 4.3. What the paper leaves
 * open follows the code of Fu (2022), which it extends: the indicator sees only the linear part of a
 * neighbour, the TVB constant is 0, and the end cells of a bounded domain are left alone.
 */

import { listOf } from "../../support/lists.ts";
import { Characteristics } from "./characteristics.ts";
import type { Elements } from "./elements.ts";
import { HostCell } from "./host_cell.ts";

/** The denominator of (4.10) is 0 on a lake at rest, so it gains this part of the surface. */
const LEAST_RANGE = 1e-8;

/** A smaller change than this part of the surface is round-off, and leaves the cell its high order. */
const LEAST_CHANGE = 1e-13;

function minmod(a: number, b: number, c: number): number {
  return Math.max(0, Math.min(a, b, c)) + Math.min(0, Math.max(a, b, c));
}

export class Limiter {
  /** How often a cell has been changed. */
  changed = 0;
  private readonly fields: Characteristics;
  /** The cell on the left, the troubled one, and that on the right. */
  private readonly stencil: HostCell[];
  /** In (w, q): the slope, and the differences of the means behind and ahead. */
  private readonly differences: Float64Array[];
  /** The first two coefficients of the stochastic mean of w, in each cell of one copy. */
  private readonly level: Float64Array;
  private readonly tilt: Float64Array;

  constructor(
    private readonly elements: Elements,
    private readonly tolerance: number,
    private readonly theta: number,
  ) {
    this.fields = new Characteristics(elements.chaos, elements.setup.gravity);
    this.stencil = listOf(3, () => new HostCell(elements));
    this.differences = listOf(3, () => new Float64Array(2 * elements.K));
    this.level = new Float64Array(elements.cells);
    this.tilt = new Float64Array(elements.cells);
  }

  apply(): void {
    const { level, tilt, elements: { cells, count, state, bottom, problem } } = this;
    const ends = problem.conditions[0] === "periodic" ? 0 : 1, { lanes, current } = state;
    for (let first = 0; first < count; first += cells) {
      let least = Infinity, most = -Infinity;
      for (let i = 0; i < cells; i++) {
        const h = state.place(first + i), B = bottom.place(first + i);
        level[i] = current[h] + bottom.data[B];
        tilt[i] = current[h + lanes] + bottom.data[B + lanes];
        least = Math.min(least, level[i]);
        most = Math.max(most, level[i]);
      }
      const size = Math.max(most, -least), range = most - least + LEAST_RANGE * size;
      for (let i = ends; i < cells - ends; i++) {
        const left = i > 0 ? i - 1 : cells - 1, right = i + 1 < cells ? i + 1 : 0;
        // (4.10)
        const mismatch = Math.abs(level[left] + 2 * tilt[left] - level[i]) +
          Math.abs(level[right] - 2 * tilt[right] - level[i]);
        if (mismatch > this.tolerance * range) {
          this.limit(first + left, first + i, first + right, size);
        }
      }
    }
  }

  /** It changes no mean, so the order of the cells does not matter. */
  private limit(left: number, item: number, right: number, size: number): void {
    const { fields, stencil, differences, theta, elements: { K, n, setup } } = this;
    const L = stencil[0].read(left), cell = stencil[1].read(item), R = stencil[2].read(right);
    const { h, q, B } = cell;
    const slope = differences[0], behind = differences[1], ahead = differences[2];
    // A mean that is not hyperbolic has no fields. The criterion, which comes next, reports it.
    if (!fields.at(h[0], q[0])) return;
    for (let a = 0; a < K; a++) {
      const w = h[0][a] + B[0][a];
      slope[a] = h[1][a] + B[1][a];
      behind[a] = w - (L.h[0][a] + L.B[0][a]);
      ahead[a] = R.h[0][a] + R.B[0][a] - w;
      slope[K + a] = q[1][a];
      behind[K + a] = q[0][a] - L.q[0][a];
      ahead[K + a] = R.q[0][a] - q[0][a];
    }
    for (let i = 0; i < 3; i++) fields.toFields(differences[i]);
    let change = 0;
    for (let j = 0; j < 2 * K; j++) {
      const limited = minmod(slope[j], theta * behind[j], theta * ahead[j]);
      change = Math.max(change, Math.abs(limited - slope[j]));
      slope[j] = limited;
    }
    if (!(change > LEAST_CHANGE * Math.sqrt(setup.gravity) * size)) return;
    fields.fromFields(slope);
    for (let m = 1; m < n; m++) {
      for (let a = 0; a < K; a++) {
        h[m][a] = (m === 1 ? slope[a] : 0) - B[m][a];
        q[m][a] = m === 1 ? slope[K + a] : 0;
      }
    }
    cell.write();
    this.changed++;
  }
}
