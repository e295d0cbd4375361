/** A condition on metrics as findings: one for each comparison that it joins with `and`. */

import { evaluate, type Expr, variablesOf } from "../../formula/mod.ts";
import { named } from "../../support/lists.ts";
import { figure } from "../../support/words.ts";
import type { Finding } from "../results.ts";
import { finding } from "./check.ts";
import type { Quantity, readingsOf } from "./quantity.ts";

const BINDING: Record<string, number> = {
  or: 0,
  and: 1,
  not: 2,
  "<": 3,
  "<=": 3,
  "==": 3,
  "+": 4,
  "-": 4,
  "*": 5,
  "/": 5,
  neg: 6,
};

function show(expr: Expr, around = 0): string {
  const { op, args: [a, b] } = expr, binding = BINDING[op];
  if (op === "constant" || op === "variable") return expr.name ?? figure(expr.value!, 7);
  if (binding === undefined) {
    return `${op.replace("select", "if")}(${expr.args.map((arg) => show(arg)).join(", ")})`;
  }
  const text = b
    ? `${show(a, binding)} ${op} ${show(b, binding + 1)}`
    : `${op === "neg" ? "-" : "not "}${show(a, binding)}`;
  return binding < around ? `(${text})` : text;
}

function conjuncts(expr: Expr): Expr[] {
  return expr.op === "and" ? expr.args.flatMap(conjuncts) : [expr];
}

const RELATIONS: Record<string, [forward: string, backward: string]> = {
  "<": ["below", "above"],
  "<=": ["at most", "at least"],
  "==": ["exactly", "exactly"],
};

export function findingsOf(
  condition: Quantity,
  readings: ReturnType<typeof readingsOf>,
  run: string,
): Finding[] {
  const finite = !Number.isNaN(condition.read(readings).value);
  const values = named(condition.names, condition.names.map((name) => readings.get(name)!.value));
  return conjuncts(condition.expr).map((part) => {
    const holds = finite && evaluate(part, values) === 1;
    if (!(part.op in RELATIONS)) {
      return finding(run, show(part), evaluate(part, values), "1 (true)", holds);
    }
    const backward = ![...variablesOf(part.args[0])].some((name) => readings.get(name)!.metric);
    const [measured, other] = backward ? part.args.toReversed() : part.args;
    const limit = evaluate(other, values);
    const required = `${RELATIONS[part.op][Number(backward)]} ${show(other)}` +
      (other.op === "constant" ? "" : ` = ${figure(limit, 4)}`);
    return finding(
      run,
      show(measured),
      evaluate(measured, values),
      required,
      holds && Number.isFinite(limit),
    );
  });
}
