/** The values of expressions, by interpretation: no formula is ever run as JavaScript. */

import { listOf } from "../support/lists.ts";
import type { Expr } from "./expr.ts";
import { foldDistinct } from "./graph.ts";
import { ARITHMETIC, CONDITIONS, type Operation, OPERATIONS } from "./operations.ts";

/** Each variable's value: the same number at all points, or one for each. */
export type Bindings = Readonly<Record<string, number | Float64Array>>;

/** Points are taken this many at a time, so that the intermediate values stay in the cache. */
const BATCH = 256;

type Batch = Float64Array;

/** One distinct node of the graph. */
interface Step {
  node: Expr;
  args: Step[];
  /** The last step that needs its values. */
  lastUse?: Step;
  /** Which batch holds them until then. */
  slot: number;
}

const { "<": below, "<=": atMost } = CONDITIONS, { select } = ARITHMETIC;

function operate(out: Batch, op: Operation, a: Batch, b: Batch, c: Batch, n: number): void {
  // The commonest operations have loops of their own, which spares a call and a boxed number per point.
  if (op === "+") { for (let i = 0; i < n; i++) out[i] = a[i] + b[i]; }
  else if (op === "*") { for (let i = 0; i < n; i++) out[i] = a[i] * b[i]; }
  else if (op === "abs") { for (let i = 0; i < n; i++) out[i] = Math.abs(a[i]); }
  else if (op === "-") { for (let i = 0; i < n; i++) out[i] = a[i] - b[i]; }
  else if (op === "/") { for (let i = 0; i < n; i++) out[i] = a[i] / b[i]; }
  else if (op === "neg") { for (let i = 0; i < n; i++) out[i] = -a[i]; }
  else if (op === "sqrt") { for (let i = 0; i < n; i++) out[i] = Math.sqrt(a[i]); }
  else if (op === "max") { for (let i = 0; i < n; i++) out[i] = Math.max(a[i], b[i]); }
  else if (op === "sin") { for (let i = 0; i < n; i++) out[i] = Math.sin(a[i]); }
  else if (op === "cos") { for (let i = 0; i < n; i++) out[i] = Math.cos(a[i]); }
  else if (op === "exp") { for (let i = 0; i < n; i++) out[i] = Math.exp(a[i]); }
  else if (op === "<") { for (let i = 0; i < n; i++) out[i] = below(a[i], b[i]); }
  else if (op === "<=") { for (let i = 0; i < n; i++) out[i] = atMost(a[i], b[i]); }
  else if (op === "select") { for (let i = 0; i < n; i++) out[i] = select(a[i], b[i], c[i]); }
  else {
    const operation = OPERATIONS[op];
    for (let i = 0; i < n; i++) out[i] = operation(a[i], b[i], c[i]);
  }
}

/** From this many values on, the engine's own routines are faster than a loop. */
const MANY = 64;

function fill(out: Batch, value: number, n: number): void {
  if (n >= MANY) out.fill(value, 0, n);
  else for (let i = 0; i < n; i++) out[i] = value;
}

function copy(to: Float64Array, at: number, from: Float64Array, first: number, n: number): void {
  if (n >= MANY && first + n <= from.length) to.set(from.subarray(first, first + n), at);
  else for (let i = 0; i < n; i++) to[at + i] = from[first + i];
}

/** A batch serves again once its values are spent, so that a large graph needs few. */
function schedule(exprs: readonly Expr[]): { steps: Step[]; roots: Step[]; slots: number } {
  const steps: Step[] = [], free: number[] = [];
  const roots = foldDistinct<Step>(exprs, (node, args) => {
    const step: Step = { node, args, lastUse: undefined, slot: 0 };
    for (const arg of args) arg.lastUse = step;
    steps.push(step);
    return step;
  });
  for (const root of roots) root.lastUse = undefined;
  let slots = 0;
  for (const step of steps) {
    for (const arg of step.args) {
      if (arg.lastUse !== step) continue;
      free.push(arg.slot);
      arg.lastUse = undefined;
    }
    step.slot = free.pop() ?? slots++;
  }
  return { steps, roots, slots };
}

/** Prepares expressions once, for a caller that evaluates them again and again. */
export function evaluator(
  exprs: readonly Expr[],
): (bindings: Bindings, length: number) => Float64Array[] {
  const { steps, roots, slots } = schedule(exprs);
  let batches: Batch[] = [];

  function run({ node, args, slot }: Step, bindings: Bindings, start: number, size: number): void {
    const out = batches[slot];
    if (args.length > 0) {
      const a = batches[args[0].slot], last = batches[args[args.length - 1].slot];
      const b = args.length > 2 ? batches[args[1].slot] : last;
      return operate(out, node.op as Operation, a, b, last, size);
    }
    const given = node.value ?? bindings[node.name!];
    if (given === undefined) throw new Error(`the variable ${node.name} has no value`);
    if (typeof given === "number") fill(out, given, size);
    else copy(out, 0, given, start, size);
  }

  return (bindings, length) => {
    const width = Math.min(BATCH, length);
    if (!(batches[0]?.length >= width)) {
      const store = new Float64Array(slots * width);
      batches = listOf(slots, (i) => store.subarray(i * width, (i + 1) * width));
    }
    const results = roots.map(() => new Float64Array(length));
    for (let start = 0; start < length; start += width) {
      const size = Math.min(width, length - start);
      for (const step of steps) run(step, bindings, start, size);
      for (let r = 0; r < roots.length; r++) {
        copy(results[r], start, batches[roots[r].slot], 0, size);
      }
    }
    return results;
  };
}

/** Each expression at each of `length` points. */
export function evaluateAll(
  exprs: readonly Expr[],
  bindings: Bindings,
  length: number,
): Float64Array[] {
  return evaluator(exprs)(bindings, length);
}

export function evaluate(expr: Expr, bindings: Readonly<Record<string, number>> = {}): number {
  return evaluateAll([expr], bindings, 1)[0][0];
}
