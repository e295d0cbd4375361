/**
 * Formulas in space and time, for use in kernels. The parts that depend on space alone are sampled
 * once, those that depend on time alone are evaluated once per stage, and a kernel does the rest.
 */

import {
  evaluator,
  type Expr,
  fold,
  postOrder,
  rebuild,
  share,
  substitute,
  variable,
} from "../formula/mod.ts";
import type { Index, ItemArray, KernelBuilder, Machine, Uniform } from "../kernels/mod.ts";
import { InputError } from "../support/errors.ts";
import { doublesOf, named } from "../support/lists.ts";
import { type Points, tabulationOf } from "./points.ts";
import { isTime, timeBindings } from "./time_series.ts";

/** Some of the points, such as those on a boundary, as `size` points for each item of a kernel. */
export interface Selection {
  points: Int32Array;
  size: number;
}

const SPACE = 1, TIME = 2, BOTH = SPACE | TIME;

export class NodalField {
  private readonly exprs: Expr[];
  private readonly names: string[];
  private readonly values: ItemArray;
  private readonly uniforms: Uniform[] = [];
  private readonly unsteady: ReturnType<typeof evaluator>;
  private readonly bindingsAt: ReturnType<typeof timeBindings>;

  constructor(machine: Machine, points: Points, exprs: readonly Expr[], selection?: Selection) {
    const moving = postOrder(exprs).map(tabulationOf).find((table) => table?.unsteady);
    if (moving) {
      throw new InputError(
        `${moving.what} has no formula in t, so no boundary or source can follow it; choose another boundary`,
      );
    }
    const steady: Expr[] = [], unsteady: Expr[] = [];
    const leaves = new Map<Expr, Expr>();
    const hoist = ({ expr, depends }: { expr: Expr; depends: number }): Expr => {
      if (depends === SPACE && !leaves.has(expr)) {
        leaves.set(expr, variable(`$steady${steady.push(expr) - 1}`));
      } else if (depends === TIME && !leaves.has(expr)) {
        unsteady.push(expr);
        this.uniforms.push(machine.uniform());
        leaves.set(expr, this.uniforms.at(-1)!);
      }
      return leaves.get(expr) ?? expr;
    };
    const decided = share(points.decide(exprs));
    this.exprs = fold<{ expr: Expr; depends: number }>(decided, (node, args) => {
      const own = node.name === undefined ? 0 : isTime(node) ? TIME : SPACE;
      const depends = args.reduce((all, arg) => all | arg.depends, own);
      if (depends !== BOTH) return { expr: node, depends };
      return { expr: rebuild(node, args.map(hoist)), depends };
    }).map(hoist);

    const size = selection?.size ?? points.perElement;
    const count = selection?.points.length ?? points.count;
    const sampled = points.sample(steady).map((values) =>
      selection ? doublesOf(count, (i) => values[selection.points[i]]) : values
    );
    this.names = steady.map((expr) => leaves.get(expr)!.name!);
    this.values = machine.array(count / size, [steady.length, size]).writeEach(sampled);
    this.unsteady = evaluator(unsteady);
    this.bindingsAt = timeBindings(unsteady);
  }

  /** The formulas' values at one node, at the time last set. */
  load(k: KernelBuilder, node: Index): Expr[] {
    const steady = named(this.names, k.load(this.values.column(node)));
    return this.exprs.map((expr) => substitute(expr, steady));
  }

  setTime(t: number): void {
    if (this.uniforms.length === 0) return;
    this.unsteady(this.bindingsAt(t), 1).forEach(([value], i) => this.uniforms[i].set(value));
  }
}
