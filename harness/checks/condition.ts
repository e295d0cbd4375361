/** A condition on metrics as findings: one for each comparison that it joins with `and`. */

import { evaluate, type Expr, f, variablesOf } from "../../formula/mod.ts";
import { InputError } from "../../support/errors.ts";
import { named } from "../../support/lists.ts";
import { figure, quote } from "../../support/words.ts";
import type { MeasuredRun } from "../common/measurement.ts";
import { finding, type Ranked } from "./check.ts";
import { blurOf, coarseness, isCoarse } from "./precision.ts";
import type { Quantity, readingsOf } from "./quantity.ts";
import { cannotFail } from "./tautology.ts";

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

/** Metrics that are small differences of the values that a program prints. */
const DIFFERENCE = /(^|\.)(error|drift|change)\./;

const RELATIONS: Record<string, [forward: string, backward: string]> = {
  "<": ["below", "above"],
  "<=": ["at most", "at least"],
  "==": ["exactly", "exactly"],
};

/** Whether every number that decides the value is finite. A guard may pass over one that is not. */
function isSound(expr: Expr, values: Record<string, number>): boolean {
  const sound = (part: Expr): boolean => isSound(part, values);
  const { op, args } = expr;
  if (op === "select") return sound(args[0]) && sound(args[evaluate(args[0], values) ? 1 : 2]);
  const decides = (part: Expr): boolean => Boolean(evaluate(part, values)) === (op === "or");
  if ((op === "and" || op === "or") && args.filter(decides).some(sound)) return true;
  return Number.isFinite(evaluate(expr, values)) && args.every(sound);
}

/** Throws InputError for a condition that would hold whatever the runs did. */
export function requireFallible(condition: Quantity, settings: Record<string, number>[]): void {
  if (!settings.every((known) => cannotFail(condition.expr, known))) return;
  throw new InputError(
    `${
      quote(condition.text)
    } is true of any run, so it could not fail; state a bound that a wrong scheme would miss`,
    ["holds"],
  );
}

/** `precision` is that of the runs from which the readings come. */
export function findingsOf(
  condition: Quantity,
  readings: ReturnType<typeof readingsOf>,
  run: string,
  precision: MeasuredRun,
): Ranked[] {
  const finite = !Number.isNaN(condition.read(readings).value);
  const values = named(condition.names, condition.names.map((name) => readings.get(name)!.value));
  // The parser turns a > b into b < a, so the subject is the side whose metric was written first.
  const metrics = condition.names.filter((name) => readings.get(name)!.metric);
  const place = (side: Expr): number =>
    Math.min(...[...variablesOf(side)].map((name) => metrics.indexOf(name)).filter((i) => i >= 0));
  return conjuncts(condition.expr).map((part) => {
    const sound = finite && isSound(part, values), holds = evaluate(part, values) === 1;
    const valueOf = (expr: Expr): number => sound ? evaluate(expr, values) : NaN;
    if (!(part.op in RELATIONS)) return finding(run, show(part), valueOf(part), "1 (true)", holds);
    const backward = place(part.args[1]) < place(part.args[0]);
    const [measured, other] = backward ? part.args.toReversed() : part.args;
    const limit = evaluate(other, values);
    const required = `${RELATIONS[part.op][Number(backward)]} ${show(other)}` +
      (other.op === "constant" ? "" : ` = ${figure(limit, 4)}`);
    const subject = Number.isFinite(limit) ? measured : part;
    const found = finding(run, show(subject), valueOf(subject), required, holds);
    // Printed digits can also hide what should fail, as where an error is rounded to 0.
    const hides = precision.resolution && !backward &&
      metrics.some((name) => DIFFERENCE.test(name));
    if (found.measured === null || (holds && !hides) || !isCoarse(precision)) return found;
    const margin = f`${measured} - ${other}`;
    const blur = blurOf(precision, condition.scaleOf(margin, readings)) / (holds ? 2 : 1);
    if (holds ? limit >= blur : Math.abs(evaluate(margin, values)) >= blur) return found;
    const unsettled = `${found.quantity} is ${
      figure(found.measured, 4)
    }, should be ${required}, and ${coarseness(precision)}`;
    return { ...found, holds: false, unsettled };
  });
}
