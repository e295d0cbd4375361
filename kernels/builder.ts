/**
 * The kernel language. A kernel is an ordinary function that is called once, with a builder, and
 * records what is to be done for one item. TypeScript's own loops and branches unroll and specialise
 * it; `loop` and `when` are those that remain when it runs.
 *
 * A kernel may not gather from, or shift, an array that it stores to: items run in any order.
 */

import {
  apply,
  asCondition,
  asNumber,
  type Expr,
  type Term,
  toExpr,
  variable,
} from "../formula/mod.ts";
import { type Cell, type ItemArray, type Links, Local, type Shaped, Table } from "./arrays.ts";
import { type Affine, type Counter, flatten, type Index, rangeOf, toAffine } from "./index.ts";

export type Read =
  | { kind: "load"; cell: Cell }
  | { kind: "shifted"; array: ItemArray; by: number; pitch: number }
  | { kind: "gather"; array: ItemArray; link: Cell<Links>; slot: Affine };

export type Statement =
  | { kind: "read"; name: string }
  | { kind: "store"; cell: Cell; value: Expr }
  | { kind: "compute"; values: Expr[] }
  | { kind: "loop"; counter: Counter; from: Affine; to: Affine; body: Statement[] }
  | { kind: "when"; condition: Expr; body: Statement[] };

type Cells = readonly Cell[];

export class KernelBuilder {
  readonly reads = new Map<string, Read>();
  body: Statement[] = [];
  private counters = 0;
  private guard: Expr | undefined;
  /** The guard under which each local was made. It is of no use where that fails, so needs none. */
  private readonly guards = new Map<Shaped, Expr | undefined>();

  /** `epsilon` is the spacing at 1 of the numbers that the kernel will work in. */
  constructor(private readonly items: number, readonly epsilon: number) {}

  /** The value that a cell holds at this point of the kernel. */
  load(cell: Cell): Expr;
  load(cells: Cells): Expr[];
  load(cells: Cell | Cells): Expr | Expr[] {
    if (!("array" in cells)) return cells.map((cell) => this.load(cell));
    this.requireOwn(cells.array);
    return this.read({ kind: "load", cell: cells });
  }

  store(cell: Cell, value: Term): void;
  store(cells: Cells, values: readonly Term[]): void;
  store(cells: Cell | Cells, values: Term | readonly Term[]): void {
    if (!("array" in cells)) {
      const list = values as readonly Term[];
      if (list.length !== cells.length) {
        throw new RangeError(`${list.length} values for ${cells.length} cells`);
      }
      return cells.forEach((cell, i) => this.store(cell, list[i]));
    }
    if (cells.array instanceof Table) throw new TypeError("a kernel cannot store to a table");
    this.requireOwn(cells.array);
    const value = asNumber(toExpr(values as Term));
    const guard = this.guards.get(cells.array) === this.guard ? undefined : this.guard;
    const guarded = guard ? apply("select", guard, value, this.load(cells)) : value;
    this.body.push({ kind: "store", cell: cells, value: guarded });
  }

  /** Combines values with what the cells hold: adds them, unless `op` says otherwise. */
  accumulate(cell: Cell, value: Term, op?: "+" | "-" | "min" | "max"): void;
  accumulate(cells: Cells, values: readonly Term[], op?: "+" | "-" | "min" | "max"): void;
  accumulate(
    cells: Cell | Cells,
    values: Term | readonly Term[],
    op: "+" | "-" | "min" | "max" = "+",
  ): void {
    if ("array" in cells) return this.store(cells, apply(op, this.load(cells), values as Term));
    cells.forEach((cell, i) => this.accumulate(cell, (values as readonly Term[])[i], op));
  }

  /** The column of `array` that a link leads to: all of a neighbour's variables at one node. */
  gather(array: ItemArray, link: Cell<Links>): Expr[];
  /** One of them. */
  gather(array: ItemArray, link: Cell<Links>, first: Index): Expr;
  gather(array: ItemArray, link: Cell<Links>, first?: Index): Expr | Expr[] {
    const { target } = link.array;
    this.requireOwn(link.array);
    if (`${array.items} ${array.shape}` !== `${target.items} ${target.shape}`) {
      throw new RangeError("these links lead into an array of another shape");
    }
    const [length = 1] = array.shape;
    const one = (at: Index): Expr =>
      this.read({
        kind: "gather",
        array,
        link,
        slot: flatten([length, array.size / length], [at, 0]),
      });
    return first === undefined ? Array.from({ length }, (_, at) => one(at)) : one(first);
  }

  /**
   * The value of the item `by` times `pitch` further on, in an array of one value per item: a stencil.
   * The pitch, such as the length of a row, is no part of the code, which thus serves every mesh.
   */
  shifted(array: ItemArray, by: number, pitch = 1): Expr {
    this.requireOwn(array);
    if (array.size !== 1 || Math.abs(by * pitch) > array.halo) {
      throw new RangeError(`a shift of ${by * pitch} needs one value per item and a halo as wide`);
    }
    return this.read({ kind: "shifted", array, by, pitch });
  }

  local(...shape: number[]): Local {
    const local = new Local(shape);
    this.guards.set(local, this.guard);
    return local;
  }

  /** A cell of scratch space with a first value: what carries a result out of a loop. */
  variable(initial: Term): Cell {
    const cell = this.local().at();
    this.body.push({ kind: "store", cell, value: asNumber(toExpr(initial)) });
    return cell;
  }

  /** Counts from 0, or over [from, to). Values loaded inside are not visible after it. */
  loop(range: Index | [from: Index, to: Index], build: (i: Affine) => void): void {
    const [from, to] = (Array.isArray(range) ? range : [0, range]).map(toAffine);
    const [least, most] = [rangeOf(from)[0], rangeOf(to)[1] - 1];
    if (most < least) return;
    if (most === least && from.terms.length + to.terms.length === 0) return build(from);
    const counter: Counter = { id: this.counters++, range: [least, most] };
    const body = this.nested(() => build({ offset: 0, terms: [[counter, 1]] }));
    this.body.push({ kind: "loop", counter, from, to, body });
  }

  /** Stores only for items where the condition holds, and skips blocks in which it holds for none. */
  when(holds: Expr, build: () => void): void {
    const outer = this.guard;
    const condition = asCondition(outer ? apply("and", outer, holds) : holds);
    if (condition.op === "constant") return condition.value === 1 ? build() : undefined;
    this.guard = condition;
    const body = this.nested(build);
    this.guard = outer;
    this.body.push({ kind: "when", condition, body });
  }

  /** Computes values here rather than where they are first stored. It changes speed alone. */
  compute(values: readonly Expr[]): void {
    this.body.push({ kind: "compute", values: [...values] });
  }

  private nested(build: () => void): Statement[] {
    const outer = this.body;
    const inner = (this.body = []);
    build();
    this.body = outer;
    return inner;
  }

  private read(read: Read): Expr {
    const name = `$read${this.reads.size}`;
    this.reads.set(name, read);
    this.body.push({ kind: "read", name });
    return variable(name);
  }

  private requireOwn(array: object): void {
    if ("items" in array && array.items !== this.items) {
      throw new RangeError(`an array of ${array.items} items in a kernel over ${this.items}`);
    }
  }
}
