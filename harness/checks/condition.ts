/** A condition on metrics as findings: one for each comparison that it joins with `and`. */

import { z } from "zod";
import { evaluate, type Expr, f, variablesOf } from "../../formula/mod.ts";
import { InputError } from "../../support/errors.ts";
import { named } from "../../support/lists.ts";
import { inUnit } from "../../support/names.ts";
import { oneOrMore } from "../../support/schema.ts";
import { SECONDS_IN } from "../../support/times.ts";
import { count, figure, quote } from "../../support/words.ts";
import type { MeasuredRun } from "../common/measurement.ts";
import type { Finding } from "../formats/results.ts";
import { called, finding, type Ranked } from "./check.ts";
import { differenceOf, ratioOf, type Setting } from "./pair.ts";
import { operandsOf, Phrasing, show } from "./phrase.ts";
import { blurOf, coarseness, floorOf, isCoarse } from "./precision.ts";
import type { Quantity, Readings } from "./quantity.ts";
import { cannotFail } from "./tautology.ts";
import { digitsApart } from "./wording.ts";

export const WORDING_KEYS = {
  quantity: oneOrMore(z.string().trim().min(1, "give a name")).optional(),
  versus: z.string().trim().min(1, "give a word, such as observed").optional(),
};

/** How a check wants its comparisons told. */
type Wording = z.infer<z.ZodObject<typeof WORDING_KEYS>> & { runs?: Record<string, unknown> };

/** Throws InputError unless the names can be dealt to the comparisons. */
export function requireNames({ expr }: Quantity, names?: string[]): void {
  const { length } = operandsOf("and", expr);
  if (!names || names.length === 1 || names.length === length) return;
  throw new InputError(
    `found ${names.length} names for ${count(length, "comparison")}; give one, or one for each ` +
      "(a < x < b is two)",
    ["quantity"],
  );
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

/** How `measured RELATION other` reads. The file's own name stands for the whole of the measured side. */
function shownOf(
  [measured, other]: readonly Expr[],
  relation: string,
  setting: Setting,
  { name, versus }: { name?: string; versus?: string },
): NonNullable<Finding["shown"]> {
  const { phrasing, values } = setting, { timeUnit } = phrasing.words;
  const limit = evaluate(other, values), least = digitsApart(evaluate(measured, values), limit, 4);
  const digits = least > 4 ? least : undefined;
  const asked = (scale = 1): string =>
    `${relation} ` +
    (other.op === "constant"
      ? figure(limit / scale, Math.max(least, scale === 1 ? 7 : 4))
      : `${phrasing.of(other)} = ${figure(limit / scale, least)}`);
  if (name) return { name, digits, required: asked() };
  const pair = differenceOf(measured, setting) ?? (versus && ratioOf(measured, setting));
  const subject = pair ? pair.subject : measured, computed = evaluate(subject, values);
  const unit = timeUnit && phrasing.isTime(subject) ? SECONDS_IN[timeUnit] : undefined;
  const scale = !pair || pair.by === "difference" ? unit : undefined;
  if (pair && !Number.isFinite(computed + pair.stated)) {
    return { name: phrasing.of(measured), required: asked() };
  }
  return {
    name: unit ? inUnit(phrasing.of(subject), timeUnit!) : phrasing.of(subject),
    scale,
    digits,
    required: asked(scale),
    pair: pair
      ? {
        computed: computed / (unit ?? 1),
        stated: pair.stated / (unit ?? 1),
        added: pair.added && pair.added / (unit ?? 1),
        versus: versus ?? "expected",
        by: pair.by,
      }
      : undefined,
  };
}

/** `precision` is that of the runs from which the readings come. */
export function findingsOf(
  condition: Quantity,
  readings: Readings,
  run: string,
  precision: MeasuredRun,
  { quantity: names = [], versus, runs: roles = {} }: Wording = {},
): Ranked[] {
  const finite = !Number.isNaN(condition.read(readings).value);
  const values = named(condition.names, condition.names.map((name) => readings.get(name)!.value));
  // The parser turns a > b into b < a, so the subject is the side whose metric was written first.
  const metrics = condition.names.filter((name) => readings.get(name)!.metric);
  const place = (side: Expr): number =>
    Math.min(...[...variablesOf(side)].map((name) => metrics.indexOf(name)).filter((i) => i >= 0));
  const phrasing = new Phrasing(precision.words, Object.keys(roles));
  return operandsOf("and", condition.expr).map((part, i) => {
    const name = names[i] ?? names[0];
    const sound = finite && isSound(part, values), holds = evaluate(part, values) === 1;
    const valueOf = (expr: Expr): number => sound ? evaluate(expr, values) : NaN;
    if (!(part.op in RELATIONS)) {
      const found = finding(run, show(part), valueOf(part), "1 (true)", holds);
      return called(name ?? `"${phrasing.of(part)}"`, found);
    }
    const backward = place(part.args[1]) < place(part.args[0]);
    const [measured, other] = backward ? part.args.toReversed() : part.args;
    const limit = evaluate(other, values);
    const relation = RELATIONS[part.op][Number(backward)];
    const required = `${relation} ${show(other)}` +
      (other.op === "constant" ? "" : ` = ${figure(limit, 4)}`);
    const subject = Number.isFinite(limit) ? measured : part;
    const shown = shownOf([subject, other], relation, { values, metrics, phrasing }, {
      name,
      versus,
    });
    if (shown.required === required) delete shown.required;
    const value = valueOf(subject), ratio = backward ? limit / value : value / limit;
    const share = part.op !== "==" && limit > 0 && value >= 0 ? ratio : undefined;
    const floor = floorOf(precision, condition.scaleOf(subject, readings));
    const found = { ...finding(run, show(subject), value, required, holds), floor, shown, share };
    // Printed digits can also hide what should fail, as where an error is rounded to 0.
    const hides = precision.resolution && !backward &&
      metrics.some((name) => DIFFERENCE.test(name));
    if (found.measured === null || (holds && !hides) || !isCoarse(precision)) return found;
    const margin = f`${measured} - ${other}`;
    const blur = blurOf(precision, condition.scaleOf(margin, readings)) / (holds ? 2 : 1);
    if (holds ? limit >= blur : Math.abs(evaluate(margin, values)) >= blur) return found;
    const unsettled = `${name ?? phrasing.of(subject)} is ${
      figure(found.measured, 4)
    }, should be ${required}, and ${coarseness(precision)}`;
    return { ...found, holds: false, unsettled };
  });
}
