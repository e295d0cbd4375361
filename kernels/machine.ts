/** One run's arrays and kernels on one back end. Declare them all, compile once, then run them. */

import { type Expr, variable } from "../formula/mod.ts";
import { ItemArray, Links, type Owner, Table } from "./arrays.ts";
import type { Backend, Executable } from "./backend.ts";
import { KernelBuilder } from "./builder.ts";
import { Arena } from "./memory.ts";
import { GROUP, groupsOf, memberOf, merge, presenceOf } from "./merge.ts";
import { instructionsOf, lower, type Program } from "./program.ts";
import { type Merged, type Reduction, Tally } from "./tally.ts";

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

/** The host adds up a tally of fewer items sooner than a kernel is built for it. */
const LONG_TALLY = 2048;

export class Machine {
  private readonly arena = new Arena();
  private readonly programs: Program[] = [];
  private readonly uniforms = new Map<string, Table>();
  private readonly arrays: Float64Array[] = [];
  private readonly tallies: Float64Array[] = [];
  private readonly mergings: (Merged & { of: Float64Array; stale: boolean })[] = [];
  private readonly owner: Owner = {
    finish: () => this.executable?.finish?.(),
    touch: (changed) => {
      const merging = this.mergings.find(({ of }) => of === changed);
      if (merging) merging.stale = true;
      this.executable?.upload?.(changed);
    },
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
        table.data[0] = value;
        this.executable?.upload?.(table.data);
      },
    };
  }

  tally<Name extends string>(items: number, columns: Record<Name, Reduction>): Tally<Name> {
    const array = this.array(items, [Object.keys(columns).length]);
    this.tallies.push(array.data);
    // A device may not keep to the order of operations, on which a compensated sum rests.
    const exact = this.backend.epsilon === Number.EPSILON && this.backend.device === undefined;
    const long = exact && items >= LONG_TALLY;
    return new Tally(array, columns, long ? this.merged(array, Object.values(columns)) : undefined);
  }

  kernel(name: string, items: number, build: (k: KernelBuilder) => void): Kernel {
    if (this.executable) throw new Error(`the kernel ${name} comes after compilation`);
    const builder = new KernelBuilder(items, this.backend.epsilon);
    build(builder);
    const program = lower(name, items, builder, this.uniforms),
      id = this.programs.push(program) - 1;
    const outdated = this.mergings.filter(({ of }) =>
      instructionsOf(program.body)
        .some((one) => one.kind === "store" && program.arguments[one.array].data === of)
    );
    return () => {
      for (let i = 0; i < outdated.length; i++) outdated[i].stale = true;
      this.executable!.run(id);
      if (!this.deferring) this.owner.finish();
    };
  }

  async compile(): Promise<void> {
    this.executable = await this.backend.compile(this.programs, this.arena);
  }

  /**
   * Lets kernels wait until the host reads, writes or fetches, as on a device, so that a large run passes
   * through memory once for several. The host must then take an array's `current` for its `data`.
   */
  defer(): void {
    this.deferring = true;
  }

  useThreads(threads: number): void {
    this.executable!.useThreads?.(threads);
  }

  /** Makes the tallies readable. Only a device with its own memory has anything to wait for. */
  fetchTallies(): Promise<void> | undefined {
    this.finish();
    return this.executable!.download?.(this.tallies);
  }

  /** Makes every array readable. */
  fetchArrays(): Promise<void> | undefined {
    this.finish();
    return this.executable!.download?.(this.arrays);
  }

  [Symbol.dispose](): void {
    this.executable?.close();
    this.arena.recycle();
  }

  /** Tallies are merged in the same sweep as the kernels that fill them. */
  private finish(): void {
    for (let i = 0; i < this.mergings.length; i++) this.mergings[i].refresh();
    this.owner.finish();
  }

  private merged(from: ItemArray, reductions: Reduction[]): Merged {
    const { items, size } = from, groups = groupsOf(items), to = this.array(groups, [2 * size]);
    const present = this.array(groups, [GROUP]).write(presenceOf(items));
    const members = this.links(
      groups,
      [GROUP],
      from,
      (...at) => Math.min(memberOf(...at), items - 1),
    );
    const run = this.kernel(
      "merge",
      groups,
      (k) => merge(k, reductions, { from, to, present }, members),
    );
    const merging = {
      array: to,
      of: from.data,
      stale: true,
      refresh(): void {
        if (merging.stale) run();
        merging.stale = false;
      },
    };
    this.mergings.push(merging);
    return merging;
  }

  private padded(items: number): number {
    return Math.ceil(items / this.backend.lanes) * this.backend.lanes;
  }
}
