/**
 * What kernels read and write. A kernel runs once for each item (an element, a face, a grid point),
 * and each item owns a small array of some shape. Items are the lanes of a vector, so memory is laid
 * out [block of items][slot][lane]. The host sees [item][slot] whatever the number of lanes.
 */

import { type Affine, flatten, type Index } from "./index.ts";

/** One value of an array, for the item at hand. */
export interface Cell<Of extends Shaped = Shaped> {
  readonly array: Of;
  readonly index: Affine;
}

export abstract class Shaped {
  /** Values per item. */
  readonly size: number;

  constructor(readonly shape: readonly number[]) {
    this.size = shape.reduce((a, b) => a * b, 1);
  }

  at(...subscripts: Index[]): Cell<this> {
    return { array: this, index: flatten(this.shape, subscripts) };
  }

  /** The cells along the first axis: for a shape [variable, node], all variables at one node. */
  column(...subscripts: Index[]): Cell<this>[] {
    return Array.from({ length: this.shape[0] }, (_, first) => this.at(first, ...subscripts));
  }
}

/** Scratch space of one item, which lasts for one pass through a kernel. Store before loading. */
export class Local extends Shaped {}

/** Values that are the same for all items, such as a differentiation matrix. */
export class Table extends Shaped {
  constructor(readonly data: Float64Array, shape: readonly number[]) {
    super(shape);
  }
}

/** What a back end is told when the host uses an array. */
export interface Owner {
  /** Before: kernels may still be waiting to run. */
  finish(): void;
  /** After a change: a device keeps its own copy of memory. */
  touch(data: Float64Array): void;
}

export class ItemArray extends Shaped {
  constructor(
    readonly data: Float64Array,
    readonly items: number,
    shape: readonly number[],
    readonly lanes: number,
    /** How far `shifted` may reach beyond the first and the last item. */
    readonly halo: number,
    readonly owner: Owner,
  ) {
    super(shape);
  }

  /** `data`, once the kernels that wait have run. On a CPU the host may read and change it in place. */
  get current(): Float64Array {
    this.owner.finish();
    return this.data;
  }

  /** Where in `data` an item's slot lies. Its next slot is `lanes` further on. */
  place(item: number, slot = 0): number {
    const lane = item % this.lanes;
    return (item - lane) * this.size + slot * this.lanes + lane;
  }

  /** Sets every slot from [item][slot], or those of one position on the first axis. */
  write(values: ArrayLike<number>, first?: number): this {
    const { data, items, lanes } = this;
    const [start, width] = this.span(first);
    if (values.length !== items * width) {
      throw new RangeError(`${values.length} values for ${items} items of ${width}`);
    }
    this.owner.finish();
    // Lanes beyond the last item repeat it, so that they compute nothing slow or undefined.
    for (let item = 0; item * this.size < data.length; item++) {
      const from = Math.min(item, items - 1) * width;
      const to = this.place(item, start);
      for (let slot = 0; slot < width; slot++) data[to + slot * lanes] = values[from + slot];
    }
    this.owner.touch(data);
    return this;
  }

  /** Sets one position on the first axis from each list. */
  writeEach(lists: readonly ArrayLike<number>[]): this {
    lists.forEach((values, first) => this.write(values, first));
    return this;
  }

  /** The inverse of `write`. A caller that reads often may give the same `values` each time. */
  read(first?: number, values?: Float64Array): Float64Array {
    const { data, items, lanes, size } = this;
    const [start, width] = this.span(first);
    values ??= new Float64Array(items * width);
    this.owner.finish();
    for (let block = 0; block < items; block += lanes) {
      const used = Math.min(lanes, items - block);
      for (let slot = 0; slot < width; slot++) {
        const from = block * size + (start + slot) * lanes, to = block * width + slot;
        for (let lane = 0; lane < used; lane++) values[to + lane * width] = data[from + lane];
      }
    }
    return values;
  }

  /** The inverse of `writeEach`. */
  readEach(): Float64Array[] {
    return Array.from({ length: this.shape[0] }, (_, first) => this.read(first));
  }

  private span(first?: number): [start: number, width: number] {
    if (first === undefined) return [0, this.size];
    const width = this.size / this.shape[0];
    return [first * width, width];
  }
}

/** For each item, places in another item's values: how an element reaches its neighbours. */
export class Links extends Shaped {
  constructor(
    readonly data: Int32Array,
    readonly items: number,
    shape: readonly number[],
    /** They lead into this array, or any other of its shape and length. */
    readonly target: ItemArray,
  ) {
    super(shape);
  }
}
