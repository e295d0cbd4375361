/**
 * Formulas as sums of products of powers, in which like terms are collected and factors cancel. A
 * derivative as the rules leave it is several times longer, to compute and to read.
 *
 * A product of two sums is never multiplied out: (h + b - level)^2 would lose its digits.
 */

import {
  apply,
  type Expr,
  fold,
  type Operation,
  toExpr,
  variable,
  ZERO,
} from "../../formula/mod.ts";

/** A variable, a sum in brackets, or an operation that is no sum, product or quotient. */
export interface Factor {
  id: number;
  op: Expr["op"] | "brackets";
  name?: string;
  args: Sum[];
}

export interface Product {
  coefficient: number;
  powers: Map<Factor, number>;
}

export type Sum = Product[];

/** Longer sums stay in their brackets. */
const MOST_TERMS = 64;

function keyOf({ powers }: Product): string {
  return [...powers].map(([{ id }, power]) => `${id}^${power}`).sort().join(" ");
}

function add(a: Sum, b: Sum): Sum {
  const terms = new Map(a.map((term) => [keyOf(term), term]));
  for (const term of b) {
    const key = keyOf(term), like = terms.get(key);
    const coefficient = term.coefficient + (like?.coefficient ?? 0);
    // 1/3 + 2/3 - 1 is nothing, whatever its rounding leaves.
    if (Math.abs(coefficient / term.coefficient) <= 4 * Number.EPSILON) terms.delete(key);
    else terms.set(key, { coefficient, powers: (like ?? term).powers });
  }
  return [...terms.values()];
}

/** a times b, or with `sign` -1 over it. */
function multiply(a: Product, b: Product, sign = 1): Product {
  const powers = new Map(a.powers);
  for (const [factor, power] of b.powers) {
    const total = (powers.get(factor) ?? 0) + sign * power;
    if (total === 0) powers.delete(factor);
    else powers.set(factor, total);
  }
  const coefficient = sign > 0 ? a.coefficient * b.coefficient : a.coefficient / b.coefficient;
  return { coefficient, powers };
}

function negated(terms: Sum): Sum {
  return terms.map(({ coefficient, powers }) => ({ coefficient: -coefficient, powers }));
}

/** With `expand`, a single term multiplies each term of a sum. Without it, brackets stay as written. */
export function collect(exprs: readonly Expr[], expand: boolean): Sum[] {
  const factors = new Map<string, Factor>();
  const factor = (op: Factor["op"], args: Sum[], name?: string): Product => {
    const inner = args.map((arg) => arg.map((term) => `${term.coefficient} ${keyOf(term)}`).sort());
    const key = JSON.stringify([op, name, inner]);
    if (!factors.has(key)) factors.set(key, { id: factors.size, op, name, args });
    return { coefficient: 1, powers: new Map([[factors.get(key)!, 1]]) };
  };
  const single = (terms: Sum): Product =>
    terms.length === 1 ? terms[0] : factor("brackets", [terms]);
  const spread = (terms: Sum): Sum =>
    terms.length === 0 || (expand && terms.length <= MOST_TERMS) ? terms : [single(terms)];
  const short = (terms: Sum): Sum => terms.length > MOST_TERMS ? [single(terms)] : terms;

  return fold<Sum>(exprs, ({ op, value, name }, args) => {
    const [a, b] = args;
    switch (op) {
      case "constant":
        return value === 0 ? [] : [{ coefficient: value!, powers: new Map() }];
      case "+":
        return add(short(a), short(b));
      case "-":
        return add(short(a), negated(spread(b)));
      case "neg":
        return negated(spread(a));
      case "*":
        if (a.length === 0 || b.length === 0) return [];
        if (a.length === 1) return spread(b).map((term) => multiply(a[0], term));
        if (b.length === 1) return spread(a).map((term) => multiply(term, b[0]));
        return [multiply(single(a), single(b))];
      case "/":
        return spread(a).map((term) => multiply(term, single(b), -1));
      default:
        return [factor(op, args, name)];
    }
  });
}

/** The direction multiplies last, so that the equations of two components share what comes before it. */
function byTurn(a: Factor, b: Factor): number {
  const late = ({ name }: Factor): number => Number(name === "nx" || name === "ny");
  return late(a) - late(b) || a.id - b.id;
}

/** The factor, or its reciprocal, that the most terms have; if two or more have any. */
function commonest(terms: Sum): [Factor, number] | undefined {
  const all = terms.flatMap(({ powers }) => [...powers]);
  const groups = Map.groupBy(all, ([{ id }, power]) => (id + 1) * Math.sign(power));
  const [most] = [...groups.values()].sort((a, b) =>
    b.length - a.length || byTurn(b[0][0], a[0][0])
  );
  return most?.length > 1 ? [most[0][0], Math.sign(most[0][1])] : undefined;
}

/** Back to formulas, with common factors taken out of each sum, and one division for each divisor. */
function formulasOf(sums: Sum[]): Expr[] {
  const known = new Map<Factor, Expr>();
  function raised(factor: Factor, power: number): Expr {
    if (!known.has(factor)) {
      const { op, name } = factor, args = factor.args.map(ofSum);
      known.set(
        factor,
        name ? variable(name) : op === "brackets" ? args[0] : apply(op as Operation, ...args),
      );
    }
    const base = known.get(factor)!;
    return apply("pow", power > 0 ? base : apply("/", 1, base), Math.abs(power));
  }
  function ofSum(terms: Sum): Expr {
    const common = commonest(terms);
    if (common) {
      const [factor, sign] = common, taken = { coefficient: 1, powers: new Map([common]) };
      const has = ({ powers }: Product): boolean => Math.sign(powers.get(factor) ?? 0) === sign;
      const inner = ofSum(terms.filter(has).map((term) => multiply(term, taken, -1)));
      return apply(
        "+",
        ofSum(terms.filter((term) => !has(term))),
        apply("*", inner, raised(factor, sign)),
      );
    }
    const sizes = new Set(terms.map(({ coefficient }) => Math.abs(coefficient)));
    const alike = terms.length > 1 && sizes.size === 1;
    const shared = alike ? terms[0].coefficient : 1;
    const total = terms.reduce((before, { coefficient, powers }) => {
      const product = [...powers].sort(([a], [b]) => byTurn(a, b))
        .reduce(
          (so, one) => apply("*", so, raised(...one)),
          toExpr(Math.abs(coefficient / shared)),
        );
      return apply(coefficient / shared < 0 ? "-" : "+", before, product);
    }, ZERO);
    return apply("*", shared, total);
  }
  return sums.map(ofSum);
}

/** The same values up to round-off, with all that cancels gone. For what has been derived. */
export function simplified(exprs: readonly Expr[]): Expr[] {
  return formulasOf(collect(exprs, true));
}

/** The same values up to round-off, in fewer operations. Brackets that are multiplied stay as written. */
export function factored(exprs: readonly Expr[]): Expr[] {
  return formulasOf(collect(exprs, false));
}
