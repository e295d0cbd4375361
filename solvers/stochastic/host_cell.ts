/** One cell on the host, for what is done in few cells: limiting, scaling, desingularising. */

import type { ItemArray } from "../../kernels/mod.ts";
import { listOf } from "../../support/lists.ts";
import type { Elements } from "./elements.ts";

export class HostCell {
  /** [m][mode] */
  readonly h: Float64Array[];
  readonly q: Float64Array[];
  readonly B: Float64Array[];
  private item = 0;

  constructor(private readonly elements: Elements) {
    const { n, K } = elements;
    [this.h, this.q, this.B] = listOf(3, () => listOf(n, () => new Float64Array(K)));
  }

  read(item: number): this {
    const { state, bottom, K } = this.elements;
    this.item = item;
    this.copy(this.h, state, 0, false);
    this.copy(this.q, state, K, false);
    this.copy(this.B, bottom, 0, false);
    return this;
  }

  /** Puts h and q back where they were read. */
  write(): void {
    const { state, K } = this.elements;
    this.copy(this.h, state, 0, true);
    this.copy(this.q, state, K, true);
  }

  /** Fills `modes` with the value of a polynomial at a place of the elements' `basis`. */
  valueAt(modes: Float64Array, polynomial: Float64Array[], place: number): Float64Array {
    const L = this.elements.basis[place];
    for (let mode = 0; mode < modes.length; mode++) {
      let total = 0;
      for (let m = 0; m < L.length; m++) total += polynomial[m][mode] * L[m];
      modes[mode] = total;
    }
    return modes;
  }

  private copy(polynomial: Float64Array[], array: ItemArray, first: number, back: boolean): void {
    const { n, K } = this.elements, { current: data, lanes } = array;
    for (let mode = 0, i = array.place(this.item, first * n); mode < K; mode++) {
      for (let m = 0; m < n; m++, i += lanes) {
        if (back) data[i] = polynomial[m][mode];
        else polynomial[m][mode] = data[i];
      }
    }
  }
}
