/** A formula that sets a computed value against a stated one, taken apart so that both can be shown. */

import { evaluate, type Expr, variablesOf } from "../../formula/mod.ts";
import type { Phrasing } from "./phrase.ts";

export interface Pair {
  /** The formula of what is computed. */
  subject: Expr;
  stated: number;
  /** What the file adds to the computed value before the two are compared. */
  added?: number;
  /** What the whole formula takes of the two. A difference has no sign. */
  by: "difference" | "relative difference" | "ratio";
}

export interface Setting {
  values: Record<string, number>;
  /** The names that are metrics. Anything else is stated by the file. */
  metrics: readonly string[];
  phrasing: Phrasing;
}

function isStated(expr: Expr, { metrics }: Setting): boolean {
  return [...variablesOf(expr)].every((name) => !metrics.includes(name));
}

/** Q / c, which for a power of two the graph holds as a product. */
export function ratioOf(expr: Expr, setting: Setting): Pair | undefined {
  const { op, args: [subject, by] } = expr;
  if ((op !== "/" && op !== "*") || !isStated(by, setting)) return undefined;
  if (setting.phrasing.isTimeInUnits(expr)) return undefined;
  const value = evaluate(by, setting.values);
  return { subject, stated: op === "/" ? value : 1 / value, by: "ratio" };
}

/** abs(Q - c), abs(Q + a - c) and abs(Q / c - 1); each sign may be the other. */
export function differenceOf({ op, args }: Expr, setting: Setting): Pair | undefined {
  if (op !== "abs") return undefined;
  let [subject] = args;
  // From the last to the first.
  const terms: number[] = [];
  while ((subject.op === "+" || subject.op === "-") && isStated(subject.args[1], setting)) {
    terms.push((subject.op === "-" ? -1 : 1) * evaluate(subject.args[1], setting.values));
    subject = subject.args[0];
  }
  if (terms.length === 0) return undefined;
  const stated = -terms[0], by = "difference";
  if (terms.length > 1) {
    return {
      subject,
      stated,
      added: terms.slice(1).reduce((a, b) => a + b),
      by,
    };
  }
  const ratio = Math.abs(stated) === 1 && ratioOf(subject, setting);
  return ratio
    ? { ...ratio, stated: stated * ratio.stated, by: "relative difference" }
    : { subject, stated, by };
}
