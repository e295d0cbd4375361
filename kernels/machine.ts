/** One run's arrays and kernels on one back end. Declare them all, compile once, then run them. */

import { type Expr, variable } from "../formula/mod.ts";
import { ItemArray, Links, type Owner, Table } from "./arrays.ts";
import type { Backend, Executable } from "./backend.ts";
import { KernelBuilder } from "./builder.ts";
import { Arena } from "./memory.ts";
import { lower, type Program } from "./program.ts";
import { type Reduction, Tally } from "./tally.ts";

/** A number that any kernel may use as an expression, and the host may change between runs. */
export interface Uniform extends Expr {
  set(value: number): void;
}

/** Runs a kernel over all its items. */
export type Kernel = () => void;

export function inTurn(kernels: readonly Kernel[]): Kernel {
  return () => {
    for (let i = 0; i < kernels.length; i++) kernels[i]();
  };
}

export class Machine {
  private readonly arena = new Arena();
  private readonly programs: Program[] = [];
  private readonly uniforms = new Map<string, Table>();
  private readonly arrays: Float64Array[] = [];
  private readonly tallies: Float64Array[] = [];
  private readonly owner: Owner = {
    finish: () => this.executable?.finish?.(),
    touch: (changed) => this.executable?.upload?.(changed),
  };
  private executable: Executable | undefined;
  private deferring = false;

  constructor(readonly backend: Backend) {}

  /** Memory in use. */
  get bytes(): number {
    return this.arena.used;
  }

  /** Zeros of the given shape for each item. `halo` is for stencils: see `shifted`. */
  array(items: number, shape: readonly number[], halo = 0): ItemArray {
    this.arena.doubles(halo);
    const data = this.arena.doubles(this.padded(items) * shape.reduce((a, b) => a * b, 1));
    this.arena.doubles(halo);
    this.arrays.push(data);
    return new ItemArray(data, items, shape, this.backend.lanes, halo, this.owner);
  }

  /**
   * Links from each slot of each item to a column of `target`. For a target of shape [variable,
   * node], `lead` returns item * nodes + node.
   */
  links(
    items: number,
    shape: readonly number[],
    target: ItemArray,
    lead: (item: number, slot: number) => number,
  ): Links {
    const { lanes } = this.backend;
    const size = shape.reduce((a, b) => a * b, 1);
    const columns = target.size / (target.shape[0] ?? 1);
    const data = this.arena.integers(this.padded(items) * size);
    for (let item = 0; item < this.padded(items); item++) {
      const lane = item % lanes;
      for (let slot = 0; slot < size; slot++) {
        const column = lead(Math.min(item, items - 1), slot);
        if (!(column >= 0 && column < target.items * columns)) {
          throw new RangeError(
            `link ${slot} of item ${item} leads to ${column}, outside its target`,
          );
        }
        data[(item - lane) * size + slot * lanes + lane] = target.place(
          Math.floor(column / columns),
          column % columns,
        );
      }
    }
    return new Links(data, items, shape, target);
  }

  table(values: ArrayLike<number>, shape: readonly number[] = [values.length]): Table {
    const data = this.arena.doubles(shape.reduce((a, b) => a * b, 1));
    data.set(values);
    return new Table(data, shape);
  }

  /** Also for what is fixed but differs between meshes, such as dx: their kernels are then shared. */
  uniform(initial = 0): Uniform {
    const table = this.table([initial], []);
    const name = `$uniform${this.uniforms.size}`;
    this.uniforms.set(name, table);
    return {
      ...variable(name),
      set: (value) => {
        this.executable?.finish?.(table);
        table.data[0] = value;
        this.executable?.upload?.(table.data);
      },
    };
  }

  tally<Name extends string>(items: number, columns: Record<Name, Reduction>): Tally<Name> {
    const array = this.array(items, [Object.keys(columns).length]);
    this.tallies.push(array.data);
    return new Tally(array, columns);
  }

  kernel(name: string, items: number, build: (k: KernelBuilder) => void): Kernel {
    if (this.executable) throw new Error(`the kernel ${name} comes after compilation`);
    const builder = new KernelBuilder(items, this.backend.epsilon);
    build(builder);
    const id = this.programs.push(lower(name, items, builder, this.uniforms)) - 1;
    return () => {
      this.executable!.run(id);
      if (!this.deferring) this.owner.finish();
    };
  }

  async compile(): Promise<void> {
    this.executable = await this.backend.compile(this.programs, this.arena);
  }

  /**
   * Lets kernels wait until the host reads, writes or fetches, as on a device, so that a large run passes
   * through memory once for several. The host must then not reach into an array's `data` unannounced.
   */
  defer(): void {
    this.deferring = true;
  }

  useThreads(threads: number): void {
    this.executable!.useThreads?.(threads);
  }

  /** Makes the tallies readable. Only a device with its own memory has anything to wait for. */
  fetchTallies(): Promise<void> | undefined {
    this.owner.finish();
    return this.executable!.download?.(this.tallies);
  }

  /** Makes every array readable. */
  fetchArrays(): Promise<void> | undefined {
    this.owner.finish();
    return this.executable!.download?.(this.arrays);
  }

  [Symbol.dispose](): void {
    this.executable?.close();
    this.arena.recycle();
  }

  private padded(items: number): number {
    return Math.ceil(items / this.backend.lanes) * this.backend.lanes;
  }
}
